// Usage: node scripts/build.js STEP...   or   node scripts/build.js native|sanitized [TARGET...]
import { main } from "./shell.js";
import { lib, native, peers, sanitized, site, wasm } from "./steps.js";

const steps = new Map(Object.entries({ wasm, lib, site, peers }));

await main(async () => {
  const words = process.argv.slice(2);
  if (words[0] === "native") return native(words.slice(1));
  if (words[0] === "sanitized") return sanitized(words.slice(1));
  for (const word of words) {
    const step = steps.get(word);
    if (!step) throw new Error(`There is no build step ${word}.`);
    await step();
  }
});
