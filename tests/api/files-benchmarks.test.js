import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import test from "node:test";
import { loadSolver, readInstance } from "../../wasm/index.ts";
import { dataPath, withoutData } from "../support/data.js";

const solver = await loadSolver();
const skip = withoutData("benchmarks");
const read = async (content) =>
  (await readInstance(content, { readBenchmark: solver.readBenchmark })).instance;

/** Jobs with both dummies, and resources. */
const SIZES = {
  j30: [32, 4],
  j60: [62, 4],
  j120: [122, 4],
  "mm-j10": [12, 4],
  "mm-j20": [22, 4],
  "mm-j30": [32, 4],
  mmlib50: [52, 4],
  rg300: [302, 4],
};

/** PSPLIB's files state this length themselves, which checks every link and shortest duration. */
function criticalPath({ activities }) {
  const finish = new Map();
  for (const { id, after = [], modes, duration } of activities) {
    const shortest = duration ?? Math.min(...modes.map((mode) => mode.duration));
    finish.set(id, Math.max(0, ...after.map((before) => finish.get(before))) + shortest);
  }
  return Math.max(...finish.values());
}

test("every benchmark file opens by its content, with any line ends", { skip }, async () => {
  const files = readdirSync(dataPath("benchmarks"), { recursive: true }).filter((name) =>
    /\.(sm|mm|rcp)$/.test(name),
  );
  assert.ok(files.length > 0);
  for (const [at, file] of files.entries()) {
    const bytes = readFileSync(dataPath("benchmarks", file));
    const instance = await read(bytes);
    const text = bytes.toString();
    const lineEnd = ["\n", "\r\n", "\r"][at % 3];
    assert.deepEqual(await read(text.replace(/\r?\n/g, lineEnd)), instance, file);
    assert.deepEqual(solver.validate(instance).problems, [], file);
    const sizes = SIZES[file.split("/")[0]] ?? text.trim().split(/\s+/, 2).map(Number);
    assert.deepEqual([instance.activities.length, instance.resources.length], sizes, file);
    const stated = /MPM-Time\s+(?:\d+\s+){5}(\d+)/.exec(text)?.[1];
    if (stated) assert.equal(criticalPath(instance), Number(stated), file);
  }
});

test("a file of each format solves to its published optimum", { skip }, async () => {
  const optima = { "j30/j301_1.sm": 43, "mm-j10/j1021_1.mm": 27, "patterson/pat3.rcp": 20 };
  for (const [file, optimum] of Object.entries(optima)) {
    const result = solver.solve(await read(readFileSync(dataPath("benchmarks", file))));
    assert.deepEqual([result.status, result.objective], ["optimal", optimum], file);
  }
});

test("Patterson text opens without a name, and its faults name the line", async () => {
  const { activities } = await read("2 1\r4\r3 2 1 2\r1 0 0\r");
  assert.deepEqual(activities[1], { id: "2", after: ["1"], duration: 1 });
  await assert.rejects(read("2 1\n4\n3 2 1 7\n1 0 0\n"), /line 3: Job 1 has the successor 7/);
});
