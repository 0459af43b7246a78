// An activity keeps one colour and lights up in every view at once.
import { createContext, type ComponentChildren } from "preact";
import { useContext, useMemo, useState } from "preact/hooks";

const COLOURS = 10;
const NONE: ReadonlySet<string> = new Set();

export interface Highlight {
  /** The keys that are lit: activity ids, unless the problem has its own `colourKeys`. */
  lit: ReadonlySet<string>;
  /** Lights these and no others. */
  light(keys: readonly string[]): void;
  /** Spread on an element to light the keys while it is pointed at or has the focus. */
  pointAt(...keys: string[]): {
    onPointerEnter(): void;
    onPointerLeave(): void;
    onFocusIn(): void;
    onFocusOut(): void;
  };
}

function highlightOf(lit: ReadonlySet<string>, set: (lit: ReadonlySet<string>) => void): Highlight {
  const light = (keys: readonly string[]) => set(keys.length > 0 ? new Set(keys) : NONE);
  return {
    lit,
    light,
    pointAt(...keys) {
      const on = () => light(keys);
      const off = () => light([]);
      return { onPointerEnter: on, onPointerLeave: off, onFocusIn: on, onFocusOut: off };
    },
  };
}

const HighlightContext = createContext(highlightOf(NONE, () => {}));
const ColourContext = createContext<(key: string) => string>(() => colourAt(0));

/** A CSS colour. `var(--on-activity)` is legible on each, in light and dark. */
function colourAt(index: number): string {
  return `var(--activity-${index % COLOURS})`;
}

/** The caller is drawn again at each change, so call it low in the tree. */
export function useHighlight(): Highlight {
  return useContext(HighlightContext);
}

/** Gives each activity's CSS colour. Use it in `style`: SVG attributes do not take variables. */
export function useActivityColour(): (key: string) => string {
  return useContext(ColourContext);
}

export function HighlightProvider(props: { keys: string[]; children: ComponentChildren }) {
  const [lit, setLit] = useState(NONE);
  const highlight = useMemo(() => highlightOf(lit, setLit), [lit]);
  const colour = useMemo(() => {
    const places = new Map(props.keys.map((key, index) => [key, index]));
    return (key: string) => (places.has(key) ? colourAt(places.get(key)!) : "var(--activity-none)");
  }, [JSON.stringify(props.keys)]);
  return (
    <ColourContext.Provider value={colour}>
      <HighlightContext.Provider value={highlight}>{props.children}</HighlightContext.Provider>
    </ColourContext.Provider>
  );
}
