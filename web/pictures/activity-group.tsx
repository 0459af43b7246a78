import type { SVGAttributes } from "preact";
import { useActivityMarks } from "./marks.ts";

type GroupProps = Omit<SVGAttributes<SVGGElement>, "class"> & { activity?: string; class: string };

/** A group with an activity's marks. Pointing redraws only this, not the picture around it. */
export function ActivityGroup({ activity, class: classes, ...rest }: GroupProps) {
  return <g {...useActivityMarks()(activity, classes)} {...rest} />;
}
