// Swaps the parts of a kept drawing for those of a new reading, and keeps what the operator set.
import { groupBy } from '../collections';
import { pathBox } from '../geometry/path';
import type { Part } from '../job/part';
import type { DrawnPart, ImportedDrawing } from './drawing';
import { type KeptDrawing, partSource } from './kept-drawing';

/** Keeps round coordinates off the points where rounding tips over. */
const ROUNDING_SHIFT = 0.0137;

interface Reread {
  /** The job's parts, less those that the drawing no longer gives. */
  stayed: Part[];
  /** Their ids are for the job to give. */
  added: Part[];
}

/** `before` is the reading that gave the parts whose drawing has the id `oldId`. */
export function rereadParts(
  parts: readonly Part[],
  oldId: string,
  before: ImportedDrawing,
  after: ImportedDrawing,
  kept: KeptDrawing,
): Reread {
  const successors = pairParts(before, after);
  const asRead = (part: Part, index: number): Part => {
    const drawn = after.parts[index];
    const source = partSource(part.source?.file ?? kept.name, drawn, index, kept);
    const quantity = part.source?.copies === drawn.quantity ? part.quantity : setsOf(part) * drawn.quantity;
    return { ...part, geometry: drawn.geometry, source, quantity };
  };
  const stayed = parts.flatMap((part) => {
    if (part.source?.drawing !== oldId) return part;
    const index = successors[part.source.index] ?? -1;
    return index < 0 ? [] : asRead(part, index);
  });

  const old = parts.filter(({ source }) => source?.drawing === oldId);
  // A drawing that is in the job for several orders or materials gives its new parts to each.
  const orders = [
    ...groupBy(old, ({ material, thickness, order }) => JSON.stringify([material, thickness, order])).values(),
  ];
  const known = new Set(successors);
  const added = orders.flatMap(([model]) =>
    after.parts.flatMap(({ name }, index) =>
      known.has(index) ? [] : { ...asRead(model, index), name, revision: undefined },
    ),
  );
  return { stayed, added };
}

/** How many times the whole drawing is ordered. */
function setsOf({ quantity, source }: Part): number {
  return Math.ceil(quantity / (source?.copies ?? 1));
}

/** For each earlier part, the index of the later one that has its outline, or -1. A lone part follows a lone part. */
function pairParts(before: ImportedDrawing, after: ImportedDrawing): number[] {
  if (before.parts.length === 1 && after.parts.length === 1) return [0];
  const placesOf = ({ geometry, copies }: DrawnPart, { mmPerUnit }: ImportedDrawing): string[] =>
    [geometry, ...copies].map(({ outline }) =>
      Object.values(pathBox(outline))
        .map((edge) => (edge / mmPerUnit + ROUNDING_SHIFT).toFixed(1))
        .join(),
    );
  const later = new Map(after.parts.flatMap((part, i) => placesOf(part, after).map((place) => [place, i] as const)));
  const taken = new Set<number>();
  return before.parts.map((part) => {
    const index = placesOf(part, before)
      .map((place) => later.get(place) ?? -1)
      .find((found) => found >= 0 && !taken.has(found));
    if (index !== undefined) taken.add(index);
    return index ?? -1;
  });
}
