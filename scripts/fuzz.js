// Usage: node scripts/fuzz.js [SECONDS] [benchmark|validate|solve]...   A minute each by default.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { isOnPath, main, root, run } from "./shell.js";
import { native } from "./steps.js";

const seeds = new Map([
  ["benchmark", "tests/fuzz/seeds"],
  ["validate", "examples"],
  ["solve", "examples"],
]);
const folder = join("build", "fuzz");

await main(() => {
  const words = process.argv.slice(2);
  const seconds = words.find((word) => /^\d+$/.test(word)) ?? "60";
  const asked = words.filter((word) => word !== seconds);
  const unknown = asked.find((name) => !seeds.has(name));
  if (unknown)
    throw new Error(`There is no fuzzer ${unknown}: try ${[...seeds.keys()].join(", ")}.`);
  if (!isOnPath("clang++")) throw new Error("Please install clang and libclang-rt-dev.");
  native(["core"]);
  run("cmake", ["-S", "tests/fuzz", "-B", folder, "-DCMAKE_CXX_COMPILER=clang++"], {
    stdio: "pipe",
  });
  for (const [name, seedFolder] of seeds) {
    if (asked.length > 0 && !asked.includes(name)) continue;
    run("cmake", ["--build", folder, "-t", `fuzz-${name}`]);
    const corpus = join(folder, `corpus-${name}`);
    mkdirSync(join(root, corpus), { recursive: true });
    run(join(folder, `fuzz-${name}`), [
      ...[corpus, seedFolder, `-artifact_prefix=${folder}/`, `-max_total_time=${seconds}`],
      ...["-max_len=8192", "-timeout=20", "-rss_limit_mb=1800", "-print_final_stats=1"],
    ]);
  }
});
