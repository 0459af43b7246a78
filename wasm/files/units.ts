/** Working time as planning tools count it: 8 hours a day, 5 days a week, 20 days a month. */
const MINUTES = { minutes: 1, hours: 60, days: 480, weeks: 2400, months: 9600 };

export type Unit = keyof typeof MINUTES;

const SPELLINGS: [Unit, RegExp][] = [
  ["minutes", /^(?:min|mins|minutes?|minuten|minutos?)$/],
  ["hours", /^(?:h|hrs?|hours?|std|stunden?|heures?|horas?)$/],
  ["days", /^(?:d|dys?|days?|(?:work|working|business) ?days?|tage?n?|j|jours?|d[ií]as?)$/],
  ["weeks", /^(?:w|wks?|weeks?|wochen?|semaines?|semanas?)$/],
  ["months", /^(?:mos?|mons?|months?|monate?|mois|mes|meses)$/],
];

/** The unit that a word such as "d", "Days" or "wks" stands for. */
export function unitOf(word: string | undefined): Unit | undefined {
  const spelling = word?.trim().toLowerCase().replace(/\.$/, "") ?? "";
  return SPELLINGS.find(([, pattern]) => pattern.test(spelling))?.[0];
}

/** Drops the noise of binary arithmetic, so that 0.1 * 3 is 0.3. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

export function convert(value: number, from: Unit, to: Unit): number {
  return from === to ? value : tidy((value * MINUTES[from]) / MINUTES[to]);
}
