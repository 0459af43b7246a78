// Blocks of cells as spreadsheets put them on the clipboard: tabs, line breaks and double quotes.
import { recognise, type HeaderKind } from "../../wasm/files/table/roles.ts";
import type { Cell, CellEdit } from "./edits.ts";

const CELL = /(?:"((?:[^"]|"")*)"(?=[\t\r\n]|$)|([^\t\r\n]*))(\t|\r\n?|\n|$)/y;

export function readBlock(text: string): string[][] {
  const block: string[][] = [[]];
  const trimmed = text.replace(/(\r\n?|\n)$/, "");
  for (CELL.lastIndex = 0; ;) {
    const [, quoted, plain, end] = CELL.exec(trimmed)!;
    block.at(-1)!.push(plain ?? quoted!.replaceAll('""', '"'));
    if (end === "") return block;
    if (end !== "\t") block.push([]);
  }
}

export function writeBlock(block: string[][]): string {
  const write = (text: string) =>
    /["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  return block.map((cells) => cells.map(write).join("\t")).join("\n");
}

/** The column under each text of a line, or nothing where the line is no row of headers. */
function columnsNamed(
  texts: string[],
  kinds: (HeaderKind | undefined)[],
  headers: string[],
): number[] | undefined {
  const known = headers.map((header) => header.toLowerCase());
  const knownKinds = headers.map((header) => recognise(header)?.kind);
  const named = texts.map((text, at) => {
    const kind = kinds[at] === "thing" ? (kinds.includes("id") ? "name" : "id") : kinds[at];
    const own = known.indexOf(text.toLowerCase());
    return own < 0 && kind ? knownKinds.indexOf(kind) : own;
  });
  const matches = new Set(
    named.flatMap((column, at) => (column >= 0 ? column : (kinds[at] ?? []))),
  );
  const hasNumber = texts.some((text, at) => named[at]! < 0 && /^[\d.,]+$/.test(text));
  return matches.size >= 2 && !hasNumber ? named : undefined;
}

export interface Placed {
  edits: CellEdit[];
  /** How many of the block's columns have text but nowhere to go. */
  unplaced: number;
  /** It has headers, and says more than this one table can hold. */
  isInstance: boolean;
  /** Its headers name ids and durations, which is all that a project needs. */
  isProject: boolean;
}

/** Lays a block down from a cell. A first line of headers says which column is which. */
export function placeBlock(block: string[][], at: Cell, headers: string[]): Placed {
  const texts = block[0]!.map((text) => text.trim());
  const kinds = texts.map((text) => recognise(text)?.kind);
  const named = block.length > 1 ? columnsNamed(texts, kinds, headers) : undefined;
  const unplaced = new Set<number>();
  const edits = block.slice(named ? 1 : 0).flatMap((cells, down) =>
    cells.flatMap((text, across) => {
      const column = named ? (named[across] ?? -1) : at.column + across;
      if (column >= 0 && column < headers.length) return { row: at.row + down, column, text };
      if (text.trim()) unplaced.add(across);
      return [];
    }),
  );
  const hasLimits = block.slice(1).some(([first]) => /^\s*capacity\s*$/i.test(first!));
  const hasIds = kinds.includes("id") || kinds.includes("thing");
  return {
    edits,
    unplaced: unplaced.size,
    isInstance: !!named && (unplaced.size > 0 || hasLimits),
    isProject: !!named && hasIds && kinds.includes("duration"),
  };
}
