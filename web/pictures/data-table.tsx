import { useState } from "preact/hooks";
import { formatNumber } from "../ui/format.ts";

export interface TableData {
  columns: string[];
  /** The first cell of a row is its heading. Numbers are set flush right. */
  rows: (string | number | undefined)[][];
}

const PAGE = 200;

/** A table to read, which scrolls in its own box and shows long lists a page at a time. */
export function DataTable({ label, columns, rows }: TableData & { label: string }) {
  const [shown, setShown] = useState(PAGE);
  const align = columns.map((_, column) =>
    rows.some((row) => typeof row[column] === "number") ? "number" : undefined,
  );
  return (
    <div class="scroll figure-table" role="group" aria-label={label} tabIndex={0}>
      <table class="data">
        <thead>
          <tr>
            {columns.map((heading, column) => (
              <th scope="col" class={align[column]}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, shown).map((row) => (
            <tr>
              {row.map((cell, column) => {
                const text = typeof cell === "number" ? formatNumber(cell) : cell;
                return column === 0 ? (
                  <th scope="row" class={align[column]}>
                    {text}
                  </th>
                ) : (
                  <td class={align[column]}>{text}</td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > shown && (
        <button type="button" onClick={() => setShown(shown * 5)}>
          Show more of the {formatNumber(rows.length)} rows
        </button>
      )}
    </div>
  );
}
