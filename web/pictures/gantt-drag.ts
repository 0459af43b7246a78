import { useState } from "preact/hooks";
import { formatNumber } from "../ui/format.ts";
import { pointerPosition } from "./frame.ts";
import { type GanttRow, snap } from "./gantt-layout.ts";

export interface MoveOptions {
  /** Makes the bars draggable, by pointer and by arrow keys. */
  onMove?: (id: string, start: number) => void;
  /** Starts snap to multiples of this; 1 by default. */
  step?: number;
}

interface Drag {
  id: string;
  /** The time from the bar's start to where it is held. */
  grip: number;
  start: number;
  /** The axis stays as it was until the bar is let go, or the bar would run from the pointer. */
  end: number;
}

const KEY_STEPS = new Map([
  ["ArrowLeft", -1],
  ["ArrowRight", 1],
]);

/** Makes bars into sliders over time. */
export function useBarDrag({ onMove, step = 1 }: MoveOptions) {
  const [drag, setDrag] = useState<Drag>();
  const slider = (row: GanttRow, end: number, timeAt: (x: number) => number) => {
    const [start, finish] = [row.start!, row.finish!];
    const latest = Math.max(start, end - (finish - start));
    return {
      role: "slider" as const,
      tabindex: 0,
      "aria-label": `Start of ${[row.label ?? row.id, row.name].filter(Boolean).join(", ")}`,
      "aria-valuemin": 0,
      "aria-valuemax": latest,
      "aria-valuenow": start,
      "aria-valuetext": `${formatNumber(start)} to ${formatNumber(finish)}`,
      onPointerDown(event: PointerEvent) {
        if (event.button !== 0) return;
        (event.currentTarget as Element).setPointerCapture(event.pointerId);
        setDrag({ id: row.id, grip: timeAt(pointerPosition(event).x) - start, start, end });
      },
      onPointerMove(event: PointerEvent) {
        if (drag?.id !== row.id) return;
        const moved = snap(Math.min(latest, timeAt(pointerPosition(event).x) - drag.grip), step);
        if (moved === drag.start) return;
        setDrag({ ...drag, start: moved });
        onMove!(row.id, moved);
      },
      onLostPointerCapture: () => setDrag(undefined),
      onKeyDown(event: KeyboardEvent) {
        const steps = KEY_STEPS.get(event.key);
        const bar = event.currentTarget as Element;
        if (steps)
          onMove!(
            row.id,
            snap(start + steps * (event.shiftKey ? Math.max(2 * step, end / 10) : step), step),
          );
        else if (event.key === "Home") onMove!(row.id, 0);
        else if (event.key === "ArrowUp")
          (bar.previousElementSibling as SVGElement | null)?.focus();
        else if (event.key === "ArrowDown") (bar.nextElementSibling as SVGElement | null)?.focus();
        else return;
        event.preventDefault();
        event.stopPropagation();
      },
    };
  };
  /** The row where the pointer has it, which may be ahead of its owner's state. */
  const held = (row: GanttRow): GanttRow => {
    if (drag?.id !== row.id) return row;
    const shift = (time?: number) => (time === undefined ? time : time + drag.start - row.start!);
    return {
      ...row,
      start: drag.start,
      finish: shift(row.finish),
      paddedUntil: shift(row.paddedUntil),
    };
  };
  return { frozenEnd: drag?.end, slider, held };
}
