import type { ComponentChildren, SVGAttributes } from "preact";
import { useFrame } from "./frame.ts";
import { type Box, hatching } from "./shapes.ts";

type DrawingProps = Omit<SVGAttributes<SVGSVGElement>, "width" | "height"> & {
  width: number;
  height: number;
  /** What a screen reader says. A drawing without one is decoration. */
  label?: string;
  /** It holds controls, which a screen reader must be able to reach. */
  interactive?: boolean;
  zoom?: number;
  children: ComponentChildren;
};

/** An SVG in picture units. A figure's drawings are exported one under another. */
export function Drawing({ width, height, label, interactive, zoom = 1, ...rest }: DrawingProps) {
  const { scale } = useFrame();
  return (
    <svg
      class="pic"
      viewBox={`0 0 ${width} ${height}`}
      width={width * scale * zoom}
      height={height * scale * zoom}
      role={interactive ? "group" : "img"}
      aria-label={label}
      aria-hidden={label === undefined || undefined}
      {...rest}
    />
  );
}

/** Slanted lines over a box. */
export function Hatch({ class: name, ...box }: Box & { class?: string }) {
  return <path class={name ?? "pic-hatch"} d={hatching(box)} />;
}
