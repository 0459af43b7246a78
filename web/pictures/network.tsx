import { useMemo } from "preact/hooks";
import { formatNumber } from "../ui/format.ts";
import { Drawing } from "./drawing.tsx";
import { extent } from "./extent.ts";
import { Figure, type FigureOptions } from "./figure.tsx";
import { useFrame } from "./frame.ts";
import type { Arc } from "./layers.ts";
import { type LinkHandlers, useLinkEditing } from "./link-editing.ts";
import { useActivityMarks } from "./marks.ts";
import { circleGeometry, directRoute, layeredGeometry, type Route } from "./network-geometry.ts";
import { type NetworkNode, NodeFace, nodeSize, type Tone } from "./network-node.tsx";
import { useRovingButtons } from "./roving.ts";
import { SCROLL_BAR, Scroller } from "./scroller.tsx";
import { SMALL, widest } from "./text.ts";
import { useLayers } from "./use-layers.ts";

export type { NetworkNode };

export interface NetworkLink {
  from: string;
  to: string;
  label?: string;
  /** The heaviest link is drawn thickest, and the others in proportion. */
  weight?: number;
  tone?: Tone;
  dashed?: boolean;
}

export interface NetworkProps extends FigureOptions, LinkHandlers {
  nodes: readonly NetworkNode[];
  links: readonly NetworkLink[];
  /** Links drawn on top, which leave the layout as it is. */
  overlay?: readonly NetworkLink[];
  /** `circle` sets the nodes clockwise in their given order. */
  layout?: "layers" | "circle";
  undirected?: boolean;
  /** Written on the link that the user is pointing at. */
  pairLabel?: string;
}

const MOST_HEIGHT = 760;
const MOST_LINKS_DRAWN = 2500;

const thickness = (link: NetworkLink, heaviest: number) =>
  link.weight === undefined ? undefined : 1 + (5 * link.weight) / (heaviest || 1);

function Wire(props: { link: NetworkLink; route: Route; width?: number; onSelect?: () => void }) {
  const { link, route, width, onSelect } = props;
  return (
    <g class={`pic-link pic-${link.tone ?? "plain"}`}>
      <path
        class={`pic-wire ${link.dashed ? "pic-dashed" : ""}`}
        d={route.line}
        style={{ strokeWidth: width }}
      />
      {route.head && <path class="pic-head" d={route.head} />}
      {onSelect && <path class="pic-hit pic-reach" d={route.line} onClick={onSelect} />}
    </g>
  );
}

function useNetworkGeometry({ nodes, links: given, layout }: NetworkProps) {
  const { width } = useFrame();
  const indexOf = useMemo(() => new Map(nodes.map((node, index) => [node.id, index])), [nodes]);
  const known = (link: NetworkLink) =>
    link.from !== link.to && indexOf.has(link.from) && indexOf.has(link.to);
  const links = useMemo(() => given.filter(known), [given, indexOf]);
  const pairs = useMemo(
    () => links.map((link): Arc => [indexOf.get(link.from)!, indexOf.get(link.to)!]),
    [links],
  );
  // Steps change tones and labels but not the shape, and must not lay the network out again.
  const arcs = useMemo(() => pairs, [useMemo(() => pairs.join(";"), [pairs])]);
  const layers = useLayers(nodes.length, arcs, layout !== "circle");
  const size = useMemo(() => nodeSize(nodes), [nodes]);
  const gap = useMemo(
    () =>
      26 +
      widest(
        links.map((link) => link.label ?? ""),
        SMALL,
      ) *
        0.7,
    [links],
  );
  const geometry = useMemo(() => {
    const fit = (room: number) =>
      layout === "circle"
        ? circleGeometry(nodes.length, arcs, size, room)
        : layeredGeometry(layers, arcs, size, room, gap);
    const full = fit(width - 1);
    return full.height * full.zoom > MOST_HEIGHT ? fit(width - SCROLL_BAR) : full;
  }, [layers, size.width, size.height, width, gap]);
  return {
    geometry,
    size,
    links,
    known,
    centreOf: (id: string) => geometry.centres[indexOf.get(id)!]!,
    indexOf,
  };
}

function hintFor({ onLink, onUnlink }: LinkHandlers, from?: string) {
  const verb = onLink && onUnlink ? "add or remove" : onLink ? "add" : onUnlink ? "remove" : "try";
  if (from === undefined) return `Choose one activity and then another to ${verb} a link.`;
  return `${from} is chosen. Now choose the other end, or ${from} again to cancel.`;
}

function NetworkDrawing(props: NetworkProps) {
  const { nodes, overlay = [], undirected, onLink, onUnlink, onPair } = props;
  const { geometry, size, links, known, centreOf, indexOf } = useNetworkGeometry(props);
  const { width, height, zoom } = geometry;
  const mark = useActivityMarks();
  const button = useRovingButtons(nodes.length);
  const editable = !!(onLink ?? onUnlink ?? onPair);
  const find = (from: string, to: string) =>
    links.findIndex((link) => link.from === from && link.to === to);
  const editing = useLinkEditing(
    props,
    (id) => indexOf.has(id),
    (from, to) => find(from, to) >= 0,
  );
  const marked = editing.pair ?? editing.selected;
  const doomed = marked ? find(marked.from, marked.to) : -1;
  const trial: NetworkLink[] =
    editing.pair && doomed < 0
      ? [{ ...editing.pair, tone: "active", dashed: true, label: props.pairLabel }]
      : [];
  const heaviest = extent(
    [...links, ...overlay].map((link) => link.weight ?? 0),
    0,
  )[1];
  const headOf = (link: NetworkLink) =>
    undirected ? 0 : 6.5 + (thickness(link, heaviest) ?? (link.tone === "critical" ? 2 : 1));

  const wiresBetween = (top: number, bottom: number) => {
    const crosses = ({ from, to }: NetworkLink) =>
      Math.max(centreOf(from).y, centreOf(to).y) >= top &&
      Math.min(centreOf(from).y, centreOf(to).y) <= bottom;
    const laid = [...links.keys()]
      .filter((index) => crosses(links[index]!))
      .sort((a, b) => Number(links[b]!.tone === "critical") - Number(links[a]!.tone === "critical"))
      .slice(0, MOST_LINKS_DRAWN)
      .reverse()
      .map((index) => {
        const link = links[index]!;
        const shown =
          index === doomed
            ? { ...link, tone: "active" as const, label: props.pairLabel ?? link.label }
            : link;
        const select = onUnlink && (() => (editing.cancel(), editing.select(link)));
        return { link: shown, route: geometry.route(index, headOf(link)), select };
      });
    const bow = props.layout === "circle" ? 0 : 0.15;
    const added = [...overlay, ...trial].filter(known).map((link) => ({
      link,
      route: directRoute(centreOf(link.from), centreOf(link.to), size, bow, headOf(link)),
      select: undefined,
    }));
    return { laid, added };
  };

  const drawNode = (node: NetworkNode, index: number) => (
    <g
      key={node.id}
      transform={`translate(${centreOf(node.id).x - size.width / 2} ${centreOf(node.id).y - size.height / 2})`}
      {...mark(
        node.activity === null ? undefined : (node.activity ?? node.id),
        `pic-node pic-${node.id === editing.from ? "active" : (node.tone ?? "plain")}`,
      )}
      {...(editable && {
        ...button(index, () => editing.press(node.id)),
        ...editing.listeners(node.id),
        "aria-label": [node.label ?? node.id, node.detail].filter(Boolean).join(", "),
        "aria-pressed": node.id === editing.from,
      })}
    >
      <NodeFace node={node} size={size} />
    </g>
  );

  const cross = editing.selected && doomed >= 0 ? geometry.route(doomed, 0).middle : undefined;
  const drawWire = ({ link, route, select }: ReturnType<typeof wiresBetween>["laid"][number]) => (
    <Wire link={link} route={route} width={thickness(link, heaviest)} onSelect={select} />
  );
  return (
    <div class="pic-network">
      <Scroller
        label={props.title}
        width={width * zoom}
        height={height * zoom}
        mostHeight={MOST_HEIGHT}
      >
        {(from, to) => {
          const [top, bottom] = [from / zoom, to / zoom];
          const { laid, added } = wiresBetween(top, bottom);
          const inView = (id: string) => centreOf(id).y >= top && centreOf(id).y <= bottom;
          return (
            <Drawing
              width={width}
              height={height}
              zoom={zoom}
              label={`${props.title}: ${nodes.length} nodes and ${links.length} links`}
              interactive={editable}
              onKeyDown={(event) => event.key === "Escape" && editing.cancel()}
              onClick={(event) => event.target === event.currentTarget && editing.cancel()}
            >
              <g>{laid.map(drawWire)}</g>
              <g>{nodes.map((node, index) => inView(node.id) && drawNode(node, index))}</g>
              <g class="pic-inert">{added.map(drawWire)}</g>
              <g class="pic-small pic-middle pic-inert">
                {[...laid, ...added].map(
                  ({ link, route }) =>
                    link.label && (
                      <text
                        class={`pic-halo ${link.tone === "active" ? "pic-bold" : ""}`}
                        x={route.middle.x}
                        y={route.middle.y + 4}
                      >
                        {link.label}
                      </text>
                    ),
                )}
              </g>
              {cross && (
                <g
                  class="pic-hit pic-remove"
                  transform={`translate(${cross.x} ${cross.y})`}
                  onClick={() => editing.toggle(marked!.from, marked!.to)}
                >
                  <title>Remove this link</title>
                  <circle r={13} />
                  <path d="M-4,-4l8,8m0,-8l-8,8" />
                </g>
              )}
            </Drawing>
          );
        }}
      </Scroller>
      {links.length > MOST_LINKS_DRAWN && (
        <p class="figure-hint">
          At most {formatNumber(MOST_LINKS_DRAWN)} links are drawn at a time; the table has them
          all.
        </p>
      )}
      {editable && (
        <p class="figure-hint" aria-live="polite">
          {hintFor(props, editing.from)}
        </p>
      )}
    </div>
  );
}

function networkTable({ nodes, links, overlay = [], undirected }: NetworkProps) {
  const targets = new Map(nodes.map((node): [string, string[]] => [node.id, []]));
  const labels = new Map(nodes.map((node) => [node.id, node.label ?? node.id]));
  for (const { from, to, label, weight, tone } of [...links, ...overlay]) {
    const notes = [label ?? (weight && formatNumber(weight)), tone === "critical" && tone].filter(
      Boolean,
    );
    targets.get(from)?.push(`${labels.get(to)}${notes.length > 0 ? ` (${notes.join(", ")})` : ""}`);
  }
  return {
    columns: ["Node", "Detail", undirected ? "Joined to" : "Leads to"],
    rows: nodes.map((node) => [labels.get(node.id), node.detail, targets.get(node.id)!.join(", ")]),
  };
}

/** Nodes and their links, in ranks or round a circle. */
export function NetworkDiagram(props: NetworkProps) {
  return (
    <Figure table={() => networkTable(props)} {...props}>
      <NetworkDrawing {...props} />
    </Figure>
  );
}
