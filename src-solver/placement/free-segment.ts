// Straight segments of positions, and how the edges of a no-fit polygon cut them.
import type { Box } from '../../src-core/geometry/box';

/** Positions at which an orientation touches something and overlaps nothing. What it touches lies on the left. */
export interface FreeSegment {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

export function misses(x1: number, y1: number, x2: number, y2: number, box: Box): boolean {
  return (
    (x1 < box.minX && x2 < box.minX) ||
    (x1 > box.maxX && x2 > box.maxX) ||
    (y1 < box.minY && y2 < box.minY) ||
    (y1 > box.maxY && y2 > box.maxY)
  );
}

/** The part of a segment between two shares of its length. */
export function portion({ x1, y1, x2, y2 }: FreeSegment, from: number, to: number): FreeSegment {
  return { x1: x1 + from * (x2 - x1), y1: y1 + from * (y2 - y1), x2: x1 + to * (x2 - x1), y2: y1 + to * (y2 - y1) };
}

/** Adds the edge to `edges`, with whatever of it lies outside the box pressed onto the box's sides. */
export function pressInto(box: Box, edge: FreeSegment, edges: FreeSegment[]): void {
  const { minX, minY, maxX, maxY } = box;
  const [dx, dy] = [edge.x2 - edge.x1, edge.y2 - edge.y1];
  const cuts = [(minX - edge.x1) / dx, (maxX - edge.x1) / dx, (minY - edge.y1) / dy, (maxY - edge.y1) / dy];
  const clampX = (x: number): number => Math.max(minX, Math.min(maxX, x));
  const clampY = (y: number): number => Math.max(minY, Math.min(maxY, y));
  let from = 0;
  for (const to of [...cuts.filter((share) => share > 0 && share < 1).sort((a, b) => a - b), 1]) {
    const { x1, y1, x2, y2 } = portion(edge, from, to);
    const pressed = { x1: clampX(x1), y1: clampY(y1), x2: clampX(x2), y2: clampY(y2) };
    if (pressed.x1 !== pressed.x2 || pressed.y1 !== pressed.y2) edges.push(pressed);
    from = to;
  }
}

/**
 * Where the edges cross the segment, as shares of its length in order. Notes the same for each edge in `edgeCuts`,
 * and for one that passes within `tolerance` of an end too: a cut too many does no harm.
 */
export function crossings(
  { x1, y1, x2, y2 }: FreeSegment,
  edges: readonly FreeSegment[],
  edgeCuts: (number[] | undefined)[],
  tolerance: number,
): number[] | undefined {
  let cuts: number[] | undefined;
  const dx = x2 - x1;
  const dy = y2 - y1;
  const squared = dx * dx + dy * dy;
  const length = Math.sqrt(squared);
  const beyond = tolerance / length;
  for (let index = 0; index < edges.length; index++) {
    const edge = edges[index];
    const sideFrom = dx * (edge.y1 - y1) - dy * (edge.x1 - x1);
    const sideTo = dx * (edge.y2 - y1) - dy * (edge.x2 - x1);
    // An edge that ends on the segment cuts it, from whichever side it comes.
    if (sideFrom > 0 === sideTo > 0 && Math.min(Math.abs(sideFrom), Math.abs(sideTo)) > tolerance * length) continue;
    const share = Math.max(0, Math.min(1, sideFrom / (sideFrom - sideTo) || 0));
    const x = edge.x1 + share * (edge.x2 - edge.x1);
    const y = edge.y1 + share * (edge.y2 - edge.y1);
    const along = ((x - x1) * dx + (y - y1) * dy) / squared;
    if (!(along >= -beyond && along <= 1 + beyond)) continue;
    if (along > 0 && along < 1) cuts = withCut(cuts, along);
    if (share > 0 && share < 1) edgeCuts[index] = withCut(edgeCuts[index], share);
  }
  return cuts;
}

function withCut(cuts: number[] | undefined, share: number): number[] {
  if (!cuts) return [share];
  let at = cuts.length;
  for (; at > 0 && cuts[at - 1] > share; at--) cuts[at] = cuts[at - 1];
  cuts[at] = share;
  return cuts;
}
