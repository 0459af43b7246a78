// Builds the page a second time as one file that runs from a double click. A file: page may load
// no other file, so the script, the styles, the worker and the solver are all inside it.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { integrityOf } from "./offline-plugin.js";

const skipped = process.env.CHALKPLAN_QUICK && !process.env.CHALKPLAN_SINGLE_FILE;

const WASM_ADDRESS = /new URL\(["'][^"']*core\.wasm["'],\s*import\.meta\.url\)/g;

/**
 * The worker gets the compiled solver from the page, and must not carry a second copy.
 * @type {import("vite").Plugin}
 */
const withoutWasm = {
  name: "chalkplan-without-wasm",
  enforce: "pre",
  transform: (code) => code.replace(WASM_ADDRESS, '""').replaceAll("import.meta.url", '""'),
};

/**
 * @param {string} root
 * @returns {import("vite").Plugin}
 */
function inlineWorker(root) {
  return {
    name: "chalkplan-inline-worker",
    enforce: "pre",
    resolveId(source, importer) {
      const swap = source.endsWith("/start-worker.ts") && !importer?.endsWith("inline-worker.ts");
      return swap ? join(root, "offline/inline-worker.ts") : null;
    },
  };
}

/**
 * @param {string} html
 * @param {string} code
 * @param {string} styles
 * @param {Buffer} logo
 * @returns {string}
 */
function assemble(html, code, styles, logo) {
  // Inside a script element, these would end it or change how its end is found.
  const script = code.replace(/<(?=\/script|!--)/gi, "\\x3C");
  if (/[\r\0]/.test(script + styles)) throw new Error("HTML would alter the script or the styles.");
  const policy =
    `default-src 'none'; script-src '${integrityOf(script)}' 'wasm-unsafe-eval'; ` +
    `style-src '${integrityOf(styles)}'; img-src blob: data:; connect-src data:; ` +
    "worker-src blob:; base-uri 'none'; form-action 'none'";
  /** @type {[RegExp, string][]} */
  const swaps = [
    [/(?<=http-equiv="Content-Security-Policy"\s+content=")[^"]*/, policy],
    [/(?<=<link rel="icon" href=")[^"]*/, `data:image/svg+xml;base64,${logo.toString("base64")}`],
    [/<link rel="stylesheet"[^>]*>/, `<style>${styles}</style>`],
    [/<script type="module"[^>]*><\/script>/, `<script type="module">${script}</script>`],
  ];
  return swaps.reduce((page, [pattern, replacement]) => {
    if (!pattern.test(page)) throw new Error(`The page has nothing that matches ${pattern}.`);
    return page.replace(pattern, () => replacement);
  }, html);
}

/**
 * @param {import("vite").ResolvedConfig} config
 * @returns {Promise<string>}
 */
async function buildSingleFile({ root, define, build: { target } }) {
  const result = await build({
    configFile: false,
    root,
    define,
    base: "./",
    mode: "single-file",
    logLevel: "warn",
    plugins: [inlineWorker(root)],
    // Browsers refuse module workers on a file: page.
    worker: { format: "iife", plugins: () => [withoutWasm] },
    build: {
      target,
      write: false,
      cssCodeSplit: false,
      modulePreload: false,
      assetsInlineLimit: () => true,
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: { output: { codeSplitting: false } },
    },
  });
  const { output } = /** @type {import("vite").Rolldown.RolldownOutput} */ (result);
  /** @param {string} ending */
  const textOf = (ending) => {
    const file = output.find(
      (part) => part.fileName.endsWith(ending) && (ending !== ".js" || part.type === "chunk"),
    );
    if (!file) throw new Error(`The single-file build gave no ${ending} file.`);
    return file.type === "chunk" ? file.code : Buffer.from(file.source).toString();
  };
  return assemble(textOf(".html"), textOf(".js"), textOf(".css"), readFileSync(join(root, "logo.svg")));
}

/** @returns {import("vite").Plugin} */
export function singleFile() {
  /** @type {import("vite").ResolvedConfig} */
  let config;
  return {
    name: "chalkplan-single-file",
    apply: (_, { command }) => command === "build" && !skipped,
    configResolved: (resolved) => void (config = resolved),
    async writeBundle({ dir }) {
      writeFileSync(
        join(/** @type {string} */ (dir), "chalkplan.html"),
        await buildSingleFile(config),
      );
    },
  };
}
