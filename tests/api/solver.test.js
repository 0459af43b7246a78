import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { InvalidInputError, loadSolver } from "../../lib/index.js";

const solver = await loadSolver();
const small = {
  version: 1,
  problem: "schedule",
  resources: [{ id: "__proto__", capacity: 1 }],
  activities: [
    { id: "😀", duration: 1.1, uses: { ["__proto__"]: 1 } },
    { id: 'a"\\\n\0', duration: 2, uses: { ["__proto__"]: 1 } },
  ],
};
const hard = solver.generate("schedule", { size: 300 });

test("a result has the format's fields, and ids come back as they went in", () => {
  const result = solver.solve(small);
  assert.deepEqual([result.status, result.objective, result.bound], ["optimal", 3.1, 3.1]);
  assert.deepEqual(
    result.schedule.map((row) => row.id),
    small.activities.map((activity) => activity.id),
  );
  assert.equal(typeof result.stats.seconds, "number");
  assert.deepEqual(result.warnings, []);
  assert.deepEqual(solver.check(small, result), { feasible: true, objective: 3.1, violations: [] });
});

test("an invalid instance throws its faults, which validate returns", () => {
  const bad = { ...small, activities: [{ id: "D", duration: NaN, after: ["X"] }] };
  const { problems } = solver.validate(bad);
  assert.deepEqual(problems.map(({ path }) => path).sort(), [
    "activities[0].after[0]",
    "activities[0].duration",
  ]);
  assert.throws(() => solver.solve(bad), InvalidInputError);
  assert.throws(() => solver.solve(bad), { problems });
});

test("what is no instance at all is bad input", () => {
  const circular = {};
  circular.self = circular;
  const halfCharacter = { ...small, title: "\ud83d" };
  for (const thing of [undefined, null, 3, "text", [], circular, { count: 1n }, halfCharacter]) {
    assert.throws(() => solver.solve(thing), InvalidInputError);
  }
});

test("bad options are named, and unknown ones earn a warning", () => {
  assert.throws(() => solver.solve(small, { method: "magic" }), /options\.method.*exact/);
  assert.throws(() => solver.solve(small, { timeLimit: -1 }), /options\.timeLimit/);
  assert.throws(() => solver.solve(small, { seed: 1.5 }), /options\.seed/);
  assert.throws(() => solver.solve(small, { onProgress: 3 }), /options\.onProgress/);
  assert.throws(() => solver.solve(small, 10), /options/);
  assert.match(solver.solve(small, { timelimit: 1 }).warnings[0], /options\.timelimit/);
  assert.equal(solver.solve(small, { timeLimit: Infinity }).status, "optimal");
});

test("progress brings checked plans, and an error thrown from it ends the solve", () => {
  let heard;
  const onProgress = (result) => {
    heard = result;
    if (result.schedule) throw new RangeError("enough");
  };
  assert.throws(() => solver.solve(hard, { timeLimit: 600, onProgress }), RangeError);
  assert.equal(heard.status, "feasible");
  assert.ok(heard.bound < heard.objective);
  assert.equal(solver.check(hard, heard).objective, heard.objective);
  assert.equal(solver.solve(small).status, "optimal");
});

test("a search that is cut short claims no proof", () => {
  assert.match(solver.solve(hard, { timeLimit: 0 }).status, /^(feasible|unknown)$/);
});

test("the module can be given as bytes", async () => {
  const wasm = readFileSync(new URL("../../lib/generated/core.wasm", import.meta.url));
  assert.equal((await loadSolver({ wasm })).solve(small).objective, 3.1);
});
