import type * as Dagre from "@dagrejs/dagre";
import { useEffect, useMemo, useState } from "preact/hooks";
import { type Arc, dagreLayers, type Layers, quickLayers, suitsDagre } from "./layers.ts";

let loaded: typeof Dagre | undefined;

/** The quick layout at once, and dagre's when it has loaded and the network is small enough. */
export function useLayers(count: number, arcs: readonly Arc[]): Layers {
  const [dagre, setDagre] = useState(loaded);
  const quick = useMemo(() => quickLayers(count, arcs), [count, arcs]);
  const refine = suitsDagre(arcs, quick);
  useEffect(() => {
    if (!refine || dagre) return;
    // Without a network connection the quick layout stays.
    import("@dagrejs/dagre").then((module) => setDagre((loaded = module))).catch(() => {});
  }, [refine]);
  return useMemo(() => {
    try {
      return refine && dagre ? dagreLayers(dagre, count, arcs) : quick;
    } catch {
      return quick;
    }
  }, [quick, dagre]);
}
