import { Inflate } from "fflate";
import { MAX_BYTES } from "./refuse.ts";

/** Deflate expands at most about a thousandfold, so one push yields at most 4 MB. */
const PUSH_BYTES = 4096;
/** No block is this long without output, so the stream has ended and the rest is padding. */
const IDLE_BYTES = 128 * 1024;

export type InflateFailure = "too large" | "cut off" | "damaged";

/** Unpacks raw deflate a little at a time, and gives up as soon as it passes the size limit. */
export function inflateBounded(packed: Uint8Array): Uint8Array | InflateFailure {
  const parts: Uint8Array[] = [];
  let size = 0;
  let idle = 0;
  const stream = new Inflate((part) => {
    parts.push(part);
    size += part.length;
    if (part.length > 0) idle = 0;
  });
  try {
    for (let at = 0; at < packed.length && idle < IDLE_BYTES; at += PUSH_BYTES) {
      idle += PUSH_BYTES;
      stream.push(packed.subarray(at, at + PUSH_BYTES), at + PUSH_BYTES >= packed.length);
      if (size > MAX_BYTES) return "too large";
    }
  } catch (error) {
    const unexpectedEnd = (error as { code?: number }).code === 0;
    return unexpectedEnd ? "cut off" : "damaged";
  }
  const whole = new Uint8Array(size);
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
