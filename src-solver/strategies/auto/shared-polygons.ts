// Each thread makes the polygons of some parts and sends them to the others, so that each is made once.
import { inBatches } from '../../../src-core/collections';
import type { Polygon } from '../../geometry/polygon';
import type { Search } from '../strategy';
import { TUNING } from './tuning';

interface PolygonsNote {
  kind: 'polygons';
  made: { item: number; polygon: Polygon }[];
}

/** A thread that is done goes on with the others' parts from the far end, so that none waits for a slower one. */
export function shareCoarsePolygons({ problem, thread, notes, budget }: Search): void {
  if (!notes) return;
  const isOwn = ({ index }: { index: number }): boolean => index % thread.count === thread.index;
  const inTurn = [...problem.items.filter(isOwn), ...problem.items.filter((item) => !isOwn(item)).reverse()];
  for (const batch of inBatches(inTurn, Math.ceil(inTurn.length / TUNING.search.polygonBatches))) {
    for (const note of notes.take() as (PolygonsNote | { kind: unknown })[])
      if (note.kind === 'polygons')
        for (const { item, polygon } of (note as PolygonsNote).made)
          problem.items[item].collider.polygons.adopt('coarse', polygon);
    if (budget.expired()) return;
    const made = batch
      .filter(({ collider }) => !collider.polygons.has('coarse'))
      .map(({ index, collider }) => ({ item: index, polygon: collider.polygons.at('coarse') }));
    if (made.length > 0) notes.send({ kind: 'polygons', made } satisfies PolygonsNote);
  }
}
