// The public scheduling sets under CHALKPLAN_DATA, with their published values.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dataPath } from "./data.js";

function linesOf(set, file) {
  const path = dataPath("benchmarks", set, file);
  return existsSync(path) ? readFileSync(path, "utf8").trim().split(/\r?\n/) : [];
}

/** A set's files as `{ name, text, lower, upper }`. Both values are Infinity where there is no plan. */
export function scheduleSet(set) {
  const values = new Map(
    linesOf(set, "infeasible.txt").map((name) => [name, [Infinity, Infinity]]),
  );
  for (const line of linesOf(set, "values.csv").slice(1)) {
    const [name, lower, upper] = line.split(",");
    values.set(name, [Number(lower), Number(upper)]);
  }
  return readdirSync(dataPath("benchmarks", set))
    .filter((name) => /\.(sm|mm|rcp)$/.test(name))
    .sort()
    .map((name) => {
      if (!values.has(name)) throw new Error(`${set}/${name} has no published value.`);
      const [lower, upper] = values.get(name);
      return { name, text: readFileSync(dataPath("benchmarks", set, name), "utf8"), lower, upper };
    });
}

/** Throws if a result cannot be true of an optimum from `lower` to `upper`. */
export function requireConsistent(subject, { status, objective, bound }, { lower, upper }) {
  const proved = status === "infeasible" ? Infinity : status === "optimal" ? objective : bound;
  if ((objective ?? Infinity) >= Math.max(lower, proved) && proved <= upper) return;
  throw new Error(
    `${subject} is ${status} with makespan ${objective} and bound ${bound}, ` +
      `but the optimum is from ${lower} to ${upper}.`,
  );
}
