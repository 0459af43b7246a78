import type { Activity, Mode } from "../../wasm/types/index.ts";

/** The activity's duration and uses in a mode, counted from 1. */
export function modeOf(activity: Activity, mode = 1): Mode {
  return activity.modes?.[mode - 1] ?? { duration: activity.duration ?? 0, uses: activity.uses };
}

/** A resource may be called "constructor", so inherited fields must not count. */
export function amountOf({ uses = {} }: Mode, resource: string): number {
  return Object.hasOwn(uses, resource) ? uses[resource]! : 0;
}

/** Whether any activity has a choice. */
export const hasModes = ({ activities }: { activities: readonly Activity[] }) =>
  activities.some(({ modes }) => (modes?.length ?? 0) > 1);
