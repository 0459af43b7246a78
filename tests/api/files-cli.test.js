import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import test from "node:test";
import { toXlsx } from "../../wasm/files/workbook/write.ts";
import { root } from "../support/data.js";

function solve(input, ...flags) {
  const args = [join(root, "lib/cli/main.js"), "solve", "-", ...flags];
  return spawnSync(process.execPath, args, { input, encoding: "utf8" });
}

test("a table's missing roles and capacities are named as flags, which then settle it", () => {
  const table = "Job,Span,Site crew\nA,2,1\nB,3,2";
  const refused = solve(table);
  assert.equal(refused.status, 2);
  assert.match(refused.stderr, /--column HEADER=duration/);
  assert.match(refused.stderr, /--capacity 'Site crew=NUMBER'/);
  const { status, stdout } = solve(table, "--column", "span=duration", "--capacity", "Site crew=2");
  assert.equal(status, 0);
  assert.match(stdout, /^Makespan: 5, proved optimal/);
});

test("settings, the decimal mark, the encoding and the sheet are flags too", () => {
  const table = Buffer.from('ID,Duration,Note\n\xc4,"1,500",x\nB,2 h,', "latin1");
  assert.match(solve(table).stderr, /--set timeUnit=VALUE/);
  assert.match(solve(table, "--set", "timeUnit=hours").stderr, /--decimal-mark/);
  const flags = ["--set", "timeUnit=hours", "--decimal-mark", ",", "--encoding", "windows-1251"];
  const { schedule, warnings } = JSON.parse(solve(table, ...flags, "--json").stdout);
  assert.deepEqual([schedule[0].id, schedule[0].finish], ["Д", 1.5]);
  assert.deepEqual(warnings, ['Unused column: "Note".']);
  const workbook = toXlsx([
    ["ID", "Duration"],
    ["A", 4],
  ]);
  assert.match(solve(workbook, "--sheet", "chalkplan").stdout, /^Makespan: 4/);
});

test("a flag that cannot apply is refused, never ignored", () => {
  const table = "ID,Duration\nA,1";
  const cases = [
    [table, ["--column", "Cost=unused"], /no column "Cost"/],
    [table, ["--column", "ID=boss"], /no role "boss"/],
    [table, ["--column", "ID"], /takes HEADER=ROLE/],
    [table, ["--set", "horizon=3"], /no setting "horizon"/],
    [table, ["--problem", "sort"], /no problem "sort"/],
    [table, ["--decimal-mark", "x"], /decimal mark is/],
    [table, ["--sheet", "Plan"], /for workbooks/],
    ["1 0\n3 0\n", ["--capacity", "R1=3"], /for tables/],
    [Buffer.alloc(11 * 2 ** 20, "a"), [], /limit of 10 MB/],
  ];
  for (const [input, flags, message] of cases) {
    const { status, stderr } = solve(input, ...flags);
    assert.equal(status, 2, stderr);
    assert.match(stderr, message);
  }
});
