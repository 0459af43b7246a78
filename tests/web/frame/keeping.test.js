// Nothing is lost: drafts, Back and Forward, and bad links.
import assert from "node:assert/strict";
import { test } from "node:test";
import { addressOf, button, cell, expectStatus, settled, typeInto, useSite } from "../harness.js";
import { SMALL } from "./instances.js";

const site = useSite();

/** B's duration in each stored draft. */
const stored = (page) =>
  page.evaluate(() =>
    Object.keys(localStorage)
      .filter((key) => key.startsWith("chalkplan.draft."))
      .map((key) => JSON.parse(localStorage[key]).instance.activities[1].duration)
      .sort(),
  );

async function setB(page, duration) {
  await typeInto(page, "Duration, activity B", String(duration));
  await expectStatus(page, `: ${duration + 2} days`);
}

async function choose(page, dialog, name) {
  await button(page, dialog).click();
  await page.getByRole("dialog").getByRole("button", { name }).first().click();
}

test("a draft survives a reload, is listed, and can be deleted and restored", async () => {
  const page = await site.open(SMALL);
  assert.deepEqual(await stored(page), []);
  await setB(page, 4);
  await page.reload();
  await expectStatus(page, "6 days");
  await setB(page, 5);
  assert.deepEqual(await stored(page), [5]);

  await page.goto(site.url);
  await choose(page, "Drafts", /^Small/);
  await expectStatus(page, "7 days");
  await choose(page, "Drafts", "Delete Small");
  assert.deepEqual(await stored(page), []);
  await button(page, "Restore").click();
  assert.deepEqual(await stored(page), [5]);
});

test("an example or a link leaves the draft alone; Back and Forward pass between them", async () => {
  const page = await site.open(SMALL);
  await setB(page, 4);
  await choose(page, "Gallery", /^Dinner for six/);
  await expectStatus(page, "60 minutes");
  await page.goto(site.link(SMALL));
  await expectStatus(page, "5 days");
  await setB(page, 8);
  assert.deepEqual(await stored(page), [4, 8]);

  await page.goBack();
  await expectStatus(page, "60 minutes");
  await page.goBack();
  await expectStatus(page, ": 6 days");
  await button(page, "Undo").click();
  await expectStatus(page, "5 days");
  await page.goForward();
  await page.goForward();
  await expectStatus(page, "10 days");
  assert.equal((await addressOf(page)).instance.activities[1].duration, 8);
});

test("Count and Schedule show one network, and each other tab keeps its own work", async () => {
  const page = await site.open(SMALL);
  await setB(page, 4);
  for (const [name, sentence] of [
    ["Count", /^\D*3\b/],
    ["Arrange", "Best order"],
    ["Schedule", ": 6 days"],
  ]) {
    await page.getByRole("tab", { name }).click();
    await expectStatus(page, sentence);
  }
  assert.deepEqual(await stored(page), [4]);
});

test("the page is busy while a tab loads, and staying calls it off", async () => {
  const page = await site.open(SMALL);
  await page.route("**/module-*.js", () => {});
  const asked = page.waitForRequest("**/module-*.js");
  await page.getByRole("tab", { name: "Crew" }).click();
  await page.locator(".page[aria-busy=true]").waitFor();
  await asked;
  await page.getByRole("tab", { name: "Schedule" }).click();
  assert.match(await settled(page), /5 days/);
  await page.unrouteAll();
  await page.getByRole("tab", { name: "Count" }).click();
  assert.match(await settled(page), /^\D*3\b/);
});

test("two tabs on one draft keep both versions", async () => {
  const first = await site.open(SMALL);
  await setB(first, 4);
  const second = await first.context().newPage();
  await second.goto(site.url);
  await choose(second, "Drafts", /^Small/);
  await expectStatus(second, ": 6 days");
  await setB(second, 5);
  await first.bringToFront();
  await setB(first, 6);
  await setB(first, 7);
  assert.deepEqual(await stored(first), [5, 7]);
});

const HINDRANCES = {
  blocked() {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Access is denied.", "SecurityError");
      },
    });
  },
  full() {
    for (let size = 2 ** 22, key = localStorage.length; size >= 1; key++) {
      try {
        localStorage.setItem(key, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  },
};

for (const [state, hinder] of Object.entries(HINDRANCES)) {
  test(`where storage is ${state} the page says so, and the address keeps the work`, async () => {
    const page = await site.newPage();
    await page.addInitScript(`(function ${hinder})()`);
    await page.goto(site.link(SMALL));
    await setB(page, 4);
    await page.getByText("storage is blocked or full").waitFor();
    await button(page, "Drafts").click();
    await page.getByText("not saved: lost when this page closes").waitFor();
    await page.reload();
    assert.match(await settled(page), /6 days/);
    assert.equal(await page.getByText("Draft saved").count(), 0);
  });
}

test("a bad link is explained and leaves the user's work alone", async () => {
  const link = site.link(SMALL);
  const page = await site.open(SMALL);
  await setB(page, 4);
  for (const [address, explanation] of [
    [link.slice(0, -30), /cut off/],
    [`${link.slice(0, -30)}*${link.slice(-29)}`, /damaged/],
    [link.replace("v=1", "v=2"), /version "2"/],
    [site.link({ version: 1, problem: "sudoku" }), /does not hold a problem/],
  ]) {
    await page.evaluate((address) => location.assign(address), address);
    await page.getByRole("alert").filter({ hasText: explanation }).waitFor();
    assert.equal(await cell(page, "Duration, activity B").inputValue(), "4");
  }
  assert.equal((await addressOf(page)).instance.activities[1].duration, 4);

  const fresh = await page.context().newPage();
  await fresh.goto(link.slice(0, -30));
  assert.match(await fresh.getByRole("alert").textContent(), /cut off.*An example is shown/);
  assert.match(await settled(fresh), /proved optimal/);
  assert.deepEqual(await stored(fresh), [4]);
});
