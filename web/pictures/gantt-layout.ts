import type { LinkType } from "../../wasm/types/common.ts";
import { arrowhead, type Point } from "./shapes.ts";

export interface GanttRow {
  /** Unique in the chart. */
  id: string;
  /** The id by default. */
  label?: string;
  /** Follows the label where there is room. */
  name?: string;
  /** Whose colour and highlight it takes; the id by default. */
  activity?: string;
  /** A row without times has no bar yet. With equal times it is a milestone. */
  start?: number;
  finish?: number;
  /** A hatched stretch runs on from `finish` to here. */
  paddedUntil?: number;
  /** A thin line runs on from `finish` to here. */
  floatUntil?: number;
  /** Rows of one group must be neighbours; they get this heading. */
  group?: string;
  /** Written in the bar where it fits, such as its mode. */
  text?: string;
  tone?: "critical" | "active" | "muted" | "faulty";
}

export interface GanttLink {
  from: string;
  to: string;
  type?: LinkType;
  tone?: "critical" | "faulty";
}

/** A line of the chart: a row, or the heading of a group with the time that it spans. */
export type GanttLine = { row: GanttRow } | { heading: string; start: number; finish: number };

export function ganttLines(rows: readonly GanttRow[]): GanttLine[] {
  const lines: GanttLine[] = [];
  let group: { heading: string; start: number; finish: number } | undefined;
  for (const row of rows) {
    if (row.group !== group?.heading) {
      group =
        row.group === undefined ? undefined : { heading: row.group, start: Infinity, finish: 0 };
      if (group) lines.push(group);
    }
    if (group) {
      group.start = Math.min(group.start, row.start ?? Infinity);
      group.finish = Math.max(group.finish, row.paddedUntil ?? row.finish ?? 0);
    }
    lines.push({ row });
  }
  return lines;
}

/** A bar's ends and the height of its middle. */
export interface BarSpot {
  left: number;
  right: number;
  y: number;
}

/**
 * A link's elbows. It drops onto the top or bottom of the later bar where it can, and otherwise
 * comes round to that bar's end through the gap between the rows.
 */
export function linkRoute(from: BarSpot, to: BarSpot, type: LinkType, pitch: number) {
  const out = type[0] === "F" ? 1 : -1;
  const inward = type[1] === "S" ? 1 : -1;
  const start = out > 0 ? from.right : from.left;
  const end = inward > 0 ? to.left : to.right;
  const down = Math.sign(to.y - from.y);
  const landing = end + inward * Math.min(5, (to.right - to.left) / 2);
  let points: Point[];
  if ((landing - start) * out > 0 && inward === out) {
    points = [
      { x: landing, y: from.y },
      { x: landing, y: to.y - down * pitch * 0.33 },
    ];
  } else if (inward !== out) {
    const turn = out * Math.max(out * start + 7, out * end + 9);
    points = [
      { x: turn, y: from.y },
      { x: turn, y: to.y },
      { x: end, y: to.y },
    ];
  } else {
    const [turn, lane, back] = [start + 6 * out, to.y - (down * pitch) / 2, end - 9 * inward];
    points = [
      { x: turn, y: from.y },
      { x: turn, y: lane },
      { x: back, y: lane },
      { x: back, y: to.y },
      { x: end, y: to.y },
    ];
  }
  return {
    line: `M${start},${from.y}${points.map((point) => `L${point.x},${point.y}`).join("")}`,
    head: arrowhead(points.at(-2)!, points.at(-1)!, 5.5),
  };
}

/** The multiple of `step` nearest to `time`, from 0 up, without the noise of binary fractions. */
export const snap = (time: number, step: number) =>
  Math.max(0, Number((Math.round(time / step) * step).toPrecision(14)));
