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

/** A user's text in quotes, short enough for a sentence. */
export function quoted(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40).replace(/[\ud800-\udbff]$/, "")}…` : text}"`;
}

/** "A, B and C", with a count in place of the tail of a long list. */
export function listed(items: readonly (string | number)[], most = 8): string {
  const shown = items.slice(0, most);
  const last = items.length > most ? `${items.length - most} more` : shown.pop();
  return shown.length > 0 ? `${shown.join(", ")} and ${last}` : `${last ?? ""}`;
}

/** "5,000". */
export function grouped(count: number): string {
  return count.toLocaleString("en");
}

/** "1 task" or "3 tasks". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
