import { InvalidInputError } from "../errors.ts";

/** The limit for a file, an unpacked link and an unpacked workbook sheet. */
export const MAX_BYTES = 10 * 1024 * 1024;
export const MAX_ACTIVITIES = 5000;

/** Stops reading. `place` is where the cause lies, such as "line 3". */
export function refuse(message: string, place = ""): never {
  throw new InvalidInputError([{ path: place, message }]);
}

export function refuseSize(what: string): never {
  refuse(`${what} is larger than the limit of 10 MB.`);
}
