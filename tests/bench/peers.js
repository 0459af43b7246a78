// Holds `exact` to the peers on seeded instances that are too large for brute force.
import assert from "node:assert/strict";
import { seeded } from "../api/files/random.js";
import { rounds } from "../support/data.js";
import { solveOnHighs } from "./arrange-highs.js";
import { table } from "./measure.js";
import { solveWithCpSat as selectWithCpSat } from "./portfolio-cp-sat.js";
import { solveWithCpSat as scheduleWithCpSat } from "./schedule/cp-sat.js";

const LIMIT = 2;

/** Adds link types, lags, milestones and capacity by period, which the generator leaves out. */
function withAllFeatures(instance, { below, pick }) {
  for (const activity of instance.activities) {
    activity.after = (activity.after ?? []).map((id) =>
      below(2) ? id : { id, type: pick(["FS", "SS", "FF", "SF"]), lag: below(9) - 3 },
    );
    if (below(10) === 0) pick(activity.modes ?? [activity]).duration = 0;
  }
  for (const resource of instance.resources.filter(({ renewable = true }) => renewable)) {
    const usual = resource.capacity;
    const period = () => Math.max(0, usual - pick([0, 0, 0, 0, 1, 3, usual]));
    if (below(2)) resource.capacity = Array.from({ length: 1 + below(30) }, period);
  }
  return instance;
}

/** Near ties between long times, which send `exact` to its search over orders. */
function stretched(instance, { below }) {
  const SCALE = 200;
  const stretch = (time) => time && time * SCALE + below(7) - 3;
  for (const activity of instance.activities) {
    for (const mode of activity.modes ?? [activity]) mode.duration = stretch(mode.duration);
    for (const link of activity.after.filter(({ lag }) => lag)) link.lag = stretch(link.lag);
  }
  for (const resource of instance.resources.filter(({ capacity }) => Array.isArray(capacity))) {
    resource.capacity = resource.capacity.flatMap((level) => Array(stretch(1)).fill(level));
  }
  return instance;
}

async function scheduleCase(solver, seed, random, change) {
  const shape = { size: 8 + random.below(9), modes: 1 + random.below(3) };
  const drawn = withAllFeatures(solver.generate("schedule", { ...shape, seed }), random);
  const instance = change(drawn, random);
  const { status, objective } = await scheduleWithCpSat(instance, LIMIT);
  return [instance, { optimal: objective, infeasible: status }[status]];
}

/** Each gives an instance and, where the peer proves one, its optimum or "infeasible". */
const families = {
  async arrange(solver, seed, { below }) {
    const shape = { size: 15 + below(30), factors: 10 + below(80), factorSize: 2 + below(6) };
    const instance = solver.generate("arrange", { ...shape, seed });
    return [instance, solveOnHighs(instance, LIMIT)];
  },
  schedule: (solver, seed, random) => scheduleCase(solver, seed, random, (same) => same),
  "schedule, long durations": (solver, seed, random) =>
    scheduleCase(solver, seed, random, stretched),
  async portfolio(solver, seed, { below, pick }) {
    const shape = { size: 3 + below(3), modes: 2 + below(2), activities: 1 + below(4) };
    const decline = pick([0.1, 0.2, 0.4]);
    const instance = solver.generate("portfolio", { ...shape, decline, seed });
    const { proved, objective } = await selectWithCpSat(instance, LIMIT);
    return [instance, proved ? objective : undefined];
  },
};

export async function run({ solver, smoke }) {
  const rows = [];
  for (const [problem, draw] of Object.entries(families)) {
    const row = { problem, instances: smoke ? 3 : rounds(40), "proved alike": 0, infeasible: 0 };
    for (let seed = 1; seed <= row.instances; seed++) {
      const [instance, theirs] = await draw(solver, seed, seeded(seed));
      if (theirs === undefined) continue;
      const { status, objective } = solver.solve(instance);
      const report = `${problem}, seed ${seed}: ${status} ${objective} against ${theirs}`;
      if (theirs === "infeasible") assert.equal(status, theirs, report);
      else assert.ok(status === "optimal" && Math.abs(objective - theirs) < 1e-5, report);
      row[theirs === "infeasible" ? theirs : "proved alike"]++;
    }
    rows.push(row);
  }
  table("Seeded instances, where the peer has a proof", rows);
}
