// Activities round a circle, with a line for each pair on show.
import type { ComponentChildren } from "preact";
import { useHighlight } from "../app/highlight.tsx";
import { Drawing } from "../pictures/drawing.tsx";
import { useFrame } from "../pictures/frame.ts";
import { useActivityMarks } from "../pictures/marks.ts";
import type { Point } from "../pictures/shapes.ts";
import { clip, SMALL, widest } from "../pictures/text.ts";

export interface RingLine {
  ends: [string, string];
  tone: "faint" | "chosen" | "part" | "cycle";
  width: number;
  label?: string;
}

interface RingProps {
  label: string;
  order: readonly string[];
  /** Later ones are drawn on top. */
  lines: readonly RingLine[];
  /** Activities to ring. */
  marked?: ReadonlySet<string>;
}

/** With more lines than this, only those of the activity pointed at are labelled. */
const MOST_LABELS = 28;
/** With more activities, straight lines between near ones would vanish into the rim. */
const MOST_STRAIGHT = 14;

function layOut(order: readonly string[], width: number) {
  const size = Math.min(width, order.length <= 6 ? 300 : order.length <= 20 ? 380 : 560);
  const spacing = (Math.PI * (size - 40)) / order.length;
  const text = Math.min(widest(order, SMALL, true), 64);
  const wanted = Math.max(15, text / 2 + 5);
  const ids = 2 * wanted + 6 <= spacing ? "inside" : spacing >= 13 ? "outside" : "none";
  const dot = ids === "inside" ? wanted : Math.max(1.2, Math.min(6, spacing / 2 - 1));
  const radius = size / 2 - dot - 6 - (ids === "outside" ? text + 4 : 0);
  const angle = (place: number) => (2 * Math.PI * (place + 0.5)) / order.length - Math.PI / 2;
  const at = (place: number) => ({
    x: radius * Math.cos(angle(place)),
    y: radius * Math.sin(angle(place)),
  });
  return { size, ids, dot, text, angle, at };
}

/** A quadratic curve, and its point at `t`. A label off the middle misses those of crossing lines. */
function chord(from: Point, to: Point, apart: number, count: number) {
  const pull = count <= MOST_STRAIGHT || apart === 1 ? 1 : Math.max(0.3, 0.9 - (3 * apart) / count);
  const bend = { x: ((from.x + to.x) / 2) * pull, y: ((from.y + to.y) / 2) * pull };
  const t = apart === 1 ? 0.5 : 2 * apart === count ? 0.36 : 0.44;
  const along = (axis: "x" | "y") =>
    (1 - t) ** 2 * from[axis] + 2 * t * (1 - t) * bend[axis] + t ** 2 * to[axis];
  const [start, control, end] = [from, bend, to].map(
    ({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`,
  );
  return { d: `M${start}Q${control} ${end}`, x: along("x"), y: along("y") };
}

export function Ring({ label, order, lines, marked }: RingProps) {
  const { width } = useFrame();
  const { lit } = useHighlight();
  const marks = useActivityMarks();
  const { size, ids, dot, text, angle, at } = layOut(order, width);
  const places = new Map(order.map((id, place) => [id, place]));
  const labelled = lines.filter((line) => line.label).length <= MOST_LABELS && ids !== "none";
  const labels: ComponentChildren[] = [];
  const paths = lines.map(({ ends, tone, width, label }) => {
    const [a, b] = ends.map((id) => places.get(id)!).sort((p, q) => p - q) as [number, number];
    const [from, to] = 2 * (b - a) <= order.length ? [a, b] : [b, a];
    const apart = Math.min(b - a, order.length - (b - a));
    const { d, x, y } = chord(at(from), at(to), apart, order.length);
    const touched = ends.some((id) => lit.has(id));
    if (label && (lit.size > 0 ? touched : labelled)) {
      labels.push(
        <text
          class={`pic-small pic-middle pic-halo ${tone === "faint" ? "pic-quiet" : "pic-bold"}`}
          x={x}
          y={y + 4}
        >
          {label}
        </text>,
      );
    }
    const dimmed = lit.size > 0 && !touched;
    return (
      <path
        class={`arrange-pair arrange-${tone}`}
        d={d}
        stroke-width={width}
        opacity={dimmed ? 0.15 : undefined}
      />
    );
  });
  return (
    <Drawing width={width} height={size} label={label}>
      <g transform={`translate(${width / 2} ${size / 2})`}>
        {paths}
        {order.map((id, place) => {
          const { x, y } = at(place);
          const flipped = x < 0;
          const turn = (angle(place) * 180) / Math.PI + (flipped ? 180 : 0);
          return (
            <g key={id} transform={`translate(${x.toFixed(1)} ${y.toFixed(1)})`}>
              <g {...marks(id, "pic-node pic-middle")}>
                <title>{id}</title>
                {marked?.has(id) && (
                  <circle
                    class="arrange-pair arrange-cycle"
                    r={dot * 1.15 + 1.5}
                    stroke-width={Math.min(2, dot)}
                  />
                )}
                <circle class="pic-shape" r={dot} />
                {ids === "inside" && (
                  <text class="pic-small pic-bold" y={4}>
                    {clip(id, text, SMALL, true)}
                  </text>
                )}
              </g>
              {ids === "outside" && (
                <text
                  class={flipped ? "pic-small pic-end" : "pic-small"}
                  transform={`rotate(${turn})`}
                  x={(flipped ? -1 : 1) * (dot + 5)}
                  y={4}
                >
                  {clip(id, text, SMALL)}
                </text>
              )}
            </g>
          );
        })}
        <g class="pic-inert">{labels}</g>
      </g>
    </Drawing>
  );
}
