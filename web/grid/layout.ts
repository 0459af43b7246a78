// The grid's geometry, in pixels, and the part of it that is drawn.
import type { RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Column } from "./column.ts";

export const ROW_HEIGHT = 33;
export const GUTTER = 40;
const EM = 14;
const SAMPLE_ROWS = 60;
/** Tables up to this size are drawn whole, so that the browser's search and print see them. */
const WHOLE = { rows: 60, columns: 24, printedRows: 1000 };

export interface Layout {
  widths: number[];
  /** Where each column starts, and the last one ends. */
  edges: number[];
  template: string;
}

export function layOut<Row>(
  rows: readonly Row[],
  columns: Column<Row>[],
  ids: ReadonlySet<string>,
): Layout {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const edges = [GUTTER];
  const tracks = columns.map((column) => {
    const { kind = "text", header, isId } = column;
    const texts =
      kind === "tick" ? [] : sample.map((row, index) => column.format(row, { index, ids }));
    const content = Math.max(0, ...texts.map((text) => text.length)) * 0.56 + 1.4;
    const least = Math.max(column.width ?? 3, Math.min(header.length * 0.54 + 1.2, 8));
    const stretches = kind === "text" && !isId;
    const width = Math.ceil(EM * Math.max(least, Math.min(content, stretches ? 0 : 10)));
    edges.push(edges.at(-1)! + width);
    const share = stretches ? Math.round(Math.max(least, Math.min(content, 24))) : 0.01;
    return `minmax(${width}px, ${share}fr)`;
  });
  const widths = columns.map((_, index) => edges[index + 1]! - edges[index]!);
  const template = tracks.join(" ");
  const stretched = /\b[1-9]\d*fr/.test(template.replaceAll("0.01fr", ""));
  return {
    widths,
    edges,
    template: `${GUTTER}px ${stretched ? template : template.replaceAll("0.01fr", "1fr")}`,
  };
}

/** The indices from `first` to before `end`, with some that are drawn wherever they are. */
function span(first: number, end: number, count: number, always: number[]): number[] {
  const indices = new Set(always.filter((index) => index >= 0 && index < count));
  for (let index = Math.max(0, first); index < Math.min(end, count); index++) indices.add(index);
  return [...indices].sort((a, b) => a - b);
}

/** The rows and columns in or near view. The cursor's stay drawn, so that it keeps the focus. */
export function useWindow(
  scroller: RefObject<HTMLElement | null>,
  rowCount: number,
  { edges, widths }: Layout,
  cursor: { row: number; column: number },
) {
  const [[top, left], setCorner] = useState<[number, number]>([0, 0]);
  const [printing, setPrinting] = useState(false);
  useEffect(() => {
    const toggle = (event: Event) => setPrinting(event.type === "beforeprint");
    const events = ["beforeprint", "afterprint"];
    events.forEach((name) => addEventListener(name, toggle));
    return () => events.forEach((name) => removeEventListener(name, toggle));
  }, []);

  const allRows = rowCount <= (printing ? WHOLE.printedRows : WHOLE.rows);
  const allColumns = widths.length <= WHOLE.columns;
  const rowsInView = Math.ceil(Math.min(innerHeight, 700) / ROW_HEIGHT);
  const right = left + (scroller.current?.clientWidth ?? 800) + 200;
  const columnAt = (x: number) => edges.findLastIndex((edge) => edge <= x);
  return {
    rows: allRows
      ? span(0, rowCount, rowCount, [])
      : span(top - 4, top + rowsInView + 8, rowCount, [cursor.row]),
    columns: allColumns
      ? span(0, widths.length, widths.length, [])
      : span(columnAt(left - 100), columnAt(right) + 1, widths.length, [0, cursor.column]),
    onScroll() {
      const { scrollTop, scrollLeft } = scroller.current!;
      const row = allRows ? 0 : Math.floor(scrollTop / ROW_HEIGHT / 4) * 4;
      const x = allColumns ? 0 : Math.floor(scrollLeft / 100) * 100;
      if (row !== top || x !== left) setCorner([row, x]);
    },
  };
}
