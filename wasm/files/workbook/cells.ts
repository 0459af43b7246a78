// The parts of an xlsx workbook that hold its cells: shared strings, number formats and sheets.
import { SheetBuilder, type Cell, type Row } from "../table/sheet.ts";
import { visitXml, type Attributes } from "../xml.ts";
import { refuseDamaged } from "./zip.ts";

/** The built-in formats of dates and times: the general ones, and those of East Asia and Thailand. */
const DATE_FORMATS = [
  [14, 22],
  [45, 47],
  [27, 36],
  [50, 58],
  [71, 81],
] as const;

/** Excel writes control characters as _x000D_. */
function unescape(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

export function readStrings(xml: string): string[] {
  const strings: string[] = [];
  let runs = "";
  visitXml(xml, {
    close(name, text, path) {
      // <rPh> holds a pronunciation guide, not text.
      if (name === "t" && path.at(-1) !== "rPh") runs += text;
      if (name !== "si") return;
      strings.push(unescape(runs));
      runs = "";
    },
  });
  return strings;
}

/** For each cell style, whether it shows a number as a date or a time of day. */
export function readDateStyles(xml: string): boolean[] {
  const codes = new Map<number, string>();
  const styles: boolean[] = [];
  visitXml(xml, {
    open(name, { numFmtId, formatCode = "" }, path) {
      const id = Number(numFmtId);
      if (name === "numFmt" && path.at(-1) === "numFmts") codes.set(id, formatCode.slice(0, 255));
      if (name !== "xf" || path.at(-1) !== "cellXfs") return;
      const code = codes.get(id)?.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, "");
      const builtIn = DATE_FORMATS.some(([first, last]) => id >= first && id <= last);
      styles.push(code === undefined ? builtIn : /[dmyhs]/i.test(code));
    },
  });
  return styles;
}

/** As text, so that a duration which Excel took for a date is refused, not read as 45,000. */
function dateText(serial: number): string {
  const date = new Date(Math.round((serial - 25569) * 86400) * 1000);
  if (Number.isNaN(date.getTime())) return "#DATE";
  return serial < 1 ? date.toISOString().slice(11, 16) : date.toISOString().slice(0, 10);
}

function columnOf(reference: string | undefined, next: number): number {
  const letters = /^[A-Z]{1,4}/.exec(reference ?? "")?.[0];
  if (!letters) return next;
  return [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

export function readRows(xml: string, strings: string[], dateStyles: boolean[]): Row[] {
  const sheet = new SheetBuilder();
  let cells: Cell[] = [];
  let [number, column] = [0, -1];
  let cell: Attributes = {};
  let value = "";
  let uncomputed = false;
  const content = (): Cell => {
    if (value === "") return uncomputed && cell.t !== "str" ? "#UNCALCULATED" : "";
    if (cell.t === "s") return strings[Number(value)] ?? refuseDamaged();
    if (cell.t === "b") return value === "1" ? "TRUE" : "FALSE";
    if ((cell.t ?? "n") !== "n" || !Number.isFinite(Number(value))) return unescape(value);
    if (dateStyles[Number(cell.s)]) return dateText(Number(value));
    // Excel shows 15 digits: a formula's 0.30000000000000004 must not round up to 0.31.
    const shown = Number(Number(value).toPrecision(15));
    return String(shown).length < 14 ? shown : Number(value);
  };
  visitXml(xml, {
    open(name, attributes) {
      if (name === "row") [number, column, cells] = [Number(attributes.r) || number + 1, -1, []];
      if (name !== "c") return;
      [cell, value, uncomputed] = [attributes, "", false];
      column = columnOf(attributes.r, column + 1);
    },
    close(name, text, path) {
      if (name === "v" || (name === "t" && path.at(-1) !== "rPh")) value += text;
      else if (name === "f") uncomputed = true;
      else if (name === "row") sheet.add(number, cells);
      else if (name === "c" && (value !== "" || uncomputed)) cells[column] = content();
    },
  });
  return sheet.rows;
}
