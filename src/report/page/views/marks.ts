/** Sites differ from satellites in shape, so they part without colour. */
export type Shape = "square" | "cross";

const EDGE_COLOUR = "#070c16";
/** How far the dark edge reaches, in radii. */
export const MARK_REACH = 1.5;

export function paintMark(
  context: CanvasRenderingContext2D,
  shape: Shape,
  colour: string,
  [x, y]: [number, number],
  radiusPx: number,
): void {
  for (const [style, grown] of [[EDGE_COLOUR, MARK_REACH] as const, [colour, 1] as const]) {
    const halfPx = grown * radiusPx;
    context.fillStyle = style;
    if (shape === "square") {
      context.fillRect(x - halfPx, y - halfPx, 2 * halfPx, 2 * halfPx);
      continue;
    }
    const armPx = 0.8 * radiusPx;
    context.beginPath();
    for (const side of [-1, 1]) {
      context.moveTo(x - armPx, y - side * armPx);
      context.lineTo(x + armPx, y + side * armPx);
    }
    Object.assign(context, { strokeStyle: style, lineWidth: 0.6 * grown ** 2 * radiusPx, lineCap: "round" });
    context.stroke();
  }
}
