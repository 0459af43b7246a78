import assert from "node:assert/strict";
import test from "node:test";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { decodeLink, encodeLink } from "../../wasm/files/link.ts";
import { awkwardIds, seeded } from "./files/random.js";

const random = seeded(2);
const instanceOf = (size) => ({
  version: 1,
  problem: "count",
  activities: awkwardIds(random, size).map((id) => ({ id })),
});
const linkOf = (text) => `#v=1&i=${deflateRawSync(text).toString("base64url")}`;

test("links hold raw deflate in base64url, as zlib reads and writes it", () => {
  for (let size = 1; size < 3000; size *= 2) {
    const instance = instanceOf(size);
    const fragment = encodeLink(instance, { method: "a b" });
    const data = /^v=1&i=([\w-]+)&method=a\+b$/.exec(fragment)[1];
    assert.deepEqual(JSON.parse(inflateRawSync(Buffer.from(data, "base64url"))), instance);
    assert.deepEqual(decodeLink(linkOf(JSON.stringify(instance))).instance, instance);
    assert.deepEqual([...decodeLink(`https://a.example/#${fragment}`).view], [["method", "a b"]]);
  }
});

test("a link survives what mail programs do to it", () => {
  const instance = instanceOf(9);
  const link = encodeLink(instance);
  const wrapped = `${link.slice(0, 40)}%20\n${link.slice(40)}`;
  for (const form of [`${link}).`, link.replace("&", "&amp;"), encodeURIComponent(link), wrapped]) {
    assert.deepEqual(decodeLink(form).instance, instance);
  }
  assert.equal(decodeLink("#about"), undefined);
});

test("a link cut at any point says so", () => {
  const link = encodeLink(instanceOf(30));
  for (let length = 1; length < link.length - 1; length++) {
    assert.throws(() => decodeLink(link.slice(0, length)), /cut off/, `at ${length}`);
  }
});

test("a changed character gives an object or an explanation", () => {
  const link = encodeLink(instanceOf(30));
  for (let at = 6; at < link.length; at++) {
    try {
      const changed = link.slice(0, at) + random.pick([..."aZ0_*"]) + link.slice(at + 1);
      assert.equal(typeof decodeLink(changed).instance, "object");
    } catch (error) {
      assert.match(error.message, /^This link is (damaged|cut off)/);
    }
  }
});

test("other versions, deep and oversized links are refused by name", () => {
  assert.throws(() => decodeLink("#v=2&i=abcd"), /version "2"/);
  assert.throws(() => decodeLink(linkOf("[".repeat(1e6))), /limit of 32/);
  assert.throws(() => decodeLink(linkOf(" ".repeat(11e6))), /limit of 10 MB/);
  assert.throws(() => decodeLink(linkOf("[1]")), /damaged/);
});
