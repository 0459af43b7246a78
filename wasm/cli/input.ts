import { readFileSync } from "node:fs";
import { parseJson } from "../files/json.ts";
import { refuse } from "../files/refuse.ts";
import type { Solver } from "../solver.ts";
import type { Instance } from "../types/index.ts";

/** The flags that say how to read a file, for `solve` and `link`. */
export const inputFlags = { problem: { type: "string" } } as const;

export const inputUsage = `Reading a file:
  --problem P        arrange, count, schedule, portfolio or crew`;

export interface Input {
  instance: Instance;
  /** What was not carried over. */
  notes: string[];
}

export async function readInput(
  file: string,
  flags: { problem?: string },
  _solver: Solver,
): Promise<Input> {
  let text: string;
  try {
    text = readFileSync(file === "-" ? 0 : file, "utf8");
  } catch (error) {
    refuse(`Cannot read the file: ${(error as Error).message}`, file);
  }
  const instance = parseJson(text) as Instance;
  return { instance: { ...instance, problem: flags.problem ?? instance.problem } as Instance, notes: [] };
}
