// The worker: Stop, crashes and the content security policy.
import assert from "node:assert/strict";
import { test } from "node:test";
import { addressOf, button, expectStatus, settled, typeInto, useSite } from "../harness.js";
import { crowded, SMALL } from "./instances.js";

const site = useSite();

test("a long solve shows its best plan and its bound, and Stop keeps them", async () => {
  const page = await site.newPage();
  await page.goto(site.link(crowded(150), { timeLimit: "3600" }));
  await expectStatus(page, /^Schedule found: .* less than \d+/);
  await page.getByRole("progressbar").waitFor();
  await button(page, "Stop").click();
  await expectStatus(page, /^Stopped\. Schedule found: \d+ periods, not proved optimal/);
  assert.equal(await page.locator(".outdated").count(), 0);

  // Other work cuts a running solve short.
  await button(page, "Solve again").click();
  await page.getByRole("progressbar").waitFor();
  await page.goto(site.link(SMALL));
  await expectStatus(page, "5 days, proved optimal");
});

/** Each runs in the worker, and spoils the reading of the core's replies. */
const MISHAPS = {
  crashed() {
    JSON.parse = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
  },
  memory() {
    JSON.parse = () => ({ error: "memory" });
  },
};

test("a crash or a lack of memory costs only that solve", async () => {
  for (const [word, mishap] of Object.entries(MISHAPS)) {
    const page = await site.open(SMALL);
    // The first worker has the main answer. It stays spoiled, so only a new one can solve again.
    await page.workers()[0].evaluate(`(function ${mishap})()`);
    await typeInto(page, "Duration, activity B", "4");
    await expectStatus(page, "This solve did not finish.");
    assert.match(await page.getByRole("alert").textContent(), RegExp(`${word}.*is intact`));
    assert.equal((await addressOf(page)).instance.activities[1].duration, 4);
    await button(page, "Solve again").click();
    await expectStatus(page, "6 days, proved optimal");
  }
});

for (const [part, pattern] of Object.entries({ module: "**/*.wasm", worker: "**/worker-*.js" })) {
  test(`where the solver's ${part} does not arrive, the page says so and tries again`, async () => {
    const page = await site.newPage();
    await page.context().route(pattern, (route) => route.abort());
    await page.goto(site.link(SMALL));
    await page.getByRole("alert").filter({ hasText: "could not be loaded" }).waitFor();
    await page.context().unroute(pattern);
    await button(page, "Solve again").click();
    await expectStatus(page, "5 days");
    assert.deepEqual(
      site.takeErrors().filter((error) => !/ERR_FAILED/.test(error)),
      [],
    );
  });
}

test("settings go into the link, and one that does not fit falls back", async () => {
  const page = await site.open(SMALL, { method: "magic", timeLimit: "-1", seed: "x" });
  await expectStatus(page, "5 days, proved optimal");
  await page.getByText("Method and settings").click();
  assert.equal(await page.getByLabel("Seed").getAttribute("aria-invalid"), "true");
  await page.getByLabel("Method", { exact: true }).selectOption("priority-rule");
  await settled(page);
  assert.equal((await addressOf(page)).view.method, "priority-rule");
});

test("a list in the link that no longer fits opens the settings, where it is mended", async () => {
  const page = await site.open(SMALL, { method: "priority-rule", list: '["B","Gone"]' });
  await expectStatus(page, "needs fixing");
  const list = page.locator(".solver-settings").getByLabel("Your own list");
  assert.equal(await list.inputValue(), "B, Gone");
  await list.fill("B, A");
  await expectStatus(page, "6 days");
});

test("a strict content security policy is in force, and nothing comes from elsewhere", async () => {
  const page = await site.newPage();
  const requested = [];
  page.context().on("request", (request) => requested.push(request.url()));
  await page.goto(site.url);
  assert.match(await settled(page), /proved optimal/);
  assert.deepEqual(
    requested.filter((url) => !url.startsWith(site.url) && !/^data:/.test(url)),
    [],
  );

  const policy = await page.locator("meta[http-equiv]").getAttribute("content");
  assert.match(policy, /^default-src 'none';/);
  assert.doesNotMatch(policy, /'unsafe-|\*|https?:/);
  await page.evaluate(() => {
    window.refused = [];
    addEventListener("securitypolicyviolation", (event) =>
      window.refused.push(event.effectiveDirective),
    );
    for (const [tag, textContent] of Object.entries({ script: "window.ran = 1", style: "p {}" })) {
      document.body.append(Object.assign(document.createElement(tag), { textContent }));
    }
  });
  await page.waitForFunction(() => window.refused.length === 2);
  assert.equal(await page.evaluate(() => window.ran), undefined);
  assert.equal(site.takeErrors().length, 2);
});
