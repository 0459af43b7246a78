// Runs the solver off the page's thread. The first message is the compiled module; each later one
// is a call, answered by any number of progress messages and then by one value or one failure.
import { InvalidInputError, OutOfMemoryError } from "./errors.ts";
import { loadSolver, type Solver } from "./solver.ts";
import type { Fault } from "./types/index.ts";

export interface Call {
  operation: keyof Solver;
  /** The arguments of the solver's function of that name. */
  args: unknown[];
}

export interface Failure {
  message: string;
  /** Present where the input was at fault, and the solver is as good as before. */
  problems?: Fault[];
}

export type Reply =
  { progress: unknown } | { value: unknown; heapBytes: number } | { failure: Failure };

const send = (reply: Reply) => postMessage(reply);

function perform(solver: Solver, { operation, args }: Call): unknown {
  if (operation === "solve") {
    args[1] = { ...(args[1] as object), onProgress: (progress: unknown) => send({ progress }) };
  }
  return (solver[operation] as (...args: unknown[]) => unknown)(...args);
}

function describe(error: unknown): Failure {
  if (error instanceof InvalidInputError) {
    const { problems } = error;
    return { message: problems.map((fault) => fault.message).join(" "), problems };
  }
  if (error instanceof OutOfMemoryError) return { message: error.message };
  return { message: `The solver crashed (${error instanceof Error ? error.message : error}).` };
}

let loading: Promise<Solver> | undefined;

addEventListener("message", async ({ data }: MessageEvent<WebAssembly.Module | Call>) => {
  if (!loading) {
    loading = loadSolver({ wasm: data as WebAssembly.Module });
    return;
  }
  try {
    const solver = await loading;
    send({ value: perform(solver, data as Call), heapBytes: solver.heapBytes() });
  } catch (error) {
    send({ failure: describe(error) });
  }
});
