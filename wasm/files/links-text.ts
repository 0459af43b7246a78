// Predecessors as people type them: "A, B SS+2", "4FS+2d", "7SS-1", "A B C" or "none".
// A known id always wins over another reading, and double quotes make any text an id. Parsing
// never fails: what cannot be read stays one unknown id, which validation then names.
import type { Link, LinkType } from "../types/common.ts";
import { convert, unitOf } from "./units.ts";

export interface LinkTextOptions {
  /** The instance's unit, to which a lag such as "+2w" is converted. Days by default. */
  timeUnit?: string;
  /** The source writes 1.5 as "1,5". */
  decimalComma?: boolean;
}

/** A Set or a Map of ids will do. */
type Ids = { has(id: string): boolean };

const NOTHING = /^(?:[-–—−]{1,3}|none|nil|null|n\/?a|no|keine?|aucune?|ningun[ao]|\/|∅)$/i;
const LAG = String.raw`([+\-−–])\s?(\d+(?:[.,]\d+)?(?:e[+-]?\d+)?|\.\d+)\s?(\p{L}+\.?)?\??`;
const SUFFIX = new RegExp(String.raw`^\s?[(:]?(FS|SS|FF|SF)?\s?(?:${LAG})?\)?$`, "iu");
const LONGEST_SUFFIX = 40;
/** More than this is prose, and trying each word of it against the ids is slow. */
const MOST_UNKNOWN_WORDS = 50;
const QUOTED = /^"([^"]*(?:""[^"]*)*)"/;
const PIECE = /[^\S\r\n]*(?:"[^"]*(?:""[^"]*)*")?[^,;\r\n]*/y;

/** True for an empty cell and for the usual ways to write one. */
export function meansNothing(text: string): boolean {
  return text === "" || NOTHING.test(text);
}

/** A link in its shortest form. */
export function makeLink(id: string, type: LinkType, lag: number): Link {
  if (type === "FS" && lag === 0) return id;
  return { id, ...(type !== "FS" && { type }), ...(lag !== 0 && { lag }) };
}

/** The link to `id` that a suffix such as " SS+2d" describes. */
function withSuffix(id: string, suffix: string, ids: Ids, options: LinkTextOptions) {
  const [whole, typeText, sign, digits, unitText] = SUFFIX.exec(suffix.replace(/\s+/g, " ")) ?? [];
  if (whole === undefined || (!typeText && !digits)) return undefined;
  // "1-3" may be a range and "1+2" a list, so a bare lag must be plainly a lag.
  if (!typeText && !unitText && (sign !== "+" || ids.has(digits!) || !ids.has(id)))
    return undefined;
  let lag = digits ? Number(digits.replace(",", ".")) * (sign === "+" ? 1 : -1) : 0;
  if (unitText && unitText !== options.timeUnit) {
    const unit = unitOf(unitText);
    if (!unit) return undefined;
    lag = convert(lag, unit, unitOf(options.timeUnit) ?? "days");
  }
  if (!Number.isFinite(lag)) return undefined;
  return makeLink(id, (typeText?.toUpperCase() ?? "FS") as LinkType, lag);
}

/** Reads text as one link: to the longest known id, or else to the shortest unknown one. */
function oneLink(text: string, ids: Ids, options: LinkTextOptions, known: boolean) {
  if (known && ids.has(text)) return text;
  const cuts = Math.min(text.length - 1, LONGEST_SUFFIX);
  for (let step = 1; step <= cuts; step++) {
    const cut = known ? text.length - step : text.length - 1 - cuts + step;
    const id = text.slice(0, cut).trimEnd();
    // Without a known id, "Process" must not become "Proce" with the type SS.
    if (known ? !ids.has(id) : /\p{L}{2}/u.test(text.slice(cut - 1, cut + 1))) continue;
    const link = withSuffix(id, text.slice(cut), ids, options);
    if (link !== undefined) return link;
  }
  return undefined;
}

/** Reads "A B SS+2 C" word by word, or gives undefined where it is more likely one id. */
function spacedLinks(text: string, ids: Ids, options: LinkTextOptions): Link[] | undefined {
  const words = text.split(/\s+/);
  const links: Link[] = [];
  let unknown = 0;
  for (let at = 0; at < words.length;) {
    let length = Math.min(6, words.length - at);
    let link: Link | undefined;
    for (; length > 0 && link === undefined; length--) {
      const phrase = words.slice(at, at + length);
      const endsInId = length > 1 && phrase.every((word) => ids.has(word));
      if (!endsInId) link = oneLink(phrase.join(" "), ids, options, true);
    }
    const word = words[at]!;
    at += length + 1;
    if (link === undefined && /^(?:and|&|\+|\/|\|)$/i.test(word)) continue;
    if (link === undefined && ++unknown > MOST_UNKNOWN_WORDS) return undefined;
    links.push(link ?? word);
  }
  return links.length > 0 && unknown * 2 <= links.length ? links : undefined;
}

/** Splits at commas, semicolons and line breaks, but not inside quotes or a lag like "+1,5d". */
function pieces(text: string, ids: Ids, options: LinkTextOptions): string[] {
  const found: string[] = [];
  const semicolons = text.includes(";");
  for (let at = 0; at <= text.length; at = PIECE.lastIndex + 1) {
    PIECE.lastIndex = at;
    const piece = PIECE.exec(text)![0];
    const last = found.at(-1) ?? "";
    const inLag =
      text[at - 1] === "," &&
      /^\d/.test(piece) &&
      /(?:(?:FS|SS|FF|SF)\s?[-−–]|\+)\s?\d+$/i.test(last.slice(-LONGEST_SUFFIX)) &&
      !last.slice(-LONGEST_SUFFIX).replace(/.*"/s, "").includes(",") &&
      !ids.has(last) &&
      (oneLink(piece.trim(), ids, options, true) === undefined ||
        (/^\d+\s*$/.test(piece) && (semicolons || options.decimalComma)));
    if (inLag) found[found.length - 1] += `,${piece.trim()}`;
    else found.push(piece.trim());
  }
  return found.filter((piece) => piece !== "");
}

function readPiece(piece: string, ids: Ids, options: LinkTextOptions): Link[] {
  const quotedId = QUOTED.exec(piece);
  if (quotedId) {
    const id = quotedId[1]!.replaceAll('""', '"');
    const suffix = piece.slice(quotedId[0].length);
    return [suffix === "" ? id : (withSuffix(id, suffix, ids, options) ?? piece)];
  }
  if (ids.has(piece)) return [piece];
  const link = oneLink(piece, ids, options, true);
  if (link !== undefined) return [link];
  const unknown = oneLink(piece, ids, options, false);
  if (unknown !== undefined && !/\s/.test(idOf(unknown))) return [unknown];
  return spacedLinks(piece, ids, options) ?? [unknown ?? piece];
}

export function idOf(link: Link): string {
  return typeof link === "string" ? link : link.id;
}

/** A link without type or lag comes back as its plain id. */
export function parseLinks(text: string, ids: Ids, options: LinkTextOptions = {}): Link[] {
  const trimmed = text.trim();
  if (!ids.has(trimmed) && meansNothing(trimmed)) return [];
  return pieces(trimmed, ids, options).flatMap((piece) => readPiece(piece, ids, options));
}

/** Reads a list of plain ids, such as the activities of a factor. */
export function parseIds(text: string, ids: Ids): string[] {
  return parseLinks(text, ids).map((link) =>
    typeof link === "string" ? link : formatLink(link, ids),
  );
}

export function inQuotes(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** The reverse of `inQuotes`. Other text comes back as it is. */
export function outOfQuotes(text: string): string {
  const [whole, inner] = QUOTED.exec(text) ?? [];
  return whole === text ? inner!.replaceAll('""', '"') : text;
}

function formatLink(link: Link, ids: Ids): string {
  const { id, type = "FS", lag = 0 } = typeof link === "string" ? { id: link } : link;
  const suffix = type === "FS" && lag === 0 ? "" : ` ${type}${lag > 0 ? "+" : ""}${lag || ""}`;
  const plain = id + suffix;
  const meant = JSON.stringify([suffix ? withSuffix(id, suffix, ids, {}) : id]);
  const safe = !/[",;]/.test(id) && JSON.stringify(parseLinks(plain, ids)) === meant;
  return safe ? plain : inQuotes(id) + suffix;
}

/** Text that `parseLinks` reads back the same, whatever the ids. It serves for plain ids too. */
export function formatLinks(links: readonly Link[] | undefined, ids: Ids): string {
  return (links ?? []).map((link) => formatLink(link, ids)).join(", ");
}
