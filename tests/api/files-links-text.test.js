import assert from "node:assert/strict";
import test from "node:test";
import { toCsv, unguard } from "../../wasm/files/csv.ts";
import { formatLinks, parseIds, parseLinks } from "../../wasm/files/links-text.ts";
import { awkwardIds, randomLink, seeded } from "./files/random.js";

const ids = new Set(["A", "B", "C", "1", "3", "4", "5", "7", "Dig trench", "T-1"]);

test("predecessors read as people type them", () => {
  const cases = [
    ["A, B SS+2", ["A", { id: "B", type: "SS", lag: 2 }]],
    ["4FS+2d", [{ id: "4", lag: 2 }]],
    ["4FS+2 days,5", [{ id: "4", lag: 2 }, "5"]],
    ["4FS+2,5", [{ id: "4", lag: 2 }, "5"]],
    ["4FS+2,5d", [{ id: "4", lag: 2.5 }]],
    ["4FS+2,5;7", [{ id: "4", lag: 2.5 }, "7"]],
    ["7SS-1", [{ id: "7", type: "SS", lag: -1 }]],
    ["a (ff + 1 wk)", [{ id: "a", type: "FF", lag: 5 }]],
    ["A+2", [{ id: "A", lag: 2 }]],
    [" A;B ; C;", ["A", "B", "C"]],
    ["A B ss+1 C", ["A", { id: "B", type: "SS", lag: 1 }, "C"]],
    ["A and B", ["A", "B"]],
    ["A X", ["A", "X"]],
    ["Dig trench, T-1", ["Dig trench", "T-1"]],
    ["Dig trench A", ["Dig trench", "A"]],
    ["Pour slab", ["Pour slab"]],
    ["Process", ["Process"]],
    ["1-3", ["1-3"]],
    ["1+3", ["1+3"]],
    ["4FS+50%", ["4FS+50%"]],
    ["4FS+2ed", ["4FS+2ed"]],
    ["-", []],
    ["None", []],
  ];
  for (const [text, links] of cases) assert.deepEqual(parseLinks(text, ids), links, text);
  assert.deepEqual(parseLinks("A FS+1d", ids, { timeUnit: "hours" }), [{ id: "A", lag: 8 }]);
});

test("ordinary links are written without quotes", () => {
  const links = ["Dig trench", { id: "B", type: "SS", lag: 2 }, { id: "4", lag: -1 }];
  assert.equal(formatLinks(links, ids), "Dig trench, B SS+2, 4 FS-1");
});

test("any ids survive being written and read, known or not", () => {
  const random = seeded(1);
  for (let round = 0; round < 3000; round++) {
    const all = awkwardIds(random, 8);
    const known = new Set(all.slice(round % 3));
    const plain = random.some(4, () => random.pick(all));
    const links = plain.map((id) => randomLink(random, id));
    const text = formatLinks(links, known);
    assert.deepEqual(parseLinks(text, known), links, text);
    assert.deepEqual(parseIds(formatLinks(plain, known), known), plain);
  }
});

test("CSV suits Excel's locale and holds no formula", () => {
  const rows = [["=1+1", -1.5, 'a "b", c', undefined, "@x"]];
  assert.equal(toCsv(rows, "en"), `\ufeff'=1+1,-1.5,"a ""b"", c",,'@x\r\n`);
  assert.equal(toCsv(rows, "de"), `\ufeff'=1+1;-1,5;"a ""b"", c";;'@x\r\n`);
  for (const text of ["=1", "'=1", "'a", "-"]) {
    assert.equal(unguard(toCsv([[text]], "en").trim()), text);
  }
});
