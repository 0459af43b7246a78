// Browsers word JSON errors differently and some give no position, so the text is checked here
// first. The check also finds what JSON.parse lets through: deep nesting and a repeated key.
import { refuse } from "./refuse.ts";
import { quoted } from "./words.ts";

const MAX_DEPTH = 32;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

class Scanner {
  private at = 0;
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  document(): void {
    this.value(1);
    if (this.peek() !== "") this.fail("There is more text after the end of the JSON.");
  }

  private fail(message: string): never {
    let line = 1;
    let lineStart = 0;
    for (const end of this.text.slice(0, this.at).matchAll(/\r\n?|\n/g)) {
      line += 1;
      lineStart = end.index + end[0].length;
    }
    refuse(message, `line ${line}, column ${this.at - lineStart + 1}`);
  }

  private expected(what: string): never {
    const found = this.peek();
    if (found === "") this.fail(`The JSON ends too early: expected ${what}.`);
    if (/['“”‘’]/.test(found)) this.fail('JSON needs straight double quotes (") around text.');
    if (found === "/" || found === "#") this.fail("JSON does not allow comments.");
    const word = /^[\p{L}\p{N}_.]+|^./su.exec(this.text.slice(this.at, this.at + 50))![0];
    const shown = /^[\s\p{C}]/u.test(word) ? "an invisible character" : quoted(word);
    this.fail(`Expected ${what} in the JSON, but found ${shown}.`);
  }

  private peek(): string {
    for (; ; this.at++) {
      const next = this.text.charAt(this.at);
      if (next !== " " && next !== "\n" && next !== "\r" && next !== "\t") return next;
    }
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const found = pattern.test(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private value(depth: number): void {
    const next = this.peek();
    if (next === "{" || next === "[") this.container(next === "{" ? "}" : "]", depth);
    else if (next === '"') this.string();
    else if (!this.skip(SCALAR)) this.expected("a value");
  }

  private container(close: string, depth: number): void {
    if (depth > MAX_DEPTH) this.fail(`The JSON is nested deeper than the limit of ${MAX_DEPTH}.`);
    this.at++;
    const keys = close === "}" ? new Set<string>() : undefined;
    while (this.peek() !== close) {
      if (keys) this.key(keys);
      this.value(depth + 1);
      if (this.peek() === close) break;
      if (this.peek() !== ",") this.expected(`a comma or ${close}`);
      this.at++;
      if (this.peek() === close) this.fail(`JSON does not allow a comma just before ${close}.`);
    }
    this.at++;
  }

  private key(seen: Set<string>): void {
    if (this.peek() !== '"') this.expected("a field name in double quotes");
    const start = this.at;
    this.string();
    const key = this.text.slice(start + 1, this.at - 1);
    if (seen.has(key)) {
      this.at = start;
      this.fail(`The field ${quoted(key)} appears twice in one object.`);
    }
    seen.add(key);
    if (this.peek() !== ":") this.expected("a colon");
    this.at++;
  }

  private string(): void {
    this.at++;
    for (let next; (next = this.text.charAt(this.at)) !== '"';) {
      if (next === "") this.expected("a closing quote");
      if (next < " ")
        this.fail("A closing quote is missing, or the text holds a raw tab or line break.");
      if (next !== "\\") this.at++;
      else if (!this.skip(ESCAPE)) this.fail("A backslash in JSON text must be written twice.");
    }
    this.at++;
  }
}

/** Like JSON.parse, but throws an InvalidInputError that gives the line and the column. */
export function parseJson(text: string): unknown {
  new Scanner(text).document();
  return JSON.parse(text);
}
