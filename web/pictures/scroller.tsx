import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useFrame } from "./frame.ts";
import type { Box } from "./shapes.ts";

/** The width to leave free for a scroll bar. */
export const SCROLL_BAR = 16;
const CHUNK = 240;

interface ScrollerProps {
  label: string;
  /** The size of the content, and the height past which it scrolls, in picture units. */
  width: number;
  height: number;
  mostHeight: number;
  /** A part to keep in view. */
  follow?: Box;
  /** Draws at least what lies between `top` and `bottom`. */
  children: (top: number, bottom: number) => ComponentChildren;
}

/** A window on a large drawing, of which only the part near the view need be drawn. */
export function Scroller({ label, width, height, mostHeight, follow, children }: ScrollerProps) {
  const frame = useFrame();
  const ref = useRef<HTMLDivElement>(null);
  const [chunk, setChunk] = useState(0);
  const tall = height > mostHeight && !frame.whole;
  const scrolls = tall || width > frame.width;

  useLayoutEffect(() => {
    const view = ref.current;
    if (!view || !follow) return;
    const reveal = (at: number, room: number, from: number, size: number) =>
      Math.min(Math.max(at, (from + size + 24) * frame.scale - room), (from - 24) * frame.scale);
    view.scrollLeft = reveal(view.scrollLeft, view.clientWidth, follow.x, follow.width);
    view.scrollTop = reveal(view.scrollTop, view.clientHeight, follow.y, follow.height);
  }, [follow?.x, follow?.y]);

  return (
    <div
      ref={ref}
      class={scrolls ? "pic-scroller" : undefined}
      style={{ maxHeight: tall ? `${mostHeight * frame.scale}px` : "none" }}
      role={scrolls ? "group" : undefined}
      aria-label={scrolls ? `${label}, scrollable` : undefined}
      tabIndex={scrolls ? 0 : undefined}
      onScroll={(event) =>
        setChunk(Math.floor(event.currentTarget.scrollTop / frame.scale / CHUNK))
      }
    >
      {tall ? children((chunk - 1) * CHUNK, (chunk + 2) * CHUNK + mostHeight) : children(0, height)}
    </div>
  );
}
