// The table of resources, and the columns in which activities and modes use them.
import type { Activity, Mode, Resource } from "../../wasm/types/index.ts";
import type { Column, IdChanges } from "./column.ts";
import { entryColumn, idColumn, nameColumn, nextId } from "./columns.ts";
import { numbersColumn, relinkKeys, tickColumn, timeColumn } from "./columns.ts";
import { Grid } from "./grid.tsx";

const COLUMNS: Column<Resource>[] = [
  idColumn({ width: 5 }),
  nameColumn(),
  numbersColumn("capacity", "Capacity"),
  tickColumn("renewable", "Renewable", true, {
    width: 6.5,
    hint: "A renewable resource, like a crew, is free again after use. Untick it for a budget.",
  }),
];

export function ResourceGrid(props: {
  resources: readonly Resource[];
  /** Pass `changes` on to `relinkUses` for each activity. */
  onChange(resources: Resource[], changes: IdChanges): void;
}) {
  return (
    <Grid
      label="Resources"
      noun="resource"
      path="resources"
      rows={props.resources}
      columns={COLUMNS}
      newRow={(rows) => ({ id: nextId(rows, "R1"), capacity: 1 })}
      onChange={props.onChange}
    />
  );
}

/** Follows renamed and deleted resources in an activity and its modes. */
export function relinkUses<A extends Activity>(activity: A, changes: IdChanges): A {
  if (changes.renamed.size + changes.removed.size === 0) return activity;
  const relink = <M extends Partial<Mode>>(mode: M): M =>
    mode.uses ? { ...mode, uses: relinkKeys(mode.uses, changes) } : mode;
  return activity.modes ? { ...activity, modes: activity.modes.map(relink) } : relink(activity);
}

export function durationColumn<Row extends Partial<Mode>>(
  timeUnit: string | undefined,
): Column<Row> {
  return timeColumn<Row>("duration", "Duration", timeUnit, {
    hint: "A duration of 0 is a milestone.",
  });
}

/** A column for each resource. */
export function usesColumns<Row extends Partial<Mode>>(resources: readonly Resource[]) {
  const byId = new Map(resources.map((resource) => [String(resource.id), resource]));
  return [...byId].map(([id, { name, renewable }]) =>
    entryColumn<Row>("uses", id, id, {
      hint:
        renewable === false
          ? `How much of ${name ?? id} it uses up.`
          : `How much of ${name ?? id} it holds while it runs.`,
    }),
  );
}
