// Labelled rows: settings such as "Horizon, 12" above the header, and rows such as Capacity that
// say something about each column.
import type { ProblemName } from "../../types/index.ts";
import { entries, labelColumn, plainLabel, type Cell, type Row } from "./sheet.ts";

interface Setting {
  title: string;
  kind: "text" | "word" | "number" | "share" | "flag";
  /** Other labels, in lower case and without spaces. */
  also?: string[];
  /** The problems that have it; by default, all. */
  of?: ProblemName[];
  /** The object of the instance that holds it, if not the instance itself. */
  within?: "robust";
  required?: boolean;
}

const ALL = {
  title: { title: "Title", kind: "text" },
  notes: { title: "Notes", kind: "text" },
  timeUnit: { title: "Time unit", kind: "text", also: ["unit", "timeunits"] },
  stepsPerPeriod: {
    title: "Steps per period",
    kind: "number",
    of: ["count", "schedule", "portfolio"],
  },
  horizon: {
    title: "Horizon",
    kind: "number",
    also: ["planninghorizon", "timehorizon"],
    of: ["portfolio"],
    required: true,
  },
  discountRate: { title: "Discount rate", kind: "share", also: ["discount"], of: ["portfolio"] },
  modeChoice: { title: "Mode choice", kind: "word", of: ["portfolio"] },
  gamma: { title: "Gamma", kind: "number", of: ["portfolio"], within: "robust" },
  deviation: { title: "Deviation", kind: "share", of: ["portfolio"], within: "robust" },
  protect: { title: "Protect", kind: "word", of: ["portfolio"], within: "robust" },
  workers: {
    title: "Workers",
    kind: "number",
    also: ["totalworkers", "crewsize"],
    of: ["crew"],
    required: true,
  },
  wholeWorkers: { title: "Whole workers", kind: "flag", of: ["crew"] },
  first: { title: "First", kind: "text", of: ["arrange"] },
} satisfies Record<string, Setting>;

export type SettingName = keyof typeof ALL;
export const SETTINGS: Record<SettingName, Setting> = ALL;

export function settingsOf(problem: ProblemName): SettingName[] {
  const names = Object.keys(SETTINGS) as SettingName[];
  return names.filter((name) => SETTINGS[name].of?.includes(problem) ?? true);
}

/** The rows above the header that are not one value of the instance. */
export const PREAMBLE_TITLES = {
  problem: "Problem",
  allActivities: "All activities",
  nameOf: "Name of",
  join: "Join",
};

export type PreambleName = SettingName | keyof typeof PREAMBLE_TITLES;

const squeezed = (label: Cell) => plainLabel(label).replaceAll(" ", "");

const PREAMBLE = new Map([
  ...Object.entries(PREAMBLE_TITLES).map(([name, title]) => [squeezed(title), name]),
  ...Object.entries(SETTINGS).flatMap(([name, { title, also = [] }]) =>
    [squeezed(title), ...also].map((label) => [label, name]),
  ),
] as [string, PreambleName][]);

function preambleName(label: Cell): PreambleName | undefined {
  return PREAMBLE.get(squeezed(label));
}

export interface PreambleRow {
  name: PreambleName;
  values: Cell[];
  row: Row;
}

/** Reads "Horizon | 12", and "Horizon: 12" in one cell. */
export function asPreamble(row: Row): PreambleRow | undefined {
  let [label, ...values] = entries(row) as [Cell, ...Cell[]];
  const inOneCell = values.length === 0 && /^([^:=]{1,30})[:=](.+)$/s.exec(String(label));
  if (inOneCell) [label, values] = [inOneCell[1]!, [inOneCell[2]!.trim()]];
  const name = preambleName(label);
  const isList = name === "allActivities" || name === "nameOf" || name === "join";
  return name && (isList || values.length <= 1) ? { name, values, row } : undefined;
}

export const MARGIN_TITLES = {
  capacity: "Capacity",
  renewable: "Renewable",
  importance: "Importance",
  columnName: "Full name",
  weight: "Weight",
  total: "Total",
};

export type MarginName = keyof typeof MARGIN_TITLES;

const MARGINS: [MarginName, RegExp][] = [
  [
    "capacity",
    /^(?:resource)?(?:capacity|capacities|availability|available|limits?|maxunits|kapazitat|capacite|capacidad)$/,
  ],
  ["renewable", /^renewable$/],
  ["importance", /^(?:expert)?importance$/],
  ["columnName", /^fullname$/],
  ["weight", /^weights?$/],
  ["total", /^(?:(?:grand|sub)?totals?|sum|summe|gesamt)$/],
];

export function marginName(label: Cell): MarginName | undefined {
  const word = squeezed(label);
  return MARGINS.find(([, pattern]) => pattern.test(word))?.[0];
}

export function marginOf(row: Row): MarginName | undefined {
  return marginName(row.cells[labelColumn(row)]!);
}
