// A smoke test in the system's own Firefox, which Playwright cannot drive. A page beside the site
// works it in a frame, and prints what it saw.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { encodeLink } from "../../../wasm/files/link.ts";
import { findOnPath, serve } from "../site.js";
import { SMALL } from "./instances.js";

const PREFERENCES = {
  "browser.dom.window.dump.enabled": true,
  // With no proxy and no names to look up, it reaches nothing but the site on loopback.
  "network.proxy.type": 0,
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "browser.aboutwelcome.enabled": false,
  "browser.preonboarding.enabled": false,
  "browser.newtab.preload": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "datareporting.policy.dataSubmissionEnabled": false,
};

async function reportFrom(url, t) {
  const profile = mkdtempSync(join(tmpdir(), "chalkplan-firefox-"));
  const lines = Object.entries(PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(join(profile, "user.js"), lines.join(""));
  const args = ["--headless", "--no-remote", "--profile", profile, url];
  const firefox = spawn(findOnPath("firefox-esr", "firefox"), args, {
    stdio: ["ignore", "pipe", "ignore"],
    env: { ...process.env, HOME: profile },
  });
  const closed = once(firefox, "close");
  t.after(async () => {
    firefox.kill();
    await closed;
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  });
  for await (const line of createInterface({ input: firefox.stdout })) {
    if (!line.startsWith("report ")) continue;
    firefox.stdout.destroy();
    return JSON.parse(line.slice("report ".length));
  }
  assert.fail("Firefox ended without a report.");
}

test("Firefox solves, edits, reloads and draws every view", { timeout: 300_000 }, async (t) => {
  const server = await serve();
  t.after(() => server.close());
  server.extra.set("tour.js", readFileSync(new URL("firefox-tour.js", import.meta.url)));
  server.extra.set(
    "tour.html",
    `<iframe src="./#${encodeLink(SMALL)}" width="1200" height="700"></iframe>
     <script type="module" src="tour.js"></script>`,
  );
  const { errors, opened, edited, reloaded, drafts, tabs } = await reportFrom(
    `${server.url}tour.html`,
    t,
  );
  assert.deepEqual(errors, []);
  assert.match(opened, /5 days, proved optimal/);
  assert.match(edited, /6 days, proved optimal/);
  assert.deepEqual([reloaded, drafts], [edited, 1]);
  assert.equal(tabs.length, 5);
  for (const sentence of tabs) assert.match(sentence, /optimal|exact/i);
});
