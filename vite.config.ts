import { defineConfig } from "vite";
import { offline } from "./scripts/offline-plugin.js";
import { singleFile } from "./scripts/single-file-plugin.js";

export default defineConfig({
  root: "web",
  // Relative addresses, so that the site works from any subfolder.
  base: "./",
  worker: { format: "es" },
  build: {
    outDir: "../dist",
    emptyOutDir: true,
    target: "es2022",
    cssCodeSplit: false,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    rolldownOptions: {
      checks: { bundlerTimings: false },
      // The page only compiles the solver, and can leave its runtime to the worker.
      treeshake: { moduleSideEffects: [{ test: /generated\/core\.js$/, sideEffects: false }] },
    },
  },
  plugins: [offline(), singleFile()],
});
