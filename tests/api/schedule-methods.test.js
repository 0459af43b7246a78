import assert from "node:assert/strict";
import { test } from "node:test";
import { loadSolver } from "../../lib/index.js";
import { rounds } from "../support/data.js";
import { glpsol } from "../support/glpsol.js";

const solver = await loadSolver();
const schedule = (activities, resources = []) => ({
  version: 1,
  problem: "schedule",
  activities,
  resources,
});
const job = (id, duration, use, ...after) => ({ id, duration, uses: { R: use }, after });
// Starting B at once, as the parallel scheme must, keeps the critical C waiting.
const worthWaiting = schedule(
  [job("A", 1, 0), job("B", 4, 1), job("C", 1, 1, "A"), job("D", 4, 0, "C")],
  [{ id: "R", capacity: 1 }],
);

test("the passes give early and late times, total float and free float", () => {
  const { criticalPath } = solver.solve(
    schedule([
      { id: "A", duration: 6 },
      { id: "B", duration: 1 },
      { id: "C", duration: 2, after: ["B"] },
      { id: "D", duration: 3, after: ["C", { id: "A", type: "FF", lag: 2 }] },
    ]),
  );
  assert.equal(criticalPath.length, 8);
  assert.deepEqual(
    criticalPath.times.map((row) => [row.earlyStart, row.lateStart, row.totalFloat, row.freeFloat]),
    [
      [0, 0, 0, 0],
      [0, 2, 2, 0],
      [1, 3, 2, 2],
      [5, 5, 0, 0],
    ],
  );
  assert.deepEqual(criticalPath.links, [["A", "D"]]);
});

test("the serial scheme may wait and the parallel one may not", () => {
  const run = (settings) => solver.solve(worthWaiting, { method: "priority-rule", ...settings });
  assert.equal(run({ scheme: "serial" }).objective, 6);
  assert.equal(run({ scheme: "parallel" }).objective, 9);
  assert.equal(run({ scheme: "parallel" }).status, "feasible");
  assert.equal(run({ list: ["B"] }).objective, 9);
  assert.throws(() => run({ list: ["B", "B", "Z"] }), /twice[^]*no activity Z/);
});

test("each rule ranks by its own measure", () => {
  const rivals = schedule(
    [
      ...[job("lft", 2, 1), job("a", 8, 0, "lft"), job("long", 7, 1), job("b", 4, 0, "long")],
      ...[job("short", 1, 1), job("fan", 2, 1), job("c", 2, 0, "fan"), job("d", 2, 0, "c")],
      ...[job("e", 2, 0, "d"), job("wide", 3, 1), job("f", 5, 0, "wide"), job("g", 5, 0, "wide")],
    ],
    [{ id: "R", capacity: 1 }],
  );
  const first = (rule) =>
    solver.solve(rivals, { method: "priority-rule", rule }).schedule.find((row) => !row.start).id;
  assert.deepEqual(["LFT", "LST", "least-slack", "SPT", "most-successors", "GRPW"].map(first), [
    "lft",
    "long",
    "long",
    "short",
    "fan",
    "wide",
  ]);
});

test("the table of rules agrees with single runs", () => {
  const instance = solver.generate("schedule", { size: 20 });
  const { rules } = solver.analyse(instance, "rules");
  assert.equal(rules.length, 12);
  for (const { rule, scheme, makespan } of rules) {
    assert.equal(
      solver.solve(instance, { method: "priority-rule", rule, scheme }).objective,
      makespan,
    );
  }
});

test("the early-start plan shows its overload, and more capacity removes it", () => {
  const early = solver.analyse(worthWaiting, "early-start");
  assert.deepEqual(
    early.profiles[0].segments.filter(({ use, capacity }) => use > capacity),
    [{ from: 1, to: 2, use: 2, capacity: 1 }],
  );
  const pair = schedule([job("A", 2, 1), job("B", 3, 2)], [{ id: "R", capacity: 1 }]);
  const { points } = solver.analyse(pair, "capacity", { resource: "R" });
  assert.deepEqual(
    points.map((point) => point.makespan ?? point.status),
    ["infeasible", 5, 3],
  );
});

test("the tree's steps give a reason for every cut, and it refuses other links", () => {
  const method = "branch-and-bound";
  const { trace, stats } = solver.solve(solver.generate("schedule", { size: 7 }), {
    method,
    trace: true,
  });
  const nodes = trace.steps.filter((step) => step.kind === "node");
  assert.equal(nodes.length, stats.nodes);
  assert.ok(stats.pruned > 0);
  assert.equal(nodes.filter((step) => step.cut).length, stats.pruned);
  const linked = schedule([
    { id: "A", duration: 1 },
    { id: "B", duration: 1, after: [{ id: "A", type: "SS" }] },
  ]);
  assert.throws(() => solver.solve(linked, { method }), /finish-to-start/);
});

test("milp stays right where amounts differ by less than GLPK's tolerances", () => {
  for (const size of [1e3, 1e6, 1e9, 1e11]) {
    const tight = schedule(
      [job("A", 2, size), job("B", 2, size + 0.01), job("C", 1, 0.01)],
      [{ id: "R", capacity: 2 * size }],
    );
    const result = solver.solve(tight, { method: "milp" });
    assert.deepEqual([result.status, result.objective], ["optimal", 4]);
  }
});

test("milp agrees with exact on large amounts and on long times", () => {
  for (let seed = 1; seed <= rounds(120); seed++) {
    const instance = solver.generate("schedule", { size: 4, modes: 1 + (seed % 2), seed });
    const bulk = 10 ** (3 + (seed % 7)) + seed / 100;
    const hasLongTimes = seed % 10 === 9;
    for (const resource of instance.resources) {
      resource.capacity *= bulk;
    }
    for (const mode of instance.activities.flatMap((activity) => activity.modes ?? activity)) {
      for (const id of Object.keys(mode.uses)) mode.uses[id] *= bulk;
      mode.duration = 1 + (mode.duration % 3);
    }
    if (hasLongTimes) {
      const after = instance.activities.map(({ id }) => ({ id, lag: 19_000 }));
      instance.activities.push({ id: "Last", duration: 1, after });
    }
    const [exact, milp] = ["exact", "milp"].map((method) => solver.solve(instance, { method }));
    assert.deepEqual([milp.status, milp.objective], [exact.status, exact.objective], `${seed}`);
  }
  const endless = schedule([{ id: "A", duration: 20_001 }]);
  assert.throws(() => solver.solve(endless, { method: "milp" }), /limit is 20,000/);
});

test("glpsol reaches the optimum from the LP file, which has the counts that we state", () => {
  const awkward = schedule(
    [job("End\nMinimize", 1.5, 1), job("\\", 2, 1, { id: "End\nMinimize", type: "SS", lag: 1 })],
    [{ id: "R", capacity: [1, 1, 0, 1] }],
  );
  for (const instance of [worthWaiting, awkward, solver.generate("schedule", { size: 6 })]) {
    const { lp, variables, rows } = solver.formulation(instance, { lp: true });
    const { objective } = solver.solve(instance);
    assert.deepEqual(glpsol(lp), { status: "INTEGER OPTIMAL", objective, variables, rows });
  }
});

test("the usage of a partial plan holds only its rows", () => {
  const options = { schedule: [{ id: "C", start: 1 }], end: 3 };
  const { schedule: rows, profiles } = solver.analyse(worthWaiting, "usage", options);
  assert.deepEqual(rows, [{ id: "C", start: 1, finish: 2, mode: 1 }]);
  assert.deepEqual(
    profiles[0].segments.map(({ to, use }) => [to, use]),
    [
      [1, 0],
      [2, 1],
      [3, 0],
    ],
  );
});
