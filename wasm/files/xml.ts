import { SaxesParser } from "saxes";
import { refuse } from "./refuse.ts";

const MAX_DEPTH = 200;

export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace prefix. `path` lists the enclosing elements. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes, path: readonly string[]): void;
  /** `text` is the element's text after its last child. */
  close?(name: string, text: string, path: readonly string[]): void;
}

/** Streams through XML without building a tree. Declared entities are never expanded. */
export function visitXml(xml: string, visitor: XmlVisitor): void {
  const parser = new SaxesParser();
  const path: string[] = [];
  let text = "";
  const fail = (message: string) => refuse(message, `line ${parser.line}, column ${parser.column}`);
  parser.on("error", ({ message }) => {
    const cause = message.replace(/^\d+:\d+: /, "").slice(0, 200);
    // Blank lines before the declaration do no harm.
    if (!cause.includes("XML declaration must")) fail(`The XML is damaged or cut off: ${cause}`);
  });
  parser.on("opentag", (tag) => {
    const name = tag.name.slice(tag.name.indexOf(":") + 1);
    visitor.open?.(name, tag.attributes, path);
    if (path.push(name) > MAX_DEPTH)
      fail(`The XML is nested deeper than the limit of ${MAX_DEPTH}.`);
    text = "";
  });
  parser.on("text", (part) => (text += part));
  parser.on("cdata", (part) => (text += part));
  parser.on("closetag", () => {
    const name = path.pop()!;
    visitor.close?.(name, text, path);
    text = "";
  });
  parser.write(xml).close();
}
