import { useEffect, useRef, useState } from "preact/hooks";

export interface Pair {
  from: string;
  to: string;
}

export interface LinkHandlers {
  /** The user chose or dragged from one node to another that it has no link to. */
  onLink?: (from: string, to: string) => void;
  /** The user chose the two ends of a link, or clicked the link and then its cross. */
  onUnlink?: (from: string, to: string) => void;
  /** One node is chosen and the pointer or the focus is on another; undefined when it leaves. */
  onPair?: (pair: Pair | undefined) => void;
}

/**
 * Choosing one node and then another adds or removes their link. A finger cannot point without
 * pressing, so where pointing shows something, the first tap points and the second confirms.
 */
export function useLinkEditing(
  { onLink, onUnlink, onPair }: LinkHandlers,
  exists: (id: string) => boolean,
  linked: (from: string, to: string) => boolean,
) {
  const [chosen, setChosen] = useState<string>();
  const [pointed, setPointed] = useState<string>();
  const [selected, setSelected] = useState<Pair>();
  const pressed = useRef<string>(null);
  const from = chosen !== undefined && exists(chosen) ? chosen : undefined;
  const pair =
    from !== undefined && pointed !== undefined && pointed !== from
      ? { from, to: pointed }
      : undefined;
  useEffect(() => void onPair?.(pair), [pair?.from, pair?.to]);

  const cancel = () => {
    setChosen(undefined);
    setPointed(undefined);
    setSelected(undefined);
  };
  const toggle = (first: string, second: string) => {
    (linked(first, second) ? onUnlink : onLink)?.(first, second);
    cancel();
  };
  const press = (id: string) => {
    setSelected(undefined);
    if (from === undefined) setChosen(id);
    else if (from === id) cancel();
    else toggle(from, id);
  };
  const listeners = (id: string) => ({
    onPointerDown: () => (pressed.current = id),
    onPointerUp(event: PointerEvent) {
      if (pressed.current !== null && pressed.current !== id && from !== undefined)
        toggle(from, id);
      else if (
        event.pointerType === "touch" &&
        onPair &&
        from !== undefined &&
        from !== id &&
        pointed !== id
      ) {
        setPointed(id);
      } else if (pressed.current === id) press(id);
      pressed.current = null;
    },
    onPointerOver(event: PointerEvent) {
      if (event.pointerType === "touch") return;
      if (event.buttons === 0) pressed.current = null;
      if (pressed.current !== null && pressed.current !== id) setChosen(pressed.current);
      setPointed(id);
    },
    onPointerOut: (event: PointerEvent) => event.pointerType !== "touch" && setPointed(undefined),
    onKeyUp: () => setPointed(id),
    // A screen reader presses a button with a click that no pointer made.
    onClick: (event: MouseEvent) => event.detail === 0 && press(id),
  });
  return { from, pair, selected, select: setSelected, toggle, press, cancel, listeners };
}
