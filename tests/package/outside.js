// Folders outside the checkout, in which to use what we ship.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { root } from "../support/data.js";

/** An empty folder, or a copy of one of the apps beside this file. It goes when the tests end. */
export function outsideFolder(app) {
  const folder = mkdtempSync(join(tmpdir(), "chalkplan-"));
  if (app) cpSync(join(root, "tests", "package", app), folder, { recursive: true });
  after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

// What `npm test` tells its scripts would lead a second npm back to the checkout.
const ownSettings = /^(npm_(package|lifecycle|command|config_local_prefix)|INIT_CWD|NODE_TEST)/;
const environment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !ownSettings.test(name)),
);

/** Returns what the command printed, and fails the test with its output if it fails. */
export function run(cwd, command, args, env = {}) {
  const options = { cwd, env: { ...environment, ...env }, encoding: "utf8", maxBuffer: 2 ** 26 };
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  assert.equal(status, 0, `${command} ${args.join(" ")}\n${error ?? ""}${stdout}${stderr}`);
  return stdout;
}
