import { useLayoutEffect, useRef } from "preact/hooks";

/** Sets where a sticky column stops, so that a tall one scrolls to its end first. */
export function useSticky<E extends HTMLElement>() {
  const column = useRef<E>(null);
  useLayoutEffect(() => {
    const element = column.current!;
    const observer = new ResizeObserver(([entry]) => {
      element.style.top = `min(1rem, 100vh - ${entry!.borderBoxSize[0]!.blockSize}px - 1rem)`;
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return column;
}
