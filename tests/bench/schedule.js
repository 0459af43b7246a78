// `exact` beside CP-SAT with one worker, both in WebAssembly, on the public scheduling sets.
import { withoutData } from "../support/data.js";
import { requireConsistent, scheduleSet } from "../support/schedule-sets.js";
import { figure, geometricMean, mean, median, sum, table, target, timed } from "./measure.js";
import { solveWithCpSat } from "./schedule/cp-sat.js";

const isProved = ({ status }) => status === "optimal" || status === "infeasible";
const secondsOf = (results) => results.map((result) => result.seconds);
const provedIn = (results) => results.filter(isProved).length;
const meanMakespan = (results) => mean(results.map(({ objective }) => objective ?? Infinity));

function judgeSpeed(set, { all, ours, theirs }) {
  const slowest = Math.max(...secondsOf(all));
  target(
    `${set}: all proved, each within 60 s`,
    `${provedIn(all)} of ${all.length}, the slowest in ${figure(slowest)} s`,
    all.every(isProved) && slowest <= 60,
  );
  const share = sum(secondsOf(ours)) / sum(secondsOf(theirs));
  target(`${set}: at most a third of CP-SAT's total time`, share, share <= 1 / 3);
  const factor = geometricMean(secondsOf(theirs)) / geometricMean(secondsOf(ours));
  target(`${set}: 10 times faster in geometric mean`, factor, factor >= 10);
}

function judgeProofs(set, { ours, theirs }) {
  const [we, they] = [provedIn(ours), provedIn(theirs)];
  target(`${set}: at least as many proved`, `${we} against ${they} of ${ours.length}`, we >= they);
}

function judgePlans(set, { ours, theirs }) {
  const [we, they] = [meanMakespan(ours), meanMakespan(theirs)];
  target(
    `${set}: a mean makespan no worse`,
    `${we.toFixed(2)} against ${they.toFixed(2)}`,
    we <= they,
  );
}

const firsts = /_1\./;
const every = /./;
/** `sample` picks the files that CP-SAT gets too, unless the run is full. */
const sets = [
  { set: "patterson", judge: judgeSpeed, sample: every },
  { set: "j30", judge: judgeSpeed, sample: firsts },
  { set: "mm-j10", judge: judgeSpeed, sample: firsts },
  { set: "mm-j20", judge: judgeSpeed, sample: firsts },
  { set: "j60", judge: judgeProofs, sample: firsts },
  { set: "mm-j30", judge: judgeProofs, sample: every },
  { set: "j120", judge: judgePlans, sample: every },
  { set: "rg300", judge: judgePlans, sample: every },
  { set: "mmlib50", sample: /^J501_1\./ },
];

function limitsFor(judge, { smoke, full }) {
  if (smoke) return { ours: 1, theirs: 1, alone: 1 };
  if (judge === judgeSpeed) return { ours: 60, theirs: full ? 60 : 20, alone: 60 };
  return { ours: 10, theirs: 10, alone: 1 };
}

async function measure(solver, { set, judge, sample }, mode) {
  const limits = limitsFor(judge, mode);
  const results = { all: [], ours: [], theirs: [] };
  for (const file of scheduleSet(set).slice(0, mode.smoke ? 1 : undefined)) {
    const instance = solver.readBenchmark(file.text);
    const compared = mode.full || mode.smoke || sample.test(file.name);
    const timeLimit = compared ? limits.ours : limits.alone;
    const { value, seconds } = await timed(() => solver.solve(instance, { timeLimit }));
    const ours = { status: value.status, objective: value.objective, bound: value.bound, seconds };
    requireConsistent(`${set}/${file.name}`, ours, file);
    results.all.push(ours);
    if (!compared) continue;
    const theirs = await solveWithCpSat(instance, limits.theirs);
    requireConsistent(`CP-SAT's answer to ${set}/${file.name}`, theirs, file);
    results.ours.push(ours);
    results.theirs.push(theirs);
  }
  return results;
}

function summary(name, results) {
  const planned = results.filter(({ objective }) => objective !== undefined);
  return {
    solver: name,
    files: results.length,
    proved: provedIn(results),
    "total s": sum(secondsOf(results)),
    "median ms": 1000 * median(secondsOf(results)),
    "geometric mean ms": 1000 * geometricMean(secondsOf(results)),
    "mean makespan": planned.length > 0 ? meanMakespan(planned).toFixed(2) : "",
    "mean bound": planned.length > 0 ? mean(planned.map(({ bound }) => bound)).toFixed(2) : "",
  };
}

async function warmUp(solver, { smoke }) {
  for (let seed = 1; seed <= (smoke ? 2 : 20); seed++) {
    const instance = solver.generate("schedule", { size: 10, modes: 1 + (seed % 2), seed });
    solver.solve(instance, { timeLimit: 0.2 });
    await solveWithCpSat(instance, 2);
  }
}

export async function run({ solver, ...mode }) {
  const missing = withoutData("benchmarks");
  if (missing) return console.log(`Skipped: ${missing}.`);
  if (mode.smoke) {
    console.log(
      "\nA smoke run: one file of each set, at 1 s. Its figures say nothing of the targets.",
    );
  } else if (!mode.full) {
    console.log(
      "\nA sample: on j30, mm-j10, mm-j20 and j60 the comparison takes the files ending _1, and on " +
        "mmlib50 one file. Where we have 60 s, CP-SAT stops at 20 s, which understates its time. " +
        "We solve every file, and each answer is held against the published values. " +
        "--full compares them all.",
    );
  }
  await warmUp(solver, mode);
  for (const entry of sets) {
    const { set, judge } = entry;
    const results = await measure(solver, entry, mode);
    table(set, [summary("Chalkplan", results.ours), summary("CP-SAT", results.theirs)]);
    judge?.(set, results);
  }
}
