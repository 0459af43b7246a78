/** The size of a picture's ordinary and small text, as pictures.css sets them. */
export const FONT = 13;
export const SMALL = 11.5;

const ruler = { pen: undefined as OffscreenCanvasRenderingContext2D | undefined, family: "" };

/** The width that `text` takes in the page's font. Outside a browser it is an estimate. */
export function textWidth(text: string, size = FONT, bold = false): number {
  if (typeof OffscreenCanvas === "undefined") return text.length * size * 0.6;
  ruler.pen ??= new OffscreenCanvas(1, 1).getContext("2d")!;
  ruler.family ||= getComputedStyle(document.body).fontFamily;
  ruler.pen.font = `${bold ? 600 : 400} ${size}px ${ruler.family}`;
  return ruler.pen.measureText(text).width;
}

/** The widest of `texts`. Only the longest few are measured, so that thousands cost little. */
export function widest(texts: readonly string[], size = FONT, bold = false): number {
  const longest = [...texts].sort((a, b) => b.length - a.length).slice(0, 12);
  return Math.max(0, ...longest.map((text) => textWidth(text.slice(0, 200), size, bold)));
}

/** `text`, shortened with an ellipsis until it fits in `room`. */
export function clip(text: string, room: number, size = FONT, bold = false): string {
  const letters = [...text.slice(0, 400)];
  const width = textWidth(letters.join(""), size, bold);
  if (width <= room + 0.5) return text;
  for (let keep = Math.floor((letters.length * room) / width); keep > 0; keep--) {
    const short = `${letters.slice(0, keep).join("").trimEnd()}…`;
    if (textWidth(short, size, bold) <= room) return short;
  }
  return "";
}

/** `text` in lines that fit in `room`, broken between words. The last line takes what is left. */
export function wrap(text: string, room: number, mostLines: number, size = FONT): string[] {
  const lines: string[] = [];
  for (const word of text.slice(0, 400).split(/\s+/).filter(Boolean)) {
    const last = lines.at(-1);
    const joins =
      last !== undefined &&
      (lines.length === mostLines || textWidth(`${last} ${word}`, size) <= room);
    if (joins) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.map((line) => clip(line, room, size));
}
