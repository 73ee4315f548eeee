import type { Problem } from '../../model/problem';

const FEW_CORNERS = 16;

/** Coarse polygons may round off a short edge, which spoils an exact fit. Simple straight parts can afford fine ones. */
export function keepSimpleOutlinesExact(problem: Problem): void {
  const simple = problem.items.every(
    ({ collider: { shape } }) =>
      shape.outline.vertices.length <= FEW_CORNERS && shape.outline.vertices.every(({ bulge }) => bulge === 0),
  );
  if (simple) problem.setLevel('fine');
}
