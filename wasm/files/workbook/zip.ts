// A zip's directory. The sizes that it states are not trusted: unpacking stops at the limit.
import { decodeText } from "../decode.ts";
import { inflateBounded } from "../inflate.ts";
import { MAX_BYTES, refuse, refuseSize } from "../refuse.ts";

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64 = 0xffffffff;
/** Over all the parts that are opened, so that many large sheets cannot add up. */
const MAX_TOTAL_BYTES = 3 * MAX_BYTES;

export function refuseDamaged(): never {
  refuse("This workbook is damaged or cut off. Save it again.");
}

export class Zip {
  private readonly bytes: Uint8Array;
  private readonly view: DataView;
  /** Lower-case name to the position of its directory entry. */
  private readonly entries = new Map<string, number>();
  private unpacked = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    let end = bytes.length - 22;
    while (this.long(end) !== END_OF_DIRECTORY) end--;
    let at = this.long(end + 16);
    if (at === IN_ZIP64) at = this.long(this.long(end - 12) + 48);
    const names = new TextDecoder();
    while (this.long(at) === DIRECTORY_ENTRY) {
      const nameEnd = at + 46 + this.short(at + 28);
      const name = names.decode(bytes.subarray(at + 46, nameEnd));
      this.entries.set(name.replaceAll("\\", "/").toLowerCase(), at);
      at = nameEnd + this.short(at + 30) + this.short(at + 32);
    }
  }

  has(name: string): boolean {
    return this.entries.has(name.toLowerCase());
  }

  /** A part's text. `what` names it in a refusal. */
  text(name: string, what: string): string {
    const entry = this.entries.get(name.toLowerCase()) ?? refuseDamaged();
    if (this.short(entry + 8) & 1) refuse("This workbook has a password. Save it without one.");
    const [, size, header] = this.sizesAndOffset(entry) as [number, number, number];
    const start = header + 30 + this.short(header + 26) + this.short(header + 28);
    const packed = this.bytes.subarray(start, start + size);
    const content = this.short(entry + 10) === 0 ? packed : inflateBounded(packed);
    if (content === "too large") refuseSize(`Unpacked, ${what}`);
    if (typeof content === "string") refuseDamaged();
    this.unpacked += Math.max(content.length, packed.length);
    if (this.unpacked > MAX_TOTAL_BYTES) {
      refuse("Unpacked, the sheets before the table pass the limit of 30 MB. Save it on its own.");
    }
    return decodeText(content).text;
  }

  /** Unpacked size, packed size and offset. Those that do not fit follow in an extra field. */
  private sizesAndOffset(entry: number): number[] {
    const values = [24, 20, 42].map((field) => this.long(entry + field));
    if (!values.includes(IN_ZIP64)) return values;
    let extra = entry + 46 + this.short(entry + 28);
    while (this.short(extra) !== 1) extra += 4 + this.short(extra + 2);
    let next = 0;
    return values.map((value) => (value === IN_ZIP64 ? this.long(extra + 4 + 8 * next++) : value));
  }

  private short(at: number): number {
    return at >= 0 && at + 2 <= this.bytes.length ? this.view.getUint16(at, true) : refuseDamaged();
  }

  private long(at: number): number {
    return this.short(at) + this.short(at + 2) * 0x10000;
  }
}
