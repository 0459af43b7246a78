/** A to Z, then AA, AB and on, from 0. */
export function letters(index: number): string {
  const head = index < 26 ? "" : letters(Math.floor(index / 26) - 1);
  return head + String.fromCharCode(65 + (index % 26));
}
