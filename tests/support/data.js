// The outside data, which is not part of the project: see docs/development.md.
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

const folder = resolve(root, process.env.CHALKPLAN_DATA ?? "../shared");

export const dataPath = (...parts) => join(folder, ...parts);

/** For node:test's `skip` option: false where the data is there, else the reason. */
export const withoutData = (...parts) =>
  !existsSync(dataPath(...parts)) && `${join(...parts)} is not under CHALKPLAN_DATA`;

export const readCase = (name) => JSON.parse(readFileSync(dataPath("cases", name), "utf8"));

/** One problem's rows of cases/expected.csv, with `value` as text; none where the data is absent. */
export function sharedCases(problem) {
  if (withoutData("cases")) return [];
  return readFileSync(dataPath("cases", "expected.csv"), "utf8")
    .split(/\r?\n/)
    .filter((line) => line.startsWith(`${problem}/`))
    .map((line) => {
      const [name, status, value, ...source] = line.split(",");
      return { name, status, value, obtainedBy: source.join(","), instance: readCase(name) };
    });
}

/** `usual` times CHALKPLAN_ROUNDS, which lengthens the seeded tests. */
export const rounds = (usual) => Math.ceil(usual * Number(process.env.CHALKPLAN_ROUNDS ?? 1));
