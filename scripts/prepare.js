// npm runs this when it packs or installs from git, which need the build, and also on a plain
// install in the checkout, which should stay quick.
import { resolve } from "node:path";
import { main, root } from "./shell.js";
import { lib, site, wasm } from "./steps.js";

const isInstall = ["install", "ci"].includes(process.env.npm_command ?? "");
// npm installs in its own clone of a git dependency too, and marks that with this variable.
const isGitDependency = Boolean(process.env._PACOTE_NO_PREPARE_);
const isCheckout = resolve(process.env.INIT_CWD ?? root) === resolve(root);

await main(async () => {
  if (isInstall && isCheckout && !isGitDependency) return;
  await wasm();
  lib();
  await site();
});
