// The paper's row generation on HiGHS, with a variable only for the pairs that earn something.
import loadHighs from "highs";

const highs = await loadHighs();

function pairsOf({ activities, factors }) {
  const places = new Map(activities.map(({ id }, place) => [id, place]));
  const pairs = new Map();
  for (const factor of factors) {
    const members = factor.activities.map((id) => places.get(id)).sort((a, b) => a - b);
    for (const [at, b] of members.entries()) {
      for (const a of members.slice(0, at)) {
        const name = `x${a}_${b}`;
        if (!pairs.has(name)) pairs.set(name, { name, a, b, weight: 0 });
        pairs.get(name).weight += factor.weight / (members.length - 1);
      }
    }
  }
  return [...pairs.values()];
}

function pairsAt(pairs) {
  const at = new Map();
  for (const pair of pairs) {
    for (const end of [pair.a, pair.b]) at.set(end, (at.get(end) ?? new Set()).add(pair));
  }
  return at;
}

/** The connected parts in which every activity has two neighbours. */
function cyclesOf(chosen) {
  const at = pairsAt(chosen);
  const cycles = [];
  const seen = new Set();
  for (const root of at.keys()) {
    if (seen.has(root)) continue;
    const part = new Set([root]);
    for (const node of part) for (const { a, b } of at.get(node)) part.add(a).add(b);
    for (const node of part) seen.add(node);
    if ([...part].every((node) => at.get(node).size === 2)) cycles.push(part);
  }
  return cycles;
}

const row = (pairs, most) => `${[...pairs].map(({ name }) => name).join("\n+ ")} <= ${most}`;

/** The best score, or undefined if `seconds` are not enough. */
export function solveOnHighs(instance, seconds) {
  const end = performance.now() + 1000 * seconds;
  const pairs = pairsOf(instance);
  const objective = pairs.map(({ name, weight }) => `${weight} ${name}`).join("\n+ ");
  const names = pairs.map(({ name }) => name).join("\n");
  const rows = [...pairsAt(pairs).values()].map((around) => row(around, 2));
  while (performance.now() < end) {
    const model = `Maximize\n${objective}\nSubject To\n${rows.join("\n")}\nBinary\n${names}\nEnd`;
    const time_limit = Math.max(0.01, (end - performance.now()) / 1000);
    const result = highs.solve(model, { output_flag: false, mip_rel_gap: 0, time_limit });
    if (result.Status === "Time limit reached") break;
    if (result.Status !== "Optimal") throw new Error(`HiGHS ended with: ${result.Status}`);
    const cycles = cyclesOf(pairs.filter(({ name }) => result.Columns[name].Primal > 0.5));
    if (cycles.length === 0) return result.ObjectiveValue;
    for (const cycle of cycles) {
      const within = pairs.filter(({ a, b }) => cycle.has(a) && cycle.has(b));
      rows.push(row(within, cycle.size - 1));
    }
  }
  return undefined;
}
