import { useState } from "preact/hooks";

/** The key presses that work a button. */
const isPress = (event: KeyboardEvent) => event.key === "Enter" || event.key === " ";

const STEPS = new Map([
  ["ArrowLeft", -1],
  ["ArrowUp", -1],
  ["ArrowRight", 1],
  ["ArrowDown", 1],
]);

/**
 * Makes a drawing's `count` shapes one tab stop, within which arrow keys move the focus.
 * `button` gives the props of one shape. A drawing that leaves out what is scrolled away must keep
 * the shapes that are `inReach` of the next key.
 */
export function useRoving(count: number) {
  const [focused, setFocused] = useState(0);
  const stop = Math.min(focused, count - 1);
  const button = (index: number, press: () => void) => ({
    role: "button" as const,
    tabindex: index === stop ? 0 : -1,
    "data-stop": index,
    onFocus: () => setFocused(index),
    onKeyDown(event: KeyboardEvent) {
      const step = STEPS.get(event.key);
      if (step === undefined && !isPress(event)) return;
      event.preventDefault();
      event.stopPropagation();
      if (step === undefined) return press();
      const drawing = (event.currentTarget as SVGElement).ownerSVGElement;
      const next = (index + step + count) % count;
      drawing?.querySelector<SVGElement>(`[data-stop="${next}"]`)?.focus();
    },
  });
  return { button, inReach: (index: number) => (index - stop + 1 + count) % count <= 2 };
}

/** For a drawing that always has all its shapes. */
export const useRovingButtons = (count: number) => useRoving(count).button;
