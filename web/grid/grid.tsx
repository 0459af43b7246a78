import { useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useFaults } from "../app/faults.ts";
import { useWorkspace } from "../app/workspace.ts";
import { Icon, IconButton } from "../ui/icon.tsx";
import { useRedraw } from "../ui/redraw.ts";
import { locateFaults, type CellFault } from "./cell-faults.ts";
import { GridCell } from "./cell.tsx";
import type { GridProps } from "./column.ts";
import { idsOf } from "./edits.ts";
import { handleKey } from "./keys.ts";
import { GUTTER, layOut, ROW_HEIGHT, useWindow } from "./layout.ts";
import { GridRow } from "./row.tsx";
import { Sheet } from "./sheet.ts";
import "./grid.css";

const FAULTS_LISTED = 4;

function RowButtons<Row>({ sheet, noun }: { sheet: Sheet<Row>; noun: string }) {
  const { rows, newRow, actions } = sheet.props;
  const { top, bottom } = sheet.block;
  const which = `${noun} row ${top + 1}${bottom > top ? ` to ${bottom + 1}` : ""}`;
  return (
    <div class="row sheet-buttons">
      {newRow && (
        <button type="button" class="quiet" onClick={() => sheet.addRow()}>
          <Icon name="plus" /> Add {noun}
        </button>
      )}
      {rows.length > 0 && actions?.(sheet.cursor.row)}
      {newRow && rows.length > 0 && (
        <span class="sheet-row-buttons">
          <small class="muted">
            Row {top + 1}
            {bottom > top && `–${bottom + 1}`}
          </small>
          <IconButton
            icon="up"
            label={`Move ${which} up`}
            onClick={() => sheet.moveRows(-1, false)}
          />
          <IconButton
            icon="down"
            label={`Move ${which} down`}
            onClick={() => sheet.moveRows(1, false)}
          />
          <IconButton icon="trash" label={`Delete ${which}`} onClick={() => sheet.deleteRows()} />
        </span>
      )}
    </div>
  );
}

function FaultList<Row>(props: { sheet: Sheet<Row>; faults: CellFault[]; id: string }) {
  const { sheet, faults } = props;
  if (faults.length === 0) return null;
  return (
    <ul class="sheet-faults">
      {faults.slice(0, FAULTS_LISTED).map((fault, index) => (
        <li key={index}>
          <button type="button" onClick={() => sheet.moveTo(fault)}>
            <Icon name="alert" />
            <span id={`${props.id}-${index}`}>
              Row {fault.row + 1}: {fault.message}
            </span>
          </button>
        </li>
      ))}
      {faults.length > FAULTS_LISTED && <li>and {faults.length - FAULTS_LISTED} more</li>}
    </ul>
  );
}

/** The keyboard and the clipboard. Text that is being edited keeps the browser's own behaviour. */
function commands<Row>(sheet: Sheet<Row>, hasReaders: boolean, leave: () => void) {
  const editing = () => sheet.caret || !!sheet.typing;
  const copy = (event: ClipboardEvent) => {
    if (editing()) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", sheet.copy());
    if (event.type === "cut") sheet.fill("");
  };
  return {
    onCopy: copy,
    onCut: copy,
    onPaste(event: ClipboardEvent) {
      const text = event.clipboardData?.getData("text/plain");
      if (!text || (editing() && !/[\t\r\n]/.test(text))) return;
      if (sheet.paste(text, hasReaders)) event.preventDefault();
    },
    onKeyDown(event: KeyboardEvent) {
      // So that the page's undo finds the typing as its last step.
      if ((event.ctrlKey || event.metaKey) && /^[zy]$/i.test(event.key)) sheet.commit();
      if (handleKey(sheet, event, leave)) event.preventDefault();
    },
  };
}

/** An editable table that behaves like a spreadsheet. It draws only what is in view. */
export function Grid<Row>(props: GridProps<Row>) {
  const { rows, columns, label, noun } = props;
  const { embedded } = useWorkspace();
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const footer = useRef<HTMLDivElement>(null);
  const redraw = useRedraw();
  const [sheet] = useState(() => new Sheet<Row>(redraw));
  const rowIds = useMemo(() => idsOf(rows, columns), [rows]);
  const ids = useMemo(() => new Set(rowIds), [rowIds]);
  sheet.update(props, ids);

  const allFaults = useFaults();
  const faults = useMemo(() => locateFaults(allFaults, props), [allFaults, rows, columns]);
  const faultAt = useMemo(
    () => new Map(faults.map((fault, index) => [`${fault.row} ${fault.column}`, index])),
    [faults],
  );
  const layout = useMemo(() => layOut(rows, columns, ids), [rows, columns]);
  const shown = useWindow(scroller, rows.length, layout, sheet.cursor);

  useLayoutEffect(() => {
    const control = scroller.current?.querySelector<HTMLElement>(".sheet-cell > [tabindex='0']");
    if (sheet.wantsFocus) {
      (control ?? footer.current)?.focus({ preventScroll: true });
      control?.scrollIntoView({ block: "nearest", inline: "nearest" });
      sheet.wantsFocus = false;
    }
    const resting = control === document.activeElement && !sheet.typing && !sheet.caret;
    if (resting && control instanceof HTMLInputElement) control.select();
  });

  function drawCell(row: number, column: number) {
    const index = faultAt.get(`${row} ${column}`);
    const fault = index === undefined ? undefined : { ...faults[index]!, id: `${id}-${index}` };
    const rowName = `${noun} ${rowIds[row] || row + 1}`;
    const cell = { row, column };
    return <GridCell key={columns[column]!.key} {...{ sheet, cell, rowName, fault }} />;
  }

  return (
    <section class="sheet">
      <h3 id={id}>
        {label} <span class="sheet-count">{rows.length}</span>
      </h3>
      <div
        ref={scroller}
        class="sheet-scroller"
        hidden={rows.length === 0}
        style={{
          "--row": `${ROW_HEIGHT}px`,
          "--gutter": `${GUTTER}px`,
          "--columns": layout.template,
          scrollPaddingLeft: `${layout.edges[1]}px`,
        }}
        onScroll={shown.onScroll}
        {...commands(sheet, !embedded, () => footer.current?.focus())}
      >
        <div
          role="grid"
          aria-label={label}
          aria-rowcount={rows.length + 1}
          aria-colcount={columns.length}
          aria-multiselectable="true"
          style={{ minWidth: `${layout.edges.at(-1)}px` }}
        >
          <div role="row" aria-rowindex={1} class="sheet-head">
            <div class="sheet-gutter" aria-hidden="true" />
            {shown.columns.map((index) => (
              <div
                key={columns[index]!.key}
                role="columnheader"
                aria-colindex={index + 1}
                class={`sheet-cell ${columns[index]!.kind ?? "text"}`}
                style={{ gridColumn: String(index + 2) }}
                title={columns[index]!.header}
              >
                {columns[index]!.header}
              </div>
            ))}
          </div>
          <div
            role="rowgroup"
            class="sheet-body"
            style={{ height: `${rows.length * ROW_HEIGHT}px` }}
          >
            {shown.rows.map((row) => (
              <GridRow key={row} sheet={sheet} index={row}>
                {shown.columns.map((column) => drawCell(row, column))}
              </GridRow>
            ))}
          </div>
        </div>
      </div>
      <div ref={footer} tabIndex={-1} class="sheet-footer">
        <RowButtons sheet={sheet} noun={noun} />
        <FaultList sheet={sheet} faults={faults} id={id} />
        {sheet.message && (
          <p role="alert" class="note warning">
            {sheet.message}
          </p>
        )}
      </div>
      {sheet.column?.hint && <small class="sheet-hint">{sheet.column.hint}</small>}
    </section>
  );
}
