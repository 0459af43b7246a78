import { readFileSync } from "node:fs";
import { parseArgs, type ParseArgsConfig } from "node:util";
import { inputUsage } from "./input.ts";

export const usage = `Usage:
  chalkplan solve FILE [--problem P] [--method M] [--time-limit S] [--seed N] [--json]
  chalkplan link FILE [--base URL]
  chalkplan serve [--port N]

solve   Solves an instance. FILE may be - for standard input.
  --method M         exact by default
  --time-limit S     in seconds, 60 by default
  --seed N           1 by default
  --option KEY=VALUE a setting of the method, such as rule=SPT; may be repeated
  --json             prints the whole result
link    Prints a link that opens the instance in the page at URL.
serve   Serves the page to this computer only.

${inputUsage}

Exit codes: 0 with any result, 2 for bad input or usage, 1 for an internal fault.`;

export class UsageError extends Error {}

export function version(): string {
  const text = readFileSync(new URL("../../package.json", import.meta.url), "utf8");
  return (JSON.parse(text) as { version: string }).version;
}

export function parseFlags<T extends ParseArgsConfig>(config: T): ReturnType<typeof parseArgs<T>> {
  try {
    return parseArgs(config);
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify a positional.*/s, "."));
  }
}

export function numberFlag(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (text.trim() !== "" && Number(text) >= 0) return Number(text);
  throw new UsageError(`--${flag} takes a number of 0 or more, not "${text}".`);
}
