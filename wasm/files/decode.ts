import { refuse } from "./refuse.ts";
import { quoted } from "./words.ts";

export interface Decoded {
  text: string;
  /** Set where the bytes do not say what they are. */
  assumedEncoding?: string;
}

export function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, at) => bytes[at] === byte);
}

function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  let decoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    refuse(`The encoding ${quoted(encoding)} is unknown. Try utf-8 or windows-1252.`);
  }
  try {
    // In one call, some versions of Node read windows-1252 as Latin-1 and lose "€" and "–".
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** UTF-16 by its mark or, without one, by the zero half of most characters. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  const head = bytes.subarray(0, 512);
  const zeros = (half: number) => head.filter((byte, at) => byte === 0 && at % 2 === half).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < head.length / 8 || Math.min(even, odd) * 8 >= Math.max(even, odd)) {
    return undefined;
  }
  return odd > even ? "utf-16le" : "utf-16be";
}

function statedEncoding(bytes: Uint8Array, chosen: string | undefined): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    refuse("This file is in UTF-32. Save it as UTF-8.");
  }
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return "utf-8";
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(head)?.[1];
  // A declaration that can be read byte by byte is wrong about being UTF-16.
  return utf16Order(bytes) ?? chosen ?? (/^utf/i.test(declared ?? "") ? undefined : declared);
}

/** The one place where bytes become text. Line ends come out as "\n". */
export function decodeText(content: Uint8Array | string, encoding?: string): Decoded {
  let text: string | undefined;
  let assumedEncoding: string | undefined;
  if (typeof content === "string") {
    text = content;
  } else {
    const stated = statedEncoding(content, encoding);
    text = decodeAs(content, stated ?? "utf-8");
    if (text === undefined && stated) refuse(`This file is cut off or is not valid ${stated}.`);
    if (text === undefined) text = decodeAs(content, (assumedEncoding = "windows-1252")) ?? "\0";
  }
  // DOS tools close a file with Ctrl-Z.
  if (text.endsWith("\x1a")) text = text.slice(0, -1);
  return { text: text.replace(/^\ufeff+/, "").replace(/\r{1,2}\n|\r/g, "\n"), assumedEncoding };
}
