/** The least and the greatest finite value, each moved out by `spread` where they are all but equal. */
export function extent(values: Iterable<number>, spread = 1): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  if (low > high) return [0, spread];
  if (high - low > 1e-9 * Math.abs(high)) return [low, high];
  return [low >= 0 ? Math.max(0, low - spread) : low - spread, high + spread];
}
