// Blocks of cells as spreadsheets put them on the clipboard: tabs, line breaks and double quotes.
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

/**
 * Lays a block down from a cell. A first line that is mostly the table's own headers says which
 * column is which. `unplaced` counts the block's columns that have text but nowhere to go.
 */
export function placeBlock(
  block: string[][],
  at: Cell,
  headers: string[],
): { edits: CellEdit[]; unplaced: number } {
  const known = headers.map((header) => header.toLowerCase());
  const named = block[0]!.map((text) => known.indexOf(text.trim().toLowerCase()));
  const matches = named.filter((column) => column >= 0).length;
  const hasHeader = block.length > 1 && matches >= 2 && matches * 2 >= named.length;
  const unplaced = new Set<number>();
  const edits = block.slice(hasHeader ? 1 : 0).flatMap((cells, down) =>
    cells.flatMap((text, across) => {
      const column = hasHeader ? (named[across] ?? -1) : at.column + across;
      if (column >= 0 && column < headers.length) return { row: at.row + down, column, text };
      if (text.trim()) unplaced.add(across);
      return [];
    }),
  );
  return { edits, unplaced: unplaced.size };
}
