import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { readInstance } from "../../wasm/files/index.ts";
import { dataPath, withoutData } from "../support/data.js";

const skip = withoutData("planner-files");
const open = (name) => readInstance(readFileSync(dataPath("planner-files", name)));
const linksOf = ({ activities }) => activities.flatMap(({ after = [] }) => after);
const find = ({ activities }, wanted) => activities.find(({ id }) => id === wanted);

// Working tasks, links after summaries are passed down, lags, resources and assignments.
const COUNTS = {
  "msp-sample.xml": [16, 6, 2, 2, 2],
  "msp-relations.xml": [5, 4, 1, 0, 0],
  "msp-null-tasks.xml": [3, 0, 0, 0, 0],
  "msp-duration-units.xml": [10, 0, 0, 0, 0],
  "msp2019-assignments.xml": [3, 0, 0, 3, 3],
  // 17 links, of which three touch summaries of 3, 6 and 3 tasks.
  "house-building.gan": [16, 14 + 3 + 6 + 3, 0, 7, 30],
};

for (const [name, counts] of Object.entries(COUNTS)) {
  test(`${name} opens with its counts`, { skip }, async () => {
    const { instance, notes } = await open(name);
    const links = linksOf(instance);
    const uses = instance.activities.flatMap((activity) => Object.keys(activity.uses ?? {}));
    const lags = links.filter(({ lag }) => lag);
    assert.deepEqual(
      [instance.activities, links, lags, instance.resources, uses].map(({ length }) => length),
      counts,
    );
    assert.match(notes.join("\n"), /Not carried over: calendars/);
  });
}

test("the samples keep their types, lags, working time and loads", { skip }, async () => {
  assert.deepEqual(linksOf((await open("msp-relations.xml")).instance), [
    "1",
    { id: "2", type: "SS", lag: 1 },
    { id: "3", type: "FF" },
    { id: "4", type: "SF" },
  ]);
  // This file's day has seven and a half hours.
  assert.equal(find((await open("msp-null-tasks.xml")).instance, "3").duration, 10);
  const units = (await open("msp-duration-units.xml")).instance;
  assert.equal(units.timeUnit, "minutes");
  assert.deepEqual(
    units.activities.map(({ duration }) => duration),
    [1, 60, 480, 2400, 9600, 1, 60, 480, 2400, 9600],
  );
  const sample = await open("msp-sample.xml");
  assert.deepEqual(find(sample.instance, "2").uses, {
    "First Resource": 0.5,
    "Second Resource": 0.75,
  });
  assert.deepEqual(find(sample.instance, "13").after, [{ id: "12", lag: -1 }]);
  assert.match(sample.notes.join("\n"), /date constraints: 5 \(Recurring Task 1\)/);
  const house = await open("house-building.gan");
  assert.deepEqual(find(house.instance, "6").after, ["12", "13", "14", "18"]);
  assert.match(house.notes.join("\n"), /progress: .*\n.*days off: Jack House/);
});

test("three-point-a.csv gets a message that names its shifted rows", { skip }, async () => {
  await assert.rejects(
    open("three-point-a.csv"),
    /rows 12 \(D8\), 13 \(E\), 14 \(F\), 15 \(G\) and 16 \(H\): The list under "predecessorTaskIDs" has commas but no quotes/,
  );
});

const fields = (values) =>
  Object.entries(values)
    .map(([name, value]) => `<${name}>${value}</${name}>`)
    .join("");
const task = (UID, OutlineLevel, links = [], more = {}) =>
  `<Task>${fields({ UID, ID: UID, OutlineLevel, Duration: "PT16H0M0S", ...more })}` +
  `${links.map((link) => fields({ PredecessorLink: fields(link) })).join("")}<Baseline><Duration>PT1H0M0S</Duration></Baseline></Task>`;
const project = (...tasks) => `<Project><Tasks>${tasks.join("")}</Tasks></Project>`;

test("links on nested summaries reach every child, and inexact ones are reported", async () => {
  const { instance, notes } = await readInstance(
    project(
      task(1, 1),
      task(2, 1, [{ PredecessorUID: 1, Type: 1, LinkLag: 50, LagFormat: 19 }]),
      task(3, 2),
      task(4, 3),
      task(5, 2),
      task(6, 1, [{ PredecessorUID: 2, Type: 3 }, { PredecessorUID: 7 }]),
      task(7, 1, [], { Active: 0 }),
    ),
  );
  assert.deepEqual(instance.activities, [
    { id: "1", duration: 2 },
    { id: "4", duration: 2, after: [{ id: "1", lag: 1 }] },
    { id: "5", duration: 2, after: [{ id: "1", lag: 1 }] },
    {
      id: "6",
      duration: 2,
      after: [
        { id: "4", type: "SS" },
        { id: "5", type: "SS" },
      ],
    },
  ]);
  assert.match(
    notes.join("\n"),
    /may lengthen the schedule: 2 → 6[^]*inactive and external tasks: 7/,
  );
});

test("GanttProject's link types and lags point from the task that lists them", async () => {
  const depends = [1, 2, 3, 4].map(
    (type) => `<depend id="${type}" type="${type}" difference="-1"/>`,
  );
  const others = [1, 2, 3, 4].map((id) => `<task id="${id}" duration="1"/>`);
  const { instance } = await readInstance(
    `<project><tasks><task id="0" duration="3">${depends.join("")}</task>${others.join("")}</tasks></project>`,
  );
  assert.deepEqual(
    linksOf(instance).map(({ id, type = "FS", lag }) => id + type + lag),
    ["0SS-1", "0FS-1", "0FF-1", "0SF-1"],
  );
});

test("bad XML is refused with its place", async () => {
  await assert.rejects(
    readInstance("<Project>\n<Tasks><Task>"),
    /line 2, column \d+: The XML is damaged/,
  );
  await assert.rejects(readInstance('<?xml version="1.0"?><html/>'), /"html"/);
  await assert.rejects(
    readInstance(project(task(1, 1, [], { Duration: "soon" }))),
    /Task 1 has the duration "soon"/,
  );
  const entities = '<!DOCTYPE Project [<!ENTITY a "aaaa">]><Project><Title>&a;</Title></Project>';
  await assert.rejects(readInstance(entities), /undefined entity/);
});
