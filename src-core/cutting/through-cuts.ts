// The cuts that free a sheet's parts, and which of them must come before which.
import { boxAt, boxHolds, growBox } from '../geometry/box';
import { boxSearch } from '../geometry/box-search';
import { indexContour, liesDeep } from '../geometry/contour';
import { type Path, pathBox } from '../geometry/path';
import type { Stroke } from '../job/part';
import { blockPaths, lineEnds } from './blocks/block-paths';
import type { BlockMember } from './blocks/blocks';
import { GAP_TOLERANCE } from './blocks/facing-edges';
import { type Holder, orderLines } from './blocks/line-order';
import { openPath } from './contours';
import type { CutPath } from './cut-plan';
import { cuttingOf } from './settings';
import type { SheetToCut } from './sheet-to-cut';

export interface UnorderedCut extends CutPath {
  /** The cuts that must come later. */
  before: UnorderedCut[];
}

/** `blocks` lists the placements of each block that is cut with common lines. Every other part is cut whole. */
export function throughCuts(sheet: SheetToCut, members: (BlockMember | null)[], blocks: number[][]): UnorderedCut[] {
  const freedBy = new Map<number, UnorderedCut>();
  const cuts = blocks.flatMap((block) => blockCuts(sheet, members, block, freedBy));
  sheet.parts.forEach(({ outline, holes }, i) => {
    let last = freedBy.get(i);
    if (!last) cuts.push((last = { operation: 'outline', path: outline, placements: [i], before: [] }));
    for (const path of holes) cuts.push({ operation: 'hole', path, placements: [i], before: [last] });
  });
  putBeforeEnclosingHoles(cuts);
  return cuts;
}

function blockCuts(
  sheet: SheetToCut,
  members: (BlockMember | null)[],
  block: number[],
  freedBy: Map<number, UnorderedCut>,
): UnorderedCut[] {
  const { kerf } = cuttingOf(sheet.job);
  const paths = blockPaths(members, block, kerf);
  const order = orderLines(paths, kerf);
  const styled = (path: Path): Stroke => ({ ...sheet.parts[block[0]].outline, ...path });
  const outline: UnorderedCut = {
    operation: 'outline',
    path: styled(paths.outline.path),
    placements: block,
    before: [],
  };
  const lines: UnorderedCut[] = [];
  const cutOf = (holder: Holder = 'outline'): UnorderedCut => (holder === 'outline' ? outline : lines[holder]);
  for (const { sections, before } of order.lines) {
    const placements = [...new Set(sections.flatMap((section) => section.placements))];
    lines.push({
      operation: 'common',
      path: styled(openPath(lineEnds(sections))),
      placements,
      before: before.map(cutOf),
    });
  }
  for (const part of block) freedBy.set(part, cutOf(order.freedBy.get(part)));
  const scrap = paths.scrap.map(({ path, stretches }): UnorderedCut => {
    const placements = [...new Set(stretches.map(({ owner }) => owner))];
    const before = [...new Set(placements.map((part) => cutOf(order.freedBy.get(part))))];
    return { operation: 'hole', path: styled(path), placements, before };
  });
  return [outline, ...lines, ...scrap];
}

/** What a hole encloses drops out with it. */
function putBeforeEnclosingHoles(cuts: UnorderedCut[]): void {
  const holes = cuts.filter(({ operation }) => operation === 'hole').map((cut) => ({ cut, box: pathBox(cut.path) }));
  const search = boxSearch(holes);
  for (const cut of cuts) {
    if (cut.operation !== 'outline') continue;
    const box = growBox(pathBox(cut.path), -GAP_TOLERANCE);
    const around = search(boxAt(cut.path.vertices[0]), GAP_TOLERANCE).filter((i) => boxHolds(holes[i].box, box));
    if (around.length === 0) continue;
    const { core } = indexContour(cut.path);
    for (const i of around) {
      const hole = holes[i].cut;
      const own = cut.placements.includes(hole.placements[0]);
      if (!own && liesDeep(indexContour(hole.path).root, core, 'inside', 0)) cut.before.push(hole);
    }
  }
}
