import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Runs a command in the project's folder, and throws if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 * @returns {string} What it printed, where `options` captures that.
 */
export function run(command, args, options = {}) {
  // Standard output goes to standard error, which keeps it out of `npm pack --json`.
  const outcome = spawnSync(command, args, { cwd: root, stdio: [0, 2, 2], ...options });
  if (outcome.status !== 0) {
    const cause = outcome.error?.message ?? `${outcome.stdout ?? ""}${outcome.stderr ?? ""}`;
    throw new Error(`Failed: ${command} ${args.join(" ").slice(0, 200)}\n${cause}`.trim());
  }
  return String(outcome.stdout ?? "");
}

/**
 * @param {string} command
 * @returns {boolean}
 */
export function isOnPath(command) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.some((folder) => existsSync(join(folder, command)));
}

/**
 * @param {string} name A program that one of our npm packages brings.
 * @returns {string}
 */
export function packageTool(name) {
  return join(root, "node_modules", ".bin", name);
}

/**
 * npm only warns about `engines`, and an old Node would fail late in the build.
 * @returns {void}
 */
function requireRecentNode() {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major > 20 || (major === 20 && minor >= 19)) return;
  throw new Error(`Chalkplan needs Node 20.19 or later, and this is ${process.version}.`);
}

/**
 * Runs a script's body, and reports a failure as one message without a stack.
 * @param {() => void | Promise<void>} body
 * @returns {Promise<void>}
 */
export async function main(body) {
  try {
    requireRecentNode();
    await body();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
