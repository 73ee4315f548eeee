// The verifier judges a layout on the parts' true lines and arcs. It shares no overlap code with the solver.
import { say } from '../../message';
import type { Job } from '../job';
import { type Layout, type Placement, type SheetLayout, sheetNumber } from '../layout';
import { countProblems } from './count-check';
import { type Fault, problem, type SheetFault } from './fault';
import { knowPart } from './placed-part';
import { SheetCheck } from './sheet-check';

export type { Fault, FaultKind, SheetFault } from './fault';
export { verifyTolerance } from './tolerance';

export interface Verifier {
  /** Empty for a valid layout. */
  verify(layout: Layout): Fault[];
  /** Everything but quantities and stock counts, for sheets that need not be a whole layout. */
  verifySheets(sheets: SheetLayout[]): Fault[];
  /** One sheet by itself: everything but quantities and stock counts. */
  checkSheet(sheet: SheetLayout): SheetFault[];
  /**
   * For trying a part at many places. The placements at the indices in `ignore`, such as its own, are passed over.
   * With common lines it needs the whole sheet, since a far part can join two near ones into a block.
   */
  probeSheet(sheet: SheetLayout, ignore?: readonly number[]): SheetProbe;
}

export interface SheetProbe {
  /** What would be wrong with adding this placement. Each fault lists the other placement involved, if there is one. */
  faults(placement: Placement): SheetFault[];
  /** Stops at the first fault. */
  fits(placement: Placement): boolean;
}

const BAD_SHEET: SheetFault = {
  ...problem('malformed', "The sheet's stock is not in the job, or it has no valid count."),
  placements: [],
};

/** For many checks on one job, which must not change meanwhile. It skips the sheets of the last layout that passed. */
export function createVerifier(job: Job): Verifier {
  const parts = new Map(job.parts.map((part) => [part.id, knowPart(job, part)]));
  const checks = new Map(job.stock.map((stock) => [stock.id, new SheetCheck(job, stock, parts)]));
  let passed = new Set<string>();

  const checkSheet = ({ stock, placements }: SheetLayout): SheetFault[] =>
    checks.get(stock)?.sheetFaults(placements) ?? [BAD_SHEET];

  const verifySheets = (sheets: SheetLayout[]): Fault[] => {
    const passedBefore = passed;
    passed = new Set();
    return sheets.flatMap((sheet, index): Fault[] => {
      const key = sheetKey(sheet);
      const found = passedBefore.has(key) || passed.has(key) ? [] : checkSheet(sheet);
      if (found.length === 0) passed.add(key);
      if (!Number.isInteger(sheet.count) || sheet.count < 1) found.push(BAD_SHEET);
      return found.map(({ kind, words, placements }) => ({
        ...problem(kind, say`Sheet ${sheetNumber({ sheets }, index)}: ${words}`),
        sheet: index,
        placements,
      }));
    });
  };

  return {
    checkSheet,
    verifySheets,
    probeSheet({ stock, placements }, ignore = []) {
      const ignored = new Set(ignore);
      const others = placements.map((placement, i) => (ignored.has(i) ? null : placement));
      const faultsOf = checks.get(stock)?.newcomerFaults(others) ?? (() => [BAD_SHEET].values());
      return {
        faults: (placement) => [...faultsOf(placement)],
        fits: (placement) => !!faultsOf(placement).next().done,
      };
    },
    verify: (layout) => [
      ...verifySheets(layout.sheets),
      ...countProblems(job, layout).map((found) => ({ ...found, sheet: null, placements: [] })),
    ],
  };
}

export function verifyLayout(job: Job, layout: Layout): Fault[] {
  return createVerifier(job).verify(layout);
}

function sheetKey({ stock, placements }: SheetLayout): string {
  return `${stock}:${placements.map(({ part, x, y, rotation, mirrored }) => `${part} ${x} ${y} ${rotation} ${mirrored}`).join()}`;
}
