export type CsvCell = string | number | boolean | null | undefined;

/** Text that a spreadsheet would run as a formula, after any guards that it already has. */
const FORMULA = /^'*(?:\s*[=+\-@＝＋－＠]|[\t\r])/;

/** Takes off the apostrophe that `toCsv` puts before a would-be formula. */
export function unguard(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

export function writesDecimalComma(locale?: string): boolean {
  return (1.5).toLocaleString(locale).includes(",");
}

function writeCell(cell: CsvCell, decimalComma: boolean): string {
  if (typeof cell === "number") return decimalComma ? String(cell).replace(".", ",") : String(cell);
  const text = String(cell ?? "");
  const guarded = FORMULA.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]|^\s|\s$/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/**
 * CSV that Excel opens right: a byte-order mark, CRLF and, where the locale (by default the
 * user's) writes decimal commas, semicolons. Pass numbers as numbers: text such as "-1" or "=1+1"
 * gets a leading apostrophe so that it cannot run as a formula.
 */
export function toCsv(rows: readonly (readonly CsvCell[])[], locale?: string): string {
  const decimalComma = writesDecimalComma(locale);
  const lines = rows.map((row) =>
    row.map((cell) => writeCell(cell, decimalComma)).join(decimalComma ? ";" : ","),
  );
  return `\ufeff${lines.join("\r\n")}\r\n`;
}
