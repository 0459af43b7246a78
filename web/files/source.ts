import { InvalidInputError } from "../../wasm/errors.ts";
import {
  TableError,
  type Reading,
  type ReadOptions,
  type TableReading,
} from "../../wasm/files/reading.ts";
import { MAX_BYTES, quoted, refuse, refuseSize } from "../../wasm/files/refuse.ts";
import type { Fault, Instance, Validation } from "../../wasm/types/index.ts";
import type { Call } from "../../wasm/worker.ts";
import { tabOf } from "../app/registry.ts";
import { lanes } from "../solver/lane.ts";

const LIMITED_LIST = /(?:activities|factors|projects|resources|modes)$/;

/** A file or pasted text, with the user's corrections. */
export interface Source {
  name: string;
  content: File | Uint8Array | string;
  options: ReadOptions;
}

/** Has `reading` or `problems`. */
export interface Attempt {
  source: Source;
  reading?: Reading;
  problems?: Fault[];
  table?: TableReading;
}

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > MAX_BYTES) refuseSize("This file");
  const buffer = await file.arrayBuffer().catch(() => refuse("This cannot be opened as a file."));
  return new Uint8Array(buffer);
}

/** Rejects as the solver itself would, so that a fault keeps its place. */
function callSolver<T>(operation: Call["operation"], input: unknown): Promise<T> {
  return new Promise((resolve, reject) => {
    lanes.quick.submit(
      { operation, args: [input] },
      {
        done: (value) => resolve(value as T),
        failed: ({ message, problems }) =>
          reject(new InvalidInputError(problems ?? [{ path: "", message }])),
      },
    );
  });
}

/** Other faults are marked in the editor, but a list past its limit is too long to draw. */
async function refuseLongLists(instance: Instance): Promise<void> {
  const { problems } = await callSolver<Validation>("validate", instance);
  const overLimit = problems.filter(
    ({ path, message }) => LIMITED_LIST.test(path) && message.includes("limit"),
  );
  if (overLimit.length > 0) throw new InvalidInputError(overLimit);
}

/** Never rejects: whatever goes wrong is in `problems`. */
export async function attempt(source: Source): Promise<Attempt> {
  try {
    const content = source.content instanceof File ? await bytesOf(source.content) : source.content;
    source = { ...source, content };
    const { readInstance } = await import("../../wasm/files/read.ts");
    const reading = await readInstance(content, {
      ...source.options,
      name: source.name,
      readBenchmark: (text) => callSolver<Instance>("readBenchmark", text),
    });
    const { problem } = reading.instance;
    if (!tabOf(problem)) refuse(`Chalkplan has no problem called ${quoted(String(problem))}.`);
    await refuseLongLists(reading.instance);
    return { source, reading, table: reading.table };
  } catch (error) {
    const problems =
      error instanceof InvalidInputError ? error.problems : [{ path: "", message: String(error) }];
    return { source, problems, table: error instanceof TableError ? error.table : undefined };
  }
}
