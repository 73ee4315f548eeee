// Cuts a layout down to what is still ordered and still legal, and takes nothing else.
import { addCount, groupBy, highest } from '../collections';
import { type Job, orderedQuantity } from '../job/job';
import type { Layout, Placement, SheetLayout } from '../job/layout';
import { materialKey, materialSuits } from '../job/stock';
import { createVerifier, type Fault, type SheetFault, type Verifier } from '../job/verify';
import { leftOvers } from './plan';
import { placedCounts } from './remaining';

export interface Trimmed {
  /** Of the layout that was given. */
  faults: Fault[];
  /** Indices of its sheets that cannot be cut as they are. */
  outOfDate: number[];
  /** What is left of it, which passes the verifier. */
  layout: Layout;
}

/** A sheet, or some of its copies, with the index that it had. */
type Traced = SheetLayout & { origin: number };

/** The layout must name only what the job has, as a plan's does. */
export function trimLayout(job: Job, layout: Layout): Trimmed {
  const verifier = createVerifier(job);
  const faults = verifier.verify(layout);
  if (faults.length === 0) return { faults, outOfDate: [], layout };

  const faulty = new Set(faults.map(({ sheet }) => sheet));
  const legal = (sheet: Traced): Traced => ({ ...sheet, placements: legalPlacements(job, verifier, sheet) });
  const traced = layout.sheets.map((sheet, origin) => ({ ...sheet, origin }));
  const stocked = withinStock(job, nonEmpty(traced.map((sheet) => (faulty.has(sheet.origin) ? legal(sheet) : sheet))));
  const ordered = withinOrder(job, withinOrder(job, stocked, false), true);
  const intact = ({ origin, placements }: Traced): boolean => placements === layout.sheets[origin].placements;
  // Parts that shared edges through one that has gone may now be too near each other.
  const kept = nonEmpty(ordered.map((sheet) => (intact(sheet) ? sheet : legal(sheet))));

  const whole = kept.filter((sheet) => intact(sheet) && sheet.count === layout.sheets[sheet.origin].count);
  const sound = new Set(whole.map(({ origin }) => origin));
  const sheets = kept.map(({ stock, count, placements, locked, number }) => ({
    stock,
    count,
    placements,
    locked,
    number,
  }));
  return {
    faults,
    outOfDate: [...layout.sheets.keys()].filter((i) => !sound.has(i)),
    layout: { sheets, unplaced: leftOvers(job, sheets, layout.unplaced) },
  };
}

function nonEmpty(sheets: Traced[]): Traced[] {
  return sheets.filter(({ count, placements }) => count > 0 && placements.length > 0);
}

function legalPlacements(job: Job, verifier: Verifier, sheet: SheetLayout): Placement[] {
  const candidates = ofOneMaterial(job, sheet);
  let placements = candidates;
  while (placements.length > 0) {
    const faults = verifier.checkSheet({ ...sheet, placements });
    if (faults.length === 0) break;
    const culprits = culpritsOf(faults, placements);
    placements = culprits.size > 0 ? placements.filter((_, i) => !culprits.has(i)) : [];
  }
  // A part may have been taken off for a neighbour that had to go as well.
  const kept = new Set(placements);
  let probe = verifier.probeSheet({ ...sheet, placements });
  for (const placement of candidates) {
    if (kept.has(placement) || !probe.fits(placement)) continue;
    const tried = { ...sheet, placements: [...placements, placement] };
    if (verifier.checkSheet(tried).length > 0) continue;
    placements = tried.placements;
    probe = verifier.probeSheet(tried);
  }
  return placements;
}

/** Where a part's material has been changed, the sheet stays with the material that most of its parts have. */
function ofOneMaterial(job: Job, sheet: SheetLayout): Placement[] {
  const stock = job.stock.find(({ id }) => id === sheet.stock);
  const suited = job.parts.filter((part) => stock && materialSuits(part, stock));
  const materials = new Map(suited.map((part) => [part.id, materialKey(part)]));
  const placements = sheet.placements.filter(({ part }) => materials.has(part));
  const groups = [...groupBy(placements, ({ part }) => materials.get(part)).values()];
  return groups.length > 0 ? highest(groups, ({ length }) => length) : [];
}

/** One placement of each fault: one that is not locked if possible, and of those the one in the most faults. */
function culpritsOf(faults: SheetFault[], placements: Placement[]): Set<number> {
  const involved = new Map<number, number>();
  for (const fault of faults) for (const i of fault.placements) addCount(involved, i, 1);
  const blame = (i: number): number => (involved.get(i) ?? 0) - (placements[i].locked ? faults.length : 0);
  const culprits = new Set<number>();
  for (const { placements: indices } of faults.toSorted((a, b) => a.placements.length - b.placements.length))
    if (indices.length > 0 && !indices.some((i) => culprits.has(i))) culprits.add(highest(indices.toReversed(), blame));
  return culprits;
}

/** Locked sheets have first call on the stock, then the earlier ones. */
function withinStock(job: Job, sheets: Traced[]): Traced[] {
  const left = new Map(job.stock.map(({ id, form, count }) => [id, form.kind === 'roll' ? Infinity : count]));
  const counts = new Map<Traced, number>();
  for (const sheet of sheets.toSorted((a, b) => Number(!a.locked) - Number(!b.locked))) {
    const onHand = left.get(sheet.stock) ?? Infinity;
    counts.set(sheet, Math.min(sheet.count, onHand));
    left.set(sheet.stock, Math.max(0, onHand - sheet.count));
  }
  return nonEmpty(sheets.map((sheet) => ({ ...sheet, count: counts.get(sheet) ?? 0 })));
}

/** Takes parts beyond the order off the last sheets, and off as few copies of a repeated sheet as it can. */
function withinOrder(job: Job, sheets: Traced[], evenLocked: boolean): Traced[] {
  const surplus = placedCounts(sheets);
  for (const part of job.parts) addCount(surplus, part.id, -orderedQuantity(job, part));
  const surplusOf = (part: number): number => surplus.get(part) ?? 0;

  const lessSurplus = (sheet: Traced): Traced[] => {
    const taken = new Map<number, number>();
    const staying = sheet.placements.toReversed().filter(({ part, locked }) => {
      const goes = (evenLocked || !(locked || sheet.locked)) && (taken.get(part) ?? 0) < surplusOf(part);
      if (goes) addCount(taken, part, 1);
      return !goes;
    });
    if (taken.size === 0 || sheet.count === 0) return [sheet];
    const count = Math.min(sheet.count, ...[...taken].map(([part, each]) => Math.floor(surplusOf(part) / each)));
    for (const [part, each] of taken) addCount(surplus, part, -each * count);
    return [
      ...lessSurplus({ ...sheet, count: sheet.count - count }),
      { ...sheet, count, placements: staying.reverse() },
    ];
  };
  return nonEmpty(sheets.toReversed().map(lessSurplus).reverse().flat());
}
