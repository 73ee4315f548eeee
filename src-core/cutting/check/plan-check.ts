// The cutting stage's check of its own result: cutting these paths, in this order, gives back exactly the parts.
import { groupBy } from '../../collections';
import { boxAt } from '../../geometry/box';
import { boxSearch } from '../../geometry/box-search';
import { indexContour, liesDeep } from '../../geometry/contour';
import { type Path, pathArea, pathBox, pathLength } from '../../geometry/path';
import { createSpan, pointAt } from '../../geometry/span';
import type { CutPath } from '../cut-plan';
import { cuttingOf } from '../settings';
import type { SheetToCut } from '../sheet-to-cut';
import { blockFault, CUT_TOLERANCE } from './block-check';

export interface PlanFault {
  /** The placements of the block or the lone part. */
  placements: number[];
  cause: string;
}

export function planFaults(sheet: SheetToCut, cuts: CutPath[]): PlanFault[] {
  const through = cuts.filter(({ operation }) => ['outline', 'hole', 'common'].includes(operation));
  const outlineOf = new Map<number, CutPath>();
  for (const cut of through) if (cut.operation === 'outline') for (const i of cut.placements) outlineOf.set(i, cut);
  const faults = [...sheet.parts.keys()]
    .filter((i) => !outlineOf.has(i))
    .map((i) => ({ placements: [i], cause: 'a part would not be cut out' }));
  const late = new Set(cutsInLoosePieces(cuts));
  for (const [outline, own] of groupBy(through, ({ placements }) => outlineOf.get(placements[0]))) {
    if (!outline) continue;
    const cause = own.some((cut) => late.has(cut))
      ? 'a cut would come after its piece is loose'
      : shapeFault(sheet, outline, own);
    if (cause) faults.push({ placements: outline.placements, cause });
  }
  return faults;
}

function shapeFault(sheet: SheetToCut, outline: CutPath, cuts: CutPath[]): string | null {
  const parts = outline.placements.map((i) => sheet.parts[i]);
  const holes = cuts.filter(({ operation }) => operation === 'hole').map((cut) => ({ cut, box: pathBox(cut.path) }));
  const search = boxSearch(holes);
  const holeOf = new Map<CutPath, number>();
  for (const [part, { holes: drawn }] of parts.entries()) {
    for (const hole of drawn) {
      const near = search(boxAt(hole.vertices[0]), CUT_TOLERANCE).map((i) => holes[i].cut);
      const cut = near.find((one) => !holeOf.has(one) && sameContour(one.path, hole));
      if (!cut) return 'a hole would be left uncut';
      holeOf.set(cut, part);
    }
  }
  if (parts.length === 1)
    return cuts.length === 1 + holeOf.size && sameContour(outline.path, parts[0].outline)
      ? null
      : 'a part would not be as drawn';
  const blockCuts = cuts.map((cut) => ({ ...cut, holeOf: holeOf.get(cut) }));
  return blockFault(
    parts.map((part) => part.outline),
    blockCuts,
    cuttingOf(sheet.job).kerf,
  );
}

function sameContour(a: Path, b: Path): boolean {
  const measures = (path: Path): number[] => {
    const length = pathLength(path);
    return [...Object.values(pathBox(path)), length, Math.abs(pathArea(path)) / length];
  };
  const wanted = measures(b);
  return a.closed && measures(a).every((value, i) => Math.abs(value - wanted[i]) <= CUT_TOLERANCE);
}

/** The cuts that lie inside an outline or hole that was cut before them. */
function cutsInLoosePieces(cuts: CutPath[]): CutPath[] {
  const middles = cuts.map(
    ({
      path: {
        vertices: [from, to],
      },
    }) => pointAt(createSpan(from, to, from.bulge), 0.5),
  );
  const search = boxSearch(middles.map((middle) => ({ box: boxAt(middle) })));
  return cuts.flatMap(({ operation, path }, i) => {
    const later = operation === 'outline' || operation === 'hole' ? search(pathBox(path), 0).filter((k) => k > i) : [];
    if (later.length === 0) return [];
    const { root } = indexContour(path);
    return later.filter((k) => liesDeep(root, middles[k], 'inside', CUT_TOLERANCE)).map((k) => cuts[k]);
  });
}
