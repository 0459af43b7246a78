// Activities that can be done in several ways. Their own row sums the modes up, and a second
// table has a row for each mode.
import { useMemo } from "preact/hooks";
import type { Activity, Mode } from "../../wasm/types/index.ts";
import { Icon } from "../ui/icon.tsx";
import type { Column } from "./column.ts";
import { Grid } from "./grid.tsx";

/** The fields that move from an activity into its modes. */
type ModeFields = Partial<Mode> & { deviation?: number };

/** The activity with one more mode, a copy of its last. */
export function addMode<A extends Activity & ModeFields>(activity: A): A {
  const { duration = 1, uses, deviation, modes, ...rest } = activity;
  const own = { duration, ...(uses && { uses }), ...(deviation !== undefined && { deviation }) };
  if (modes?.length) return { ...activity, modes: [...modes, { ...modes.at(-1)! }] };
  return { ...rest, modes: [own, { ...own }] } as A;
}

/** The activity without a mode. The last one left becomes the activity's own duration and uses. */
function removeMode<A extends Activity>(activity: A, index: number): A {
  const { modes = [], ...rest } = activity;
  const left = modes.filter((_, at) => at !== index);
  return (left.length > 1 ? { ...rest, modes: left } : { ...rest, ...(left[0] ?? modes[0]) }) as A;
}

/** A mode's column as it stands in the table of activities: "3/5" where there are modes. */
export function summedUp<A extends Activity>(column: Column<A>): Column<A> {
  return {
    ...column,
    readOnly: (row) => !!row.modes?.length,
    format: (row, context) =>
      row.modes?.length
        ? row.modes.map((mode) => column.format(mode as A, context) || "0").join("/")
        : column.format(row, context),
  };
}

export function AddModeButton({ id, onClick }: { id: string; onClick(): void }) {
  return (
    <button type="button" class="quiet" onClick={onClick}>
      <Icon name="plus" /> Add mode to {String(id).slice(0, 12)}
    </button>
  );
}

interface ModeRow<M> {
  owner: number;
  place: number;
  mode: M;
}

interface ModeGridProps<A extends Activity, M> {
  activities: readonly A[];
  /** The path of the list of activities. */
  path: string;
  /** The columns of one mode. */
  columns: Column<M>[];
  onChange(activities: A[]): void;
  /** The key under which an activity is coloured; its id by default. */
  activity?(activity: A): string;
}

/** Shows nothing while no activity has modes. */
export function ModeGrid<A extends Activity, M extends Mode = Mode>(props: ModeGridProps<A, M>) {
  const { activities, onChange } = props;
  const rows = useMemo(
    () =>
      activities.flatMap((activity, owner) =>
        (activity.modes ?? []).map((mode, place) => ({ owner, place, mode: mode as M })),
      ),
    [activities],
  );
  if (rows.length === 0) return null;
  const ownerOf = (row: ModeRow<M>) => activities[row.owner]!;
  const nameOf = (row: ModeRow<M>) => `${ownerOf(row).id}, mode ${row.place + 1}`;
  const columns: Column<ModeRow<M>>[] = [
    {
      key: "mode",
      header: "Mode",
      width: 7,
      format: nameOf,
      parse: (_, row) => row,
      readOnly: () => true,
    },
    ...props.columns.map(
      ({ key, header, hint, width, kind, live, ...column }): Column<ModeRow<M>> => ({
        ...{ key, header, hint, width, kind, live },
        format: (row, context) => column.format(row.mode, context),
        parse: (text, row, context) => ({ ...row, mode: column.parse(text, row.mode, context) }),
        paths: (row) => column.paths?.(row.mode) ?? [key],
      }),
    ),
  ];
  const write = (edited: ModeRow<M>[]) => {
    const next = [...activities];
    for (const { owner, place, mode } of edited) {
      const modes = next[owner]!.modes!;
      if (modes[place] !== mode)
        next[owner] = {
          ...next[owner]!,
          modes: modes.map((old, at) => (at === place ? mode : old)),
        };
    }
    onChange(next);
  };
  const remove = (row: ModeRow<M>) =>
    onChange(activities.map((one, at) => (at === row.owner ? removeMode(one, row.place) : one)));
  return (
    <Grid
      label="Modes"
      noun="mode"
      path={(row) => `${props.path}[${row.owner}].modes[${row.place}]`}
      rows={rows}
      columns={columns}
      activity={(row) => props.activity?.(ownerOf(row)) ?? ownerOf(row).id}
      onChange={write}
      actions={(index) =>
        rows[index] && (
          <button type="button" class="quiet" onClick={() => remove(rows[index]!)}>
            <Icon name="trash" /> Remove {nameOf(rows[index])}
          </button>
        )
      }
    />
  );
}
