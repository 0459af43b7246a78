import type { Size } from "./network-geometry.ts";
import { grown } from "./shapes.ts";
import { clip, FONT, SMALL, widest, wrap } from "./text.ts";

/** `critical`: a heavy outline. `active`: ringed, for the subject of a step. `muted`: faded. */
export type Tone = "critical" | "active" | "muted";

/** Two small figures at the left and the right. Hidden ones keep their room, so nothing moves. */
export interface Corners {
  left: string;
  right: string;
  hidden?: boolean;
}

export interface NetworkNode {
  id: string;
  /** The id by default. */
  label?: string;
  /** Smaller text under the label, such as a name. */
  detail?: string;
  top?: Corners;
  bottom?: Corners & { middle?: string };
  tone?: Tone;
  /** Whose colour and highlight it takes: the id by default, and nobody's if null. */
  activity?: string | null;
}

const MOST_LABEL = 110;
const MOST_DETAIL = 78;
const LINE = 13;

const cornerTexts = (corners?: Corners) => (corners ? [corners.left, corners.right] : []);

/** The one size that holds any of the nodes. */
export function nodeSize(nodes: readonly NetworkNode[]): Size {
  const label = Math.min(
    MOST_LABEL,
    widest(
      nodes.map((node) => node.label ?? node.id),
      FONT,
      true,
    ),
  );
  const corner = widest(
    nodes.flatMap((node) => [node.top, node.bottom].flatMap(cornerTexts)),
    SMALL,
  );
  const middle = widest(
    nodes.map((node) => node.bottom?.middle ?? ""),
    SMALL,
  );
  const detail = widest(
    nodes.map((node) => node.detail ?? ""),
    SMALL,
  );
  const row = Math.max(label, middle) + (corner > 0 ? 2 * corner + 12 : 0);
  const inner = Math.max(22, row, Math.min(MOST_DETAIL, detail));
  const lines = detail === 0 ? 0 : detail > inner ? 2 : 1;
  const footer = nodes.some((node) => node.bottom) ? LINE + 3 : 0;
  return {
    width: Math.ceil(inner) + 12,
    height: (lines + footer ? 25 : 32) + lines * LINE + footer,
  };
}

function CornerTexts({
  corners,
  y,
  width,
}: {
  corners?: NetworkNode["bottom"];
  y: number;
  width: number;
}) {
  if (!corners || corners.hidden) return null;
  return (
    <g class="pic-small">
      <text x={6} y={y}>
        {corners.left}
      </text>
      {corners.middle && (
        <text class="pic-middle" x={width / 2} y={y}>
          {corners.middle}
        </text>
      )}
      <text class="pic-end" x={width - 6} y={y}>
        {corners.right}
      </text>
    </g>
  );
}

/** A node's box and texts, with its top left corner at the origin. */
export function NodeFace({ node, size }: { node: NetworkNode; size: Size }) {
  const { width, height } = size;
  const room = Math.floor((height - 25 - (node.bottom ? LINE + 3 : 0)) / LINE);
  const lines = node.detail ? wrap(node.detail, width - 10, Math.max(1, room), SMALL) : [];
  const spare = ((room - lines.length) * LINE) / 2;
  const label = node.top || node.bottom ? 16.5 : (height - lines.length * LINE) / 2 + 4.5;
  return (
    <>
      <title>{[node.label ?? node.id, node.detail].filter(Boolean).join(", ")}</title>
      <rect class="pic-halo-ring pic-focus" {...grown({ x: 0, y: 0, ...size }, 4)} rx={11} />
      <rect class="pic-shape" width={width} height={height} rx={7} />
      <text class="pic-bold pic-middle" x={width / 2} y={label}>
        {clip(node.label ?? node.id, MOST_LABEL, FONT, true)}
      </text>
      {lines.map((line, i) => (
        <text
          class="pic-small pic-middle"
          x={width / 2}
          y={label + (node.top ? spare : 0) + (i + 1) * LINE + 1}
        >
          {line}
        </text>
      ))}
      <CornerTexts corners={node.top} y={16} width={width} />
      {node.bottom && <path class="pic-divider" d={`M0,${height - 17}H${width}`} />}
      <CornerTexts corners={node.bottom} y={height - 4.5} width={width} />
    </>
  );
}
