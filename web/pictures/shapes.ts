export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The outline of a diamond around a point. */
export const diamond = (x: number, y: number, radius: number) =>
  `M${x},${y - radius}l${radius},${radius}l${-radius},${radius}l${-radius},${-radius}z`;

export interface Point {
  x: number;
  y: number;
}

/** The outline of an arrowhead at `tip` that points away from `from`. */
export function arrowhead(from: Point, tip: Point, size = 7): string {
  const angle = Math.atan2(tip.y - from.y, tip.x - from.x);
  const corner = (turn: number) =>
    `${tip.x - size * Math.cos(angle + turn)},${tip.y - size * Math.sin(angle + turn)}`;
  return `M${tip.x},${tip.y}L${corner(0.45)}L${corner(-0.45)}z`;
}
