import { useMemo } from "preact/hooks";
import type {
  CriticalPath,
  ResourceProfile,
  ScheduleInstance,
  ScheduleRow,
} from "../../wasm/types/index.ts";
import { linksOf } from "../pictures/activity-links.ts";
import {
  Gantt,
  type GanttLink,
  type GanttProps,
  type GanttRow,
  type Profile,
} from "../pictures/gantt.tsx";
import { MOST_LOADS } from "../pictures/profile.tsx";
import { criticalLinkTest, modeOf } from "./activities.ts";

interface PlanChartProps extends Omit<GanttProps, "rows" | "links" | "profiles"> {
  instance: ScheduleInstance;
  /** Activities without a row are listed without a bar. */
  schedule: readonly ScheduleRow[];
  usage?: readonly ResourceProfile[];
  /** Adds the critical marks and the float. */
  path?: CriticalPath;
  toneOf?: (id: string) => GanttRow["tone"];
}

function rowsOf({ instance, schedule, path, toneOf }: PlanChartProps): GanttRow[] {
  const placed = new Map(schedule.map((row) => [row.id, row]));
  const times = new Map(path?.times.map((row) => [row.id, row]));
  return instance.activities.map(({ id, name, modes }) => ({
    id,
    name,
    start: placed.get(id)?.start,
    finish: placed.get(id)?.finish,
    floatUntil: times.get(id)?.lateFinish,
    text: placed.has(id) && modes?.[1] ? `mode ${placed.get(id)!.mode ?? 1}` : undefined,
    tone: toneOf?.(id) ?? (times.get(id)?.critical ? "critical" : undefined),
  }));
}

function profilesOf({ instance, schedule, usage = [] }: PlanChartProps): Profile[] {
  const activities = new Map(instance.activities.map((activity) => [activity.id, activity]));
  const piled = schedule.length <= MOST_LOADS ? schedule : undefined;
  return usage.map(({ resource, segments }) => ({
    label: instance.resources?.find(({ id }) => id === resource)?.name ?? resource,
    segments,
    loads: piled?.map(({ id, start, finish, mode }) => {
      const activity = activities.get(id);
      const uses = (activity && modeOf(activity, mode).uses) ?? {};
      return {
        activity: id,
        start,
        finish,
        amount: Object.hasOwn(uses, resource) ? uses[resource]! : 0,
      };
    }),
  }));
}

/** A plan, or part of one, as a Gantt chart over its resource profiles. */
export function PlanChart(props: PlanChartProps) {
  const { instance, schedule, usage, path, toneOf } = props;
  const rows = useMemo(() => rowsOf(props), [instance, schedule, path, toneOf]);
  const profiles = useMemo(() => profilesOf(props), [instance, schedule, usage]);
  const links = useMemo(() => {
    const isCritical = criticalLinkTest(path);
    return linksOf(instance.activities).map((link): GanttLink => ({
      ...link,
      tone: isCritical(link) ? "critical" : undefined,
    }));
  }, [instance, path]);
  return (
    <Gantt {...props} rows={rows} links={links} profiles={profiles} timeUnit={instance.timeUnit} />
  );
}
