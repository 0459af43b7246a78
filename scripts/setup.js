// Installs what a task is missing. It runs before `npm ci`, so it imports no package.
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { isOnPath, root, run } from "./shell.js";

const includeFolders = ["/usr/include", "/usr/local/include", "/opt/homebrew/include"];

/**
 * @param {string} path
 * @returns {() => boolean}
 */
const header = (path) => () => includeFolders.some((folder) => existsSync(join(folder, path)));

/**
 * @param {string[]} names
 * @returns {() => boolean}
 */
function program(...names) {
  return () => names.some(isOnPath);
}

const common = {
  cmake: program("cmake"),
  make: program("make"),
};

/** For each task, Debian's packages and how to tell that their tools are there. */
const needs = {
  wasm: { ...common, emscripten: program("emcmake") },
  native: {
    ...common,
    "g++": program("c++"),
    "libglpk-dev": header("glpk.h"),
    catch2: header("catch2/catch.hpp"),
    "nlohmann-json3-dev": header("nlohmann/json.hpp"),
  },
  test: {
    "glpk-utils": program("glpsol"),
    chromium: program("chromium", "chromium-browser", "google-chrome"),
    "firefox-esr": program("firefox-esr", "firefox"),
  },
  lint: { "clang-format": program("clang-format"), "clang-tidy": program("clang-tidy") },
};

export const isDebian = existsSync("/etc/debian_version") && isOnPath("apt-get");

/**
 * @param {(keyof typeof needs)[]} tasks
 * @returns {void}
 */
export function installTools(...tasks) {
  const wanted = tasks.flatMap((task) => Object.entries(needs[task]));
  const missing = [...new Set(wanted.filter(([, found]) => !found()).map(([name]) => name))];
  if (missing.length === 0) return;
  const isRoot = process.getuid?.() === 0;
  if (!isDebian || !(isRoot || isOnPath("sudo"))) {
    throw new Error(`Please install these (the names are Debian's): ${missing.join(", ")}.`);
  }
  console.error(`Installing with apt-get: ${missing.join(", ")}.`);
  const apt = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"];
  for (const action of [["update"], ["install", "-y", "--no-install-recommends", ...missing]]) {
    run(isRoot ? "env" : "sudo", [...apt, ...action]);
  }
}

/**
 * @param {string} [folder] Holds a package.json and its lock file.
 * @returns {void}
 */
export function installPackages(folder = root) {
  const stamp = join(folder, "node_modules", ".package-lock.json");
  const lock = join(folder, "package-lock.json");
  if (existsSync(stamp) && statSync(stamp).mtimeMs >= statSync(lock).mtimeMs) return;
  console.error("Installing the npm packages.");
  run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"], {
    cwd: folder,
  });
}
