// What stands under a table: the buttons for its rows, and its faults.
import { Icon, IconButton } from "../ui/icon.tsx";
import type { CellFault } from "./cell-faults.ts";
import type { Sheet } from "./sheet.ts";

const FAULTS_LISTED = 4;

export function RowButtons<Row>({ sheet, noun }: { sheet: Sheet<Row>; noun: string }) {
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
      {rows.length > 0 && actions?.(Math.min(sheet.cursor.row, rows.length - 1))}
      {newRow && rows.length > 0 && !sheet.pastEnd && (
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

export function FaultList<Row>(props: { sheet: Sheet<Row>; faults: CellFault[]; id: string }) {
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
