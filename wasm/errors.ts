import type { Fault } from "./types/index.ts";

/** Bad input. `problems` lists every fault with its place. */
export class InvalidInputError extends Error {
  override readonly name = "InvalidInputError";
  readonly problems: Fault[];

  constructor(problems: Fault[]) {
    super(problems.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join("\n"));
    this.problems = problems;
  }
}

/** The solver ran out of memory before it had anything to return. It can be used again. */
export class OutOfMemoryError extends Error {
  override readonly name = "OutOfMemoryError";

  constructor() {
    super("This needs more than the solver's limit of 1 GB of memory.");
  }
}
