import type { Plan, ScheduleInstance } from "../../wasm/types/index.ts";
import { quickLayers, type Arc } from "../pictures/layers.ts";
import { linksOf } from "../pictures/activity-links.ts";
import { modeOf } from "./activities.ts";

/**
 * Where a student starts: the activities one after another, which keeps the links and gives
 * nothing away. Rows of a saved attempt, which may come from any link, stay where they still fit.
 */
export function firstPlan({ activities }: ScheduleInstance, saved: Plan | undefined): Plan {
  const indexOf = new Map(activities.map(({ id }, index) => [id, index]));
  const arcs = linksOf(activities).map(({ from, to }): Arc => [
    indexOf.get(from)!,
    indexOf.get(to)!,
  ]);
  const { rank } = quickLayers(activities.length, arcs);
  const kept = new Map(
    Array.isArray(saved?.schedule) ? saved.schedule.map((row) => [row?.id, row]) : [],
  );
  const schedule: NonNullable<Plan["schedule"]> = [];
  let time = 0;
  for (const index of [...activities.keys()].sort((a, b) => rank[a]! - rank[b]!)) {
    const activity = activities[index]!;
    const old = kept.get(activity.id);
    const mode = Number.isInteger(old?.mode) && activity.modes?.[old!.mode! - 1] ? old!.mode! : 1;
    const lags = (activity.after ?? []).map((link) =>
      typeof link === "string" ? 0 : (link.lag ?? 0),
    );
    const fits = old && Number.isFinite(old.start) && old.start >= 0 && old.start <= 1e10;
    const start = fits ? old.start : Math.ceil(time + Math.max(0, ...lags));
    schedule[index] = { id: activity.id, start, ...(activity.modes && { mode }) };
    time = Math.max(time, start + modeOf(activity, mode).duration);
  }
  return { schedule };
}
