import type { Edge, EdgeList } from '../common/edge-list';

export function areOpposed(a: Edge, b: Edge, tolerance: number): boolean {
  return (
    a.ux * b.ux + a.uy * b.uy < 0 && Math.abs(a.ux * b.uy - a.uy * b.ux) * Math.min(a.length, b.length) < tolerance
  );
}

/** The paper's perimeter term: over all pairs of edges, the square of the share of the longer that lies on the other. */
export function adjacency(fixed: EdgeList, moving: EdgeList, dx: number, dy: number, tolerance: number): number {
  let sum = 0;
  for (const a of fixed)
    for (const b of moving) {
      if (!areOpposed(a, b, tolerance)) continue;
      const x = b.x + dx - a.x;
      const y = b.y + dy - a.y;
      const start = x * a.ux + y * a.uy;
      const to = Math.min(a.length, start);
      const shared = to - Math.max(0, start - b.length);
      const gap = (y + (start - to) * b.uy) * a.ux - (x + (start - to) * b.ux) * a.uy;
      if (shared > tolerance && Math.abs(gap) < tolerance) sum += (shared / Math.max(a.length, b.length)) ** 2;
    }
  return sum;
}
