import type { Instance, ResultBase, ScheduleRow } from "../types/index.ts";

/** The members that the format gives to every problem's result. */
interface CommonResult extends ResultBase<string> {
  order?: string[];
  schedule?: ScheduleRow[];
  count?: string;
  log10?: number;
  log10Low?: number;
  log10High?: number;
  confidence?: number;
}

const measures = new Map([
  ["arrange", "Score"],
  ["portfolio", "Total return"],
]);

/** Users' text must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

function figure(value: number | string | undefined): string {
  return typeof value === "number" ? String(Number(value.toPrecision(10))) : (value ?? "");
}

function power(log10 = 0): string {
  return `${(10 ** (log10 - Math.floor(log10))).toFixed(2)}e${Math.floor(log10)}`;
}

function headline(instance: Instance, result: CommonResult): string {
  const measure = measures.get(result.problem);
  const unit = !measure && instance.timeUnit ? ` ${instance.timeUnit}` : "";
  const value = `${measure ?? "Makespan"}: ${figure(result.objective)}${unit}`;
  const bound = result.bound === undefined ? "" : ` (bound ${figure(result.bound)})`;
  switch (result.status) {
    case "optimal":
      return `${value}, proved optimal.`;
    case "feasible":
      return `${value}, feasible but not proved best${bound}.`;
    case "infeasible":
      return `Proved infeasible: ${result.reason}`;
    case "exact":
      return `Activity lists: ${result.count}, exact.`;
    case "estimate":
      return (
        `Activity lists: about ${power(result.log10)}, an estimate; from ${power(result.log10Low)}` +
        ` to ${power(result.log10High)} with ${figure(100 * (result.confidence ?? 0))}% confidence.`
      );
    default:
      return `No answer was found${bound}. ${result.reason ?? ""}`.trim();
  }
}

function table(rows: ScheduleRow[]): string[] {
  const keys = (["project", "id", "mode", "workers", "start", "finish"] as const).filter((key) =>
    rows.some((row) => row[key] !== undefined),
  );
  const cells = [keys, ...rows.map((row) => keys.map((key) => figure(row[key])))];
  const widths = keys.map((_, at) => Math.max(...cells.map((line) => line[at]?.length ?? 0)));
  return cells.map((line) =>
    line
      .map((cell, at) => cell.padEnd(Math.min(widths[at] ?? 0, 40)))
      .join("  ")
      .trimEnd(),
  );
}

export function summarise(instance: Instance, result: CommonResult): string {
  const lines = [headline(instance, result)];
  if (result.order) lines.push("", result.order.join(" → "));
  if (result.schedule?.length) lines.push("", ...table(result.schedule));
  return lines.map(printable).join("\n");
}
