// The cutting stage: from a verified sheet to the paths that cut it, in their order.
import { sumOf } from '../collections';
import type { ExportOptions } from '../formats/export/options';
import { distance, type Point } from '../geometry/point';
import { posePath } from '../geometry/pose';
import { InputError } from '../input-error';
import type { Job } from '../job/job';
import type { SheetLayout } from '../job/layout';
import { isSlit } from '../job/part';
import { exactLength, type Message, say } from '../message';
import { blockMembers, findBlocks } from './blocks/blocks';
import { gapsAllowWholeContours } from './check/block-check';
import { type PlanFault, planFaults } from './check/plan-check';
import { withoutRepeatedPoints } from './contours';
import type { CutPath, CutPlan } from './cut-plan';
import { etchedLabels } from './etch/etched-labels';
import { offcutLines } from './offcut-line';
import { endOf, homeOf, orderCuts, reversedContour, startsOf } from './order-cuts';
import { cuttingOf } from './settings';
import { namesOf, type SheetToCut, sheetToCut } from './sheet-to-cut';
import type { Start } from './starts';
import { throughCuts, type UnorderedCut } from './through-cuts';

export type CutOptions = Pick<ExportOptions, 'etch' | 'offcutLine'>;

const CLAMPED_OFFCUT = 'The offcut line stops at a clamp zone, so it does not free the offcut by itself.';

/** Throws an InputError where a block can be cut neither with common lines nor part by part. */
export function planCuts(job: Job, layout: SheetLayout, options: CutOptions = {}): CutPlan {
  const sheet = sheetToCut(job, layout);
  const home = homeOf(sheet);
  const labels = options.etch ? etchedLabels(sheet, options.etch) : { cuts: [], warnings: [] };
  const offcut = options.offcutLine ? offcutLines(sheet) : { lines: [], interrupted: false };
  const partings = offcut.lines.map((line): UnorderedCut => ({
    operation: 'offcut',
    path: { ...line, layer: '0', color: 7 },
    placements: [],
    before: [],
  }));
  const drawn = drawnMarks(sheet);
  const surface = orderCuts(home, [...drawn.filter(({ path }) => !path.through), ...labels.cuts], new Map());
  const slits = drawn.filter(({ path }) => path.through);
  const marks = [...surface, ...orderCuts(headAfter(home, surface), slits, new Map())];
  const warnings = [...labels.warnings, ...(offcut.interrupted ? [CLAMPED_OFFCUT] : [])];

  const members = blockMembers(job, layout.placements);
  const blocks = findBlocks(members, cuttingOf(job)).map(({ placements }) => placements);
  const failed = new Set<number[]>();
  for (;;) {
    const unordered = throughCuts(
      sheet,
      members,
      blocks.filter((block) => !failed.has(block)),
    );
    const starts = startsOf(sheet, unordered, offcut.lines);
    const ordered = [...marks, ...orderCuts(headAfter(home, marks), unordered, starts).map(directed(job))];
    const cuts = [...ordered, ...orderCuts(headAfter(home, ordered), partings, new Map())];
    const faults = planFaults(sheet, cuts);
    if (faults.length === 0) {
      const travel = sumOf(cuts, ({ path }, i) => distance(i > 0 ? endOf(cuts[i - 1].path) : home, path.vertices[0]));
      return { home, cuts, travel, warnings: [...warnings, ...startWarnings(sheet, starts)] };
    }
    warnings.push(...faults.map((fault) => wholeContourWarning(sheet, fault)));
    for (const { placements } of faults) failed.add(placements);
  }
}

function drawnMarks({ parts }: SheetToCut): UnorderedCut[] {
  return parts.flatMap(({ part, placement }, i) =>
    part.geometry.marks
      .map(withoutRepeatedPoints)
      .filter(({ vertices }) => vertices.length > 1)
      .map((mark): UnorderedCut => ({
        operation: 'mark',
        path: { ...posePath(mark, placement), through: isSlit(mark, part.geometry) },
        placements: [i],
        before: [],
      })),
  );
}

function headAfter(home: Point, cuts: CutPath[]): Point {
  const last = cuts.at(-1);
  return last ? endOf(last.path) : home;
}

function directed(job: Job): (cut: CutPath) => CutPath {
  const reversed = cuttingOf(job).machine?.direction === 'clockwise';
  return (cut) => (reversed && cut.path.closed ? { ...cut, path: reversedContour(cut.path) } : cut);
}

function withNoStart(starts: Map<UnorderedCut, readonly Start[]>, operation: CutPath['operation']): number[] {
  const stuck = [...starts].filter(([cut, own]) => own.length === 0 && cut.operation === operation);
  return [...new Set(stuck.flatMap(([{ placements }]) => placements))].sort((a, b) => a - b);
}

function startWarnings(sheet: SheetToCut, starts: Map<UnorderedCut, readonly Start[]>): Message[] {
  const leadIn = exactLength(cuttingOf(sheet.job).machine?.leadIn ?? 0);
  const [outside, inside] = [withNoStart(starts, 'outline'), withNoStart(starts, 'hole')].map((stuck) =>
    namesOf(sheet, stuck),
  );
  return [
    outside &&
      say`There is no room for a lead-in of ${leadIn} beside ${outside}. Raise the spacing, or shorten the lead-in there.`,
    inside &&
      say`There is no room for a lead-in of ${leadIn} in a hole or pocket of ${inside}. Shorten the lead-in there.`,
  ].filter(Boolean);
}

/** Throws unless the fault is in a block whose parts can be cut one by one instead. */
function wholeContourWarning(sheet: SheetToCut, { placements, cause }: PlanFault): Message {
  const names = namesOf(sheet, placements);
  if (placements.length === 1)
    throw new InputError(`The cuts of ${names} failed their check: ${cause}. Check its drawing.`);
  const failure = `The common lines of the block of ${names} failed their check: ${cause}.`;
  const outlines = placements.map((i) => sheet.parts[i].outline);
  if (gapsAllowWholeContours(outlines, cuttingOf(sheet.job).kerf)) return `${failure} Each of its parts is cut whole.`;
  throw new InputError(
    `${failure} Its parts are too near to be cut whole. Raise the spacing to the kerf, and nest again.`,
  );
}
