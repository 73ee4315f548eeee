// Spoilt parts of the sheet shown. A cut lists them by their place in its record, which may differ from the plan's.
import { groupBy } from '../../src-core/collections';
import type { ScenePart } from '../../src-core/job/sheet-scene';
import type { JobSheet } from '../../src-core/production/job-sheets';
import { placementKey } from '../../src-core/production/same-sheet';
import { setSpoilt } from '../production/cut-actions';
import type { SheetView } from './sheet-view.svelte';

function recordedIndices({ sheet }: JobSheet, parts: ScenePart[]): number[] {
  const indices = new Map(sheet.placements.map((placement, index) => [placementKey(placement), index]));
  return parts.map(({ placement, index }) => indices.get(placementKey(placement)) ?? index);
}

/** On how many of the cut copies each spoilt part was spoilt. */
export function spoiltCounts({ shown, scene }: SheetView): Map<ScenePart, number> {
  const spoilt = shown?.cuts.flatMap((cut) => cut.spoilt) ?? [];
  if (!shown || !scene || spoilt.length === 0) return new Map();
  const counts = recordedIndices(shown, scene.parts).map(
    (index, i) => [scene.parts[i], spoilt.filter((each) => each === index).length] as const,
  );
  return new Map(counts.filter(([, count]) => count > 0));
}

/** Marks each selected part on one more copy, or clears it on one. The latest copy goes first. */
export function markSpoilt({ shown, selection }: SheetView, spoilt: boolean): void {
  if (!shown) return;
  const indices = recordedIndices(shown, selection);
  const byCut = groupBy(indices, (index) => shown.cuts.findLast((cut) => cut.spoilt.includes(index) !== spoilt));
  for (const [cut, own] of byCut) if (cut) setSpoilt(cut.id, own, spoilt);
}
