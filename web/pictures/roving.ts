import { useState } from "preact/hooks";

/** The key presses that work a button. */
export const isPress = (event: KeyboardEvent) => event.key === "Enter" || event.key === " ";

const STEPS = new Map([
  ["ArrowLeft", -1],
  ["ArrowUp", -1],
  ["ArrowRight", 1],
  ["ArrowDown", 1],
]);

/**
 * Makes a drawing's `count` shapes one tab stop, within which arrow keys move the focus.
 * The function that it returns gives the props of one shape, which acts as a button.
 */
export function useRovingButtons(count: number) {
  const [stop, setStop] = useState(0);
  return (index: number, press: () => void) => ({
    role: "button" as const,
    tabindex: index === Math.min(stop, count - 1) ? 0 : -1,
    "data-stop": index,
    onKeyDown(event: KeyboardEvent) {
      const step = STEPS.get(event.key);
      if (step === undefined && !isPress(event)) return;
      event.preventDefault();
      event.stopPropagation();
      if (step === undefined) return press();
      const next = (index + step + count) % count;
      const drawing = (event.currentTarget as SVGElement).ownerSVGElement;
      setStop(next);
      drawing?.querySelector<SVGElement>(`[data-stop="${next}"]`)?.focus();
    },
  });
}
