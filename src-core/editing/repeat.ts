// Repeats a part, or several as one, in a row or a grid.
import { addCount } from '../collections';
import { blockMember } from '../cutting/blocks/blocks';
import { cuttingOf } from '../cutting/settings';
import { boxCorners, boxHeight, boxWidth } from '../geometry/box';
import { distanceToSegment, type Point } from '../geometry/point';
import type { Layout, Placement, SheetLayout } from '../job/layout';
import { changeCopies, indicesOf, leftOverCounts, type Spot, spotOf, takeOff, withoutLeftOvers } from './bookkeeping';
import type { Edit } from './edit';
import type { LayoutEditor } from './editor';
import { SheetJudge } from './sheet-judge';

export interface Grid {
  columns: number;
  rows: number;
  /** Between the boxes of neighbours. */
  gap: number;
  /** Whether the copies are ordered in addition. If not, they are left-overs or come from where they lie now. */
  extra: boolean;
}

export interface GridPlan {
  /** The new placements, without the original's. */
  placements: Placement[];
  /** Places of the grid that stay empty, for each reason. */
  noRoom: number;
  noPieces: number;
  /** Pieces of the same parts that lie in the way, by index. They become copies. */
  displaced: number[];
}

/** Keeps the plan quick enough to show as it is typed. */
export const MOST_GRID_PARTS = 2500;
/** Millimetres. */
const ON_SIDE = 1e-4;

/** The grid runs right and up from the original, or the other way where that has more room. */
export function planGrid(editor: LayoutEditor, layout: Layout, spot: Spot, grid: Grid): GridPlan {
  const group = editor.groupAt(layout, spot);
  const sheet = layout.sheets[spot.sheet];
  const originals = new Set(indicesOf(spot));
  const needed = countByPart(group.members, sheet.count);
  const givesWay = (placement: Placement, index: number): boolean =>
    !grid.extra && needed.has(placement.part) && !placement.locked && !originals.has(index);
  const movable = sheet.placements.flatMap((placement, index) => (givesWay(placement, index) ? index : []));
  const judge = new SheetJudge(group, sheet, [...originals, ...movable]);

  const cells = gridPoses(judge, grid);
  const free = cells.filter((pose) => judge.fits(pose));
  const onHand = [...needed].map(([part, each]) => Math.floor(piecesOnHand(layout, part) / each) - 1);
  const filled = grid.extra ? free : free.slice(0, Math.min(...onHand));
  const everything = new SheetJudge(group, sheet, [...originals]);
  const displaced = new Set(filled.flatMap((pose) => everything.faults(pose).flatMap(({ placements }) => placements)));
  return {
    placements: filled.flatMap((pose) => group.membersAt(pose)),
    noRoom: cells.length - free.length,
    noPieces: free.length - filled.length,
    displaced: [...displaced],
  };
}

/** With `extra`, the caller raises the quantities by the new pieces. */
export function repeatAsGrid(editor: LayoutEditor, layout: Layout, spot: Spot, grid: Grid): Edit {
  const refused = editor.lockOn(layout, spot.sheet, indicesOf(spot));
  if (refused) return { refused };
  const { placements, displaced, noPieces } = planGrid(editor, layout, spot, grid);
  if (placements.length === 0)
    return { refused: noPieces > 0 ? 'The order has no more pieces to repeat.' : 'There is no room for a copy.' };

  const old = layout.sheets[spot.sheet];
  const whole = [...indicesOf(spot).map((index) => old.placements[index]), ...placements];
  const inGrid = new Set(whole);
  const cleared = takeOff(layout, spot.sheet, displaced);
  const kept = cleared.sheets[spot.sheet].placements;
  let result = {
    ...cleared,
    sheets: cleared.sheets.with(spot.sheet, { ...old, placements: [...kept, ...placements] }),
  };
  if (!grid.extra)
    for (const [part, count] of countByPart(placements, old.count)) result = withdraw(result, part, count, inGrid);

  const sheet = result.sheets.findIndex((each) => each.placements.includes(placements[0]));
  const indices = result.sheets[sheet].placements.flatMap((placement, index) => (inGrid.has(placement) ? index : []));
  return editor.checked(layout, { layout: result, spot: spotOf(sheet, indices), copies: old.count });
}

/** One kerf for a part that may share an edge on each side of its box, and otherwise the spacing. */
export function usualGap({ rules, group, spacing }: SheetJudge): number {
  const { lead, members } = group;
  const box = group.boxAt(lead);
  const edges = members.length === 1 ? (blockMember(rules.job, rules.part(lead.part), lead, 0)?.edges ?? []) : [];
  const sides = boxCorners(box).filter((corner, i, corners) =>
    edges.some(({ from, to }) =>
      [from, to].every((end) => distanceToSegment(end, corner, corners[(i + 1) % 4]) < ON_SIDE),
    ),
  );
  return sides.length === 4 ? cuttingOf(rules.job).kerf : spacing;
}

export function countByPart(placements: Placement[], copies: number): Map<number, number> {
  const counts = new Map<number, number>();
  for (const { part } of placements) addCount(counts, part, copies);
  return counts;
}

function gridPoses(judge: SheetJudge, { columns, rows, gap }: Grid): Placement[] {
  const { lead } = judge.group;
  const box = judge.group.boxAt(lead);
  const range = judge.range(lead) ?? box;
  const pitch = (size: number, count: number, behind: number, ahead: number): number =>
    (size + gap) * (ahead + judge.tolerance < (count - 1) * (size + gap) && behind > ahead ? -1 : 1);
  const step: Point = {
    x: pitch(boxWidth(box), columns, lead.x - range.minX, range.maxX - lead.x),
    y: pitch(boxHeight(box), rows, lead.y - range.minY, range.maxY - lead.y),
  };
  // Column by column, so that a grid which runs out of pieces leaves the longest offcut.
  const poseOf = (k: number): Placement => ({
    ...lead,
    x: lead.x + step.x * Math.floor(k / rows),
    y: lead.y + step.y * (k % rows),
  });
  return Array.from({ length: columns * rows - 1 }, (_, k) => poseOf(k + 1));
}

/** Left over, or on a sheet and free to move. */
function piecesOnHand(layout: Layout, part: number): number {
  const free = ({ locked, count, placements }: SheetLayout): number =>
    locked ? 0 : count * placements.filter((placement) => placement.part === part && !placement.locked).length;
  return layout.sheets.reduce((sum, sheet) => sum + free(sheet), leftOverCounts(layout).get(part) ?? 0);
}

/** Takes pieces out of the layout: left-overs first, then from the last sheet back, which empties it soonest. */
function withdraw(layout: Layout, part: number, count: number, spared: ReadonlySet<Placement>): Layout {
  let owed = count - (leftOverCounts(layout).get(part) ?? 0);
  const sheets = [...layout.sheets];
  for (let i = sheets.length - 1; i >= 0 && owed > 0; i--) {
    const sheet = sheets[i];
    const index = sheet.placements.findLastIndex((each) => each.part === part && !each.locked && !spared.has(each));
    if (sheet.locked || index < 0) continue;
    const copies = Math.min(owed, sheet.count);
    const changed = changeCopies(sheet, copies, sheet.placements.toSpliced(index, 1));
    sheets.splice(i, 1, ...changed);
    owed -= copies;
    // The same sheet may hold more of them.
    i += changed.length;
  }
  return { sheets, unplaced: withoutLeftOvers(layout.unplaced, part, count) };
}
