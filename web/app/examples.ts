import type { Instance } from "../../wasm/types/index.ts";

const files = import.meta.glob<Instance>("../../examples/*/*.json", {
  eager: true,
  import: "default",
});

/** The gallery. An example's folder names its tab. */
export const EXAMPLES = Object.entries(files).map(([path, instance]) => ({
  name: /([^/]*)\.json$/.exec(path)![1]!,
  instance,
}));
