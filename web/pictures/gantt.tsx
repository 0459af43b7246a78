import { scaleLinear } from "d3-scale";
import { useMemo } from "preact/hooks";
import { BottomAxis, type Rule, Rules, type Scale, ticksAcross } from "./axes.tsx";
import { Drawing } from "./drawing.tsx";
import { extent } from "./extent.ts";
import { Figure, type FigureOptions } from "./figure.tsx";
import { useFrame } from "./frame.ts";
import { Bar, MILESTONE_RADIUS, RowLabel } from "./gantt-bar.tsx";
import { type MoveOptions, useBarDrag } from "./gantt-drag.ts";
import { ganttLegend, ganttTable, profileTables } from "./gantt-key.ts";
import {
  type GanttLine,
  ganttLines,
  type GanttLink,
  type GanttRow,
  linkRoute,
} from "./gantt-layout.ts";
import { useActivityMarks } from "./marks.ts";
import { type Profile, ProfileDrawing } from "./profile.tsx";
import { SCROLL_BAR, Scroller } from "./scroller.tsx";
import { clip, FONT, widest } from "./text.ts";

export type { GanttLink, GanttRow, Profile };

export interface GanttProps extends FigureOptions, MoveOptions {
  rows: readonly GanttRow[];
  links?: readonly GanttLink[];
  /** Drawn under the bars, on the same time axis. */
  profiles?: readonly Profile[];
  /** Upright lines, such as a horizon. */
  rules?: readonly Rule[];
  /** A time that the axis must reach, which keeps it still from step to step. */
  end?: number;
  timeUnit?: string;
  /** What the legend calls the padding and the float. */
  paddingLabel?: string;
  floatLabel?: string;
}

const MOST_HEIGHT = 720;
const MOST_LINKS_DRAWN = 400;

interface LinksProps {
  links: readonly GanttLink[];
  spots: Map<string, { row: GanttRow; y: number }>;
  x: Scale;
  pitch: number;
}

/** Draws the links whose ends are both among `spots`. */
function Links({ links, spots, x, pitch }: LinksProps) {
  const spotOf = (id: string) => {
    const { row, y } = spots.get(id)!;
    const reach = row.start === row.finish ? MILESTONE_RADIUS : 0;
    return { left: x(row.start!) - reach, right: x(row.paddedUntil ?? row.finish!) + reach, y };
  };
  const drawn = links.filter((link) =>
    [link.from, link.to].every((id) => spots.get(id)?.row.start !== undefined),
  );
  return (
    <g class="pic-inert pic-thin">
      {drawn
        .sort((a, b) => Number(!!a.tone) - Number(!!b.tone))
        .slice(-MOST_LINKS_DRAWN)
        .map((link) => {
          const route = linkRoute(spotOf(link.from), spotOf(link.to), link.type ?? "FS", pitch);
          return (
            <g class={`pic-link pic-${link.tone ?? "plain"}`}>
              <path class="pic-wire" d={route.line} />
              <path class="pic-head" d={route.head} />
            </g>
          );
        })}
    </g>
  );
}

function Heading({
  line,
  x,
  y,
  width,
}: {
  line: Exclude<GanttLine, { row: GanttRow }>;
  x: Scale;
  y: number;
  width: number;
}) {
  return (
    <>
      <rect class="pic-band" y={y - 11} width={width} height={22} rx={4} />
      {line.start < line.finish && (
        <path class="pic-span" d={`M${x(line.start)},${y + 14}v-4H${x(line.finish)}v4`} />
      )}
      <text class="pic-bold" x={6} y={y + 4}>
        {clip(line.heading, width - 12, FONT, true)}
      </text>
    </>
  );
}

function GanttDrawing(props: GanttProps) {
  const { rows, links = [], profiles = [], rules = [], onMove } = props;
  const frame = useFrame();
  const mark = useActivityMarks();
  const drag = useBarDrag(props);
  const lines = useMemo(() => ganttLines(rows), [rows]);
  const [indent, names, last] = useMemo(
    () => [
      widest(
        rows.map((row) => row.label ?? row.id),
        FONT,
        true,
      ),
      widest(rows.map((row) => row.name ?? "")),
      extent(
        [0, ...rows.flatMap((row) => [row.finish ?? 0, row.paddedUntil ?? 0, row.floatUntil ?? 0])],
        0,
      )[1],
    ],
    [rows],
  );
  const pitch = onMove ? 34 : lines.length > 18 ? 21 : 27;
  const top = rules.length > 0 ? 16 : 2;
  const height = top + lines.length * pitch + 2;
  const width = frame.width - (height > MOST_HEIGHT && !frame.whole ? SCROLL_BAR : 0);
  const room = Math.min(indent + (names && names + 7), width * (width < 480 ? 0.3 : 0.27));
  const end =
    drag.frozenEnd ??
    (Math.max(last * (onMove ? 1.15 : 1), props.end ?? 0, ...rules.map((rule) => rule.x ?? 0)) ||
      1);
  const x = scaleLinear([0, end], [Math.max(34, room + 16), width - 14]);
  const ticks = ticksAcross(x, end >= 5);
  const middleOf = (index: number) => top + (index + 0.5) * pitch;
  const active = lines.findIndex((line) => "row" in line && line.row.tone === "active");
  const follow =
    active < 0 ? undefined : { x: 0, y: middleOf(active) - pitch, width: 0, height: 2 * pitch };

  const drawBetween = (from: number, to: number) => {
    const first = Math.max(0, Math.floor(from / pitch) - 1);
    const shown = lines
      .slice(first, Math.ceil(to / pitch))
      .map((line, i) => ({ line, y: middleOf(first + i) }));
    const spots = new Map(
      shown.flatMap(({ line, y }) =>
        "row" in line ? [[line.row.id, { row: drag.held(line.row), y }] as const] : [],
      ),
    );
    return (
      <Drawing
        width={width}
        height={height}
        label={`${props.title}: ${rows.length} activities`}
        interactive={!!onMove}
      >
        <path
          class="pic-grid"
          d={ticks.map((tick) => `M${x(tick.value)},${top}V${height}`).join("")}
        />
        <g>
          {shown.map(
            ({ line, y }) => "heading" in line && <Heading line={line} x={x} y={y} width={width} />,
          )}
        </g>
        <Links links={links} spots={spots} x={x} pitch={pitch} />
        <g>
          {[...spots.values()].map(({ row, y }) => (
            <g
              key={row.id}
              {...mark(row.activity ?? row.id, `pic-bar pic-${row.tone ?? "plain"}`)}
              {...(onMove && row.start !== undefined && drag.slider(row, end, x.invert))}
            >
              <rect class="pic-hit pic-row" y={y - pitch / 2} width={width} height={pitch} rx={4} />
              <RowLabel row={row} y={y} room={room} indent={Math.min(indent, 30)} />
              <Bar row={row} x={x} y={y} height={Math.round(pitch * 0.66)} />
            </g>
          ))}
        </g>
        <Rules rules={rules} x={x} y={scaleLinear().range([0, height])} />
      </Drawing>
    );
  };
  const axis = (label?: string) => (
    <Drawing width={width} height={label ? 40 : 22}>
      <BottomAxis scale={x} ticks={ticks} y={1} label={label} />
    </Drawing>
  );
  return (
    <div class={onMove && "pic-draggable"}>
      <Scroller
        label={props.title}
        width={width}
        height={height}
        mostHeight={MOST_HEIGHT}
        follow={follow}
      >
        {drawBetween}
      </Scroller>
      {profiles.length > 0 && axis()}
      {profiles.map((profile) => (
        <ProfileDrawing profile={profile} x={x} ticks={ticks} width={width} />
      ))}
      {axis(props.timeUnit ? `Time in ${props.timeUnit}` : "Time")}
    </div>
  );
}

/** Bars over time, with the resources' profiles under them. */
export function Gantt(props: GanttProps) {
  const legend = [...ganttLegend(props), ...(props.legend ?? [])];
  return (
    <Figure
      table={() => ganttTable(props)}
      moreTables={() => profileTables(props)}
      {...props}
      legend={legend}
    >
      <GanttDrawing {...props} />
    </Figure>
  );
}
