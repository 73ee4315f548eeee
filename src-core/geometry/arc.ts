import type { Point } from './point';

/** Angles are radians. A positive sweep runs counter-clockwise. */
export interface Arc {
  centre: Point;
  radius: number;
  start: number;
  sweep: number;
}

export const FULL_TURN = 2 * Math.PI;

/** The arc of a DXF bulge, which is the tangent of a quarter of the sweep. The bulge must not be zero. */
export function arcOfBulge(from: Point, to: Point, bulge: number): Arc {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const offset = (1 - bulge * bulge) / (4 * bulge);
  const centre = { x: from.x + dx / 2 - dy * offset, y: from.y + dy / 2 + dx * offset };
  return {
    centre,
    radius: (Math.sqrt(dx * dx + dy * dy) * (1 + bulge * bulge)) / (4 * Math.abs(bulge)),
    start: Math.atan2(from.y - centre.y, from.x - centre.x),
    sweep: 4 * Math.atan(bulge),
  };
}

export function pointOnCircle(centre: Point, radius: number, radians: number): Point {
  return { x: centre.x + radius * Math.cos(radians), y: centre.y + radius * Math.sin(radians) };
}

/** Whether the arc passes through this direction from its centre. */
export function arcCovers(arc: Arc, radians: number): boolean {
  const ahead = (radians - arc.start) * Math.sign(arc.sweep);
  return ahead - FULL_TURN * Math.floor(ahead / FULL_TURN) <= Math.abs(arc.sweep);
}
