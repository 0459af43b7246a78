// Usage: node scripts/lint.js [--fix] [PATH...]
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { installPackages, installTools } from "./setup.js";
import { main, packageTool, root, run } from "./shell.js";
import { native } from "./steps.js";

const fix = process.argv.includes("--fix");
const paths = process.argv.slice(2).filter((word) => word !== "--fix");

/**
 * @param {RegExp} ending
 * @returns {string[]}
 */
function filesWith(ending) {
  const args = ["ls-files", "--cached", "--others", "--exclude-standard", "--", ...paths];
  const files = run("git", args, { stdio: "pipe" }).split("\n");
  return files.filter((file) => ending.test(file) && existsSync(join(root, file)));
}

/**
 * @param {string} file
 * @returns {Promise<boolean>} Whether it is clean.
 */
function tidy(file) {
  // The bindings compile only with Emscripten's headers.
  const settings = file.startsWith("wasm/")
    ? ["--", "-std=c++20", "-Icore", ...emscriptenFlags()]
    : ["-p", "build/native"];
  return new Promise((resolve) => {
    execFile("clang-tidy", ["--quiet", file, ...settings], { cwd: root }, (error, out, err) => {
      if (error) console.error(out || err);
      resolve(!error);
    });
  });
}

/** @returns {string[]} */
function emscriptenFlags() {
  installTools("wasm");
  return run("em++", ["--cflags"], { stdio: "pipe" }).trim().split(/\s+/);
}

/** @returns {Promise<void>} */
async function tidyAll() {
  const queue = filesWith(/\.cpp$/);
  if (queue.length > 0) native();
  let clean = true;
  const work = async () => {
    for (let file = queue.pop(); file; file = queue.pop()) clean = (await tidy(file)) && clean;
  };
  const jobs = Number(process.env.CMAKE_BUILD_PARALLEL_LEVEL) || availableParallelism();
  await Promise.all(Array.from({ length: jobs }, work));
  if (!clean) throw new Error("clang-tidy found faults.");
}

await main(async () => {
  installTools("lint");
  installPackages();
  /** @type {[RegExp, string, string[]][]} */
  const linters = [
    [/\.(cpp|h)$/, "clang-format", fix ? ["-i"] : ["--dry-run", "--Werror"]],
    [/\.(tsx?|js|css)$/, packageTool("prettier"), ["--log-level=warn", fix ? "-w" : "-c"]],
    [/\.(tsx?|js)$/, packageTool("eslint"), ["--max-warnings=0", ...(fix ? ["--fix"] : [])]],
  ];
  for (const [ending, command, args] of linters) {
    const files = filesWith(ending);
    if (files.length > 0) run(command, [...args, ...files]);
  }
  await tidyAll();
});
