import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { root } from "./data.js";

const ownProgram = join(root, "lib", "cli", "main.js");

/** Runs the command line to its end. */
export function chalkplan(args, { program = ownProgram, ...options } = {}) {
  return spawnSync(process.execPath, [program, ...args], { encoding: "utf8", ...options });
}

/** Starts `chalkplan serve` on a free port until the test ends, and returns its address. */
export async function startServer(context, program = ownProgram) {
  const server = spawn(process.execPath, [program, "serve", "--port", "0"]);
  context.after(() => server.kill());
  const [line] = await Promise.race([once(server.stdout, "data"), once(server.stderr, "data")]);
  const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(line);
  if (!address) throw new Error(`chalkplan serve said: ${line}`);
  return address[0];
}
