import { InvalidInputError } from "../errors.ts";
import { encodeLink } from "../files/link.ts";
import { loadSolver } from "../solver.ts";
import { inputFlags, readInput } from "./input.ts";
import { defaultAddress } from "./serve.ts";
import { printable, summarise } from "./summary.ts";
import { numberFlag, parseFlags, UsageError } from "./usage.ts";

function onlyFile(positionals: string[]): string {
  const [file, extra] = positionals;
  if (file === undefined) throw new UsageError("Name a file.");
  if (extra !== undefined) throw new UsageError(`Name only one file; ${extra} is a second.`);
  return file;
}

/** The value is read as JSON where it is JSON, and else as text. */
function parseSetting(setting: string): [string, unknown] {
  const [, key, text] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
  if (!key || text === undefined) throw new UsageError(`--option takes KEY=VALUE, not ${setting}.`);
  try {
    return [key, JSON.parse(text)];
  } catch {
    return [key, text];
  }
}

function printWarnings(warnings: string[]): void {
  for (const warning of warnings) console.error(`Warning: ${printable(warning)}`);
}

export async function solve(args: string[]): Promise<void> {
  const { values, positionals } = parseFlags({
    args,
    allowPositionals: true,
    options: {
      ...inputFlags,
      method: { type: "string" },
      "time-limit": { type: "string" },
      seed: { type: "string" },
      option: { type: "string", multiple: true },
      json: { type: "boolean" },
    },
  });
  const options = {
    method: values.method,
    timeLimit: numberFlag("time-limit", values["time-limit"]),
    seed: numberFlag("seed", values.seed),
    ...Object.fromEntries((values.option ?? []).map(parseSetting)),
  };
  const solver = await loadSolver();
  const { instance, notes } = await readInput(onlyFile(positionals), values, solver);
  const result = solver.solve(instance, options);
  result.warnings.unshift(...notes);
  if (values.json) return console.log(JSON.stringify(result, null, 2));
  printWarnings(result.warnings);
  console.log(summarise(instance, result));
}

export async function link(args: string[]): Promise<void> {
  const { values, positionals } = parseFlags({
    args,
    allowPositionals: true,
    options: { ...inputFlags, base: { type: "string", default: defaultAddress } },
  });
  if (!URL.canParse(values.base)) {
    throw new UsageError(`--base takes a whole address, such as ${defaultAddress}`);
  }
  const solver = await loadSolver();
  const { instance, notes } = await readInput(onlyFile(positionals), values, solver);
  const { problems, warnings } = solver.validate(instance);
  if (problems.length > 0) throw new InvalidInputError(problems);
  printWarnings([...notes, ...warnings]);
  const address = new URL(values.base);
  address.hash = encodeLink(instance);
  console.log(address.href);
}
