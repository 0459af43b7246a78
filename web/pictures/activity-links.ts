// An instance's `after` lists as the links of a picture, and the edits that a picture makes to them.
import { idOf } from "../../wasm/files/links-text.ts";
import type { Link, LinkType } from "../../wasm/types/index.ts";
import { withField } from "../grid/columns.ts";

interface Linked {
  id: string;
  after?: Link[];
}

export interface TypedLink {
  from: string;
  to: string;
  type: LinkType;
  /** "SS+2"; absent on a plain link. */
  label?: string;
}

export function linksOf(activities: readonly Linked[]): TypedLink[] {
  return activities.flatMap((activity) =>
    (activity.after ?? []).map((link) => {
      const { id, type = "FS", lag = 0 } = typeof link === "string" ? { id: link } : link;
      const label = `${type}${lag > 0 ? "+" : ""}${lag || ""}`;
      return { from: id, to: activity.id, type, label: label === "FS" ? undefined : label };
    }),
  );
}

export function withLink<A extends Linked>(
  activities: readonly A[],
  from: string,
  to: string,
): A[] {
  return activities.map((activity) =>
    activity.id !== to || activity.after?.some((link) => idOf(link) === from)
      ? activity
      : { ...activity, after: [...(activity.after ?? []), from] },
  );
}

export function withoutLink<A extends Linked>(
  activities: readonly A[],
  from: string,
  to: string,
): A[] {
  return activities.map((activity) => {
    if (activity.id !== to) return activity;
    const after = activity.after?.filter((link) => idOf(link) !== from);
    return withField(activity, "after", after?.length ? after : undefined);
  });
}
