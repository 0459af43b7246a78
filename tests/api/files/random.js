/** Seeded choices for property tests (mulberry32). */
export function seeded(seed) {
  const below = (limit) => {
    seed = (seed + 0x6d2b79f5) | 0;
    let bits = Math.imul(seed ^ (seed >>> 15), seed | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) % limit;
  };
  const pick = (items) => items[below(items.length)];
  const some = (most, make) => Array.from({ length: below(most + 1) }, (_, at) => make(at));
  return { below, pick, some };
}

export const HOSTILE = ["<script>alert(1)</script>", "=1+1", "__proto__", "🏗️", "مرحبا", '"a", b'];

const FRAGMENTS = [
  ...HOSTILE,
  ...["A", "B", "1", "2", "5", "SS", "FS", "+", "-", " ", ",", ";", '"', "'", "d", "none"],
  ...["Capacity", "Total", "\t", "\n", "and", "(", ")", "é", "@", "#", "[", "]", "|", ":", "0"],
];

/** Distinct ids made of the pieces that readers are most likely to trip over. */
export function awkwardIds(random, count) {
  const ids = new Set();
  while (ids.size < count) {
    const id = random.pick(FRAGMENTS) + random.some(2, () => random.pick(FRAGMENTS)).join("");
    if (id.trim() !== "") ids.add(id);
  }
  return [...ids];
}

export function randomLink(random, id) {
  const type = random.pick(["FS", "FS", "SS", "FF", "SF"]);
  const lag = random.pick([0, 0, 2, -1, 1.5, 1e-7]);
  if (type === "FS" && lag === 0) return id;
  return { id, ...(type !== "FS" && { type }), ...(lag !== 0 && { lag }) };
}
