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
  },
  plugins: [offline(), singleFile()],
});
