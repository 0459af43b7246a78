import { encode } from "uqr";

/** The most bytes that the largest QR code holds. */
const CAPACITY = 2953;

export function QrCode({ link }: { link(): string }) {
  let modules: boolean[][];
  try {
    modules = encode(link(), { ecc: "L", border: 4 }).data;
  } catch {
    return (
      <p class="note warning">
        This link is too long for a QR code, which holds {CAPACITY.toLocaleString("en")} characters.
        Copy the link and post it instead, or shorten the notes.
      </p>
    );
  }
  const size = modules.length;
  const path = modules.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return (
    <svg class="qr" viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the link">
      <rect width={size} height={size} fill="#fff" />
      <path d={path.join("")} fill="#000" shape-rendering="crispEdges" />
    </svg>
  );
}
