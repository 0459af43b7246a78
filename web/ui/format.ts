/** By decimal places. Making one costs far more than using it. */
const formats = new Map<number, Intl.NumberFormat>();

/** A number for reading: at most `decimals` places, but never a small one rounded to 0. */
export function formatNumber(value: number, decimals = 2): string {
  const small = value !== 0 && Math.abs(value) < 10 ** -decimals && Math.abs(value) > 1e-12;
  if (small) return value.toLocaleString("en", { maximumSignificantDigits: 2 });
  if (!formats.has(decimals)) {
    formats.set(decimals, new Intl.NumberFormat("en", { maximumFractionDigits: decimals }));
  }
  return formats.get(decimals)!.format(value).replace(/^-0$/, "0");
}

/** "43 days", "1 day" or, without a unit, "43 periods". */
export function formatTime(value: number, timeUnit?: string, decimals = 2): string {
  const number = formatNumber(value, decimals);
  const unit = timeUnit?.trim() || "periods";
  const known = /^(period|second|minute|hour|shift|day|week|month|quarter|year)s?$/.exec(unit);
  return `${number} ${known ? known[1] + (number === "1" ? "" : "s") : unit}`;
}

export const formatShare = (share: number) => `${formatNumber(100 * share, 1)}%`;
