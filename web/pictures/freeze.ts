// Copies a drawing out of the page, with what the style sheets say about it as attributes.

const SVG = "http://www.w3.org/2000/svg";

const INHERITED = [
  ...["fill", "fill-opacity", "stroke", "stroke-opacity", "stroke-width", "stroke-dasharray"],
  ...["stroke-linecap", "stroke-linejoin", "paint-order", "text-anchor"],
  ...["font-family", "font-size", "font-weight", "font-style"],
];
const DECIDES_LOOK = new Set([...INHERITED, "opacity", "color", "class", "style", "aria-pressed"]);
const ONLY_FOR_THE_PAGE = /^(role|tabindex|cursor|aria-|data-)/;

/** XML cannot hold control characters or halves of surrogate pairs, even escaped. */
const xmlSafe = (text: string) =>
  text.replace(/(?![\t\n])\p{Cc}|\p{Cs}|[\ufffe\uffff]/gu, "\ufffd");

export function create(tag: string, attributes: Record<string, string | number>, text?: string) {
  const element = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  if (text !== undefined) element.textContent = xmlSafe(text);
  return element;
}

/** Mixed colours compute to `color(srgb ...)`, which drawing programs do not read. */
export function plainColour(value: string): string {
  const parts = /^color\(srgb (\S+) (\S+) ([^ )]+)/.exec(value);
  if (!parts) return value;
  return `rgb(${parts.slice(1).map((part) => Math.round(255 * Number(part)))})`;
}

/** Shapes of one kind in groups of one kind look alike, so the browser is asked only once. */
interface Look {
  values: string[];
  /** Where it differs from its parent's. */
  attributes: Record<string, string>;
  children: Map<string, Look>;
}

function lookOf(source: Element, parent: Look): Look {
  let kind = source.localName;
  for (const name of source.getAttributeNames()) {
    if (DECIDES_LOOK.has(name)) kind += ` ${name}=${source.getAttribute(name)}`;
  }
  if (!parent.children.has(kind)) {
    const style = getComputedStyle(source);
    const values = INHERITED.map((name) => plainColour(style.getPropertyValue(name)));
    const own = INHERITED.flatMap((name, i) =>
      values[i] === parent.values[i] ? [] : [[name, values[i]]],
    );
    if (style.opacity !== "1") own.push(["opacity", style.opacity]);
    parent.children.set(kind, { values, attributes: Object.fromEntries(own), children: new Map() });
  }
  return parent.children.get(kind)!;
}

function copyOf(source: Element, parent: Look): Element {
  const look = lookOf(source, parent);
  const isRoot = source.localName === "svg";
  const copy = create(isRoot ? "g" : source.localName, look.attributes);
  for (const name of isRoot ? [] : source.getAttributeNames()) {
    if (DECIDES_LOOK.has(name) || ONLY_FOR_THE_PAGE.test(name)) continue;
    copy.setAttribute(name, source.getAttribute(name)!);
  }
  for (let child = source.firstChild; child; child = child.nextSibling) {
    if (!(child instanceof Element)) copy.append(xmlSafe(child.textContent ?? ""));
    else if (!child.matches(".pic-hit, :not(.pic-active) > .pic-halo-ring"))
      copy.append(copyOf(child, look));
  }
  return copy;
}

/** The drawing as a group that needs no style sheet, without the parts that only serve pointers. */
export function freeze(drawing: SVGSVGElement): Element {
  return copyOf(drawing, { values: [], attributes: {}, children: new Map() });
}
