// Exported files and cut sheets. These are facts, so neither an edit nor Undo changes them.
import { type Job, withoutDrawings } from '../job/job';
import type { Layout, SheetLayout } from '../job/layout';

/** The layout that a sheet number stands for, from when it was exported or cut. */
export interface SheetRecord {
  number: number;
  /** The job as it was then, with only the parts and the stock of this sheet. */
  job: Job;
  sheet: SheetLayout;
}

/** One copy of a sheet, cut. */
export interface Cut {
  /** The same copy of the same sheet of the same job always gets the same id, so the library counts it once. */
  id: string;
  /** The sheet's number. */
  sheet: number;
  /** Milliseconds since 1970. */
  at: number;
  /** Indices into the recorded sheet's placements. */
  spoilt: number[];
}

export interface FileRecord {
  name: string;
  at: number;
  /** Of its bytes. */
  checksum: string;
  /** `copies` is how many there are in all once the file has been cut, those cut before it included. */
  sheets: { number: number; copies: number }[];
  /** The operator has taken it away from the machine. */
  removed?: boolean;
}

export interface Production {
  /** Tells this job's cuts from those of another job with the same sheets. */
  id: string;
  sheets: SheetRecord[];
  files: FileRecord[];
  cuts: Cut[];
  /** Ids of the cuts, made or undone, that the stock library may not know of yet. */
  unposted: string[];
  /** Sheet numbers that another copy of the job has exported, for layouts that this one lacks. */
  foreignNumbers?: number[];
}

/** What the operator edits, and Undo brings back. */
export interface Draft {
  job: Job;
  /** Holds only copies that are not cut. It may be older than the job: read it through `planOf`. */
  layout: Layout | null;
}

export interface JobState extends Draft {
  production: Production;
}

export function createProduction(id = ''): Production {
  return { id, sheets: [], files: [], cuts: [], unposted: [] };
}

export function hasExportsOrCuts({ files, cuts }: Production): boolean {
  return files.length + cuts.length > 0;
}

/** Every sheet that was exported or cut has one. */
export function recordOf({ sheets }: Production, number: number): SheetRecord {
  const found = sheets.find((record) => record.number === number);
  if (!found) throw new RangeError(`Sheet ${number} has no record.`);
  return found;
}

export function cutsOf({ cuts }: Production, number: number): Cut[] {
  return cuts.filter(({ sheet }) => sheet === number);
}

/** Ties each sheet's number to its layout. A record is renewed, for names and prices, only until a copy is cut. */
export function withRecords(production: Production, job: Job, sheets: NumberedSheet[]): Production {
  const cut = new Set(production.cuts.map(({ sheet }) => sheet));
  const records = new Map(production.sheets.map((record) => [record.number, record]));
  for (const { number, stock, count, placements } of sheets) {
    if (cut.has(number)) continue;
    const used = new Set(placements.map(({ part }) => part));
    const parts = job.parts.filter(({ id }) => used.has(id));
    const then = { ...withoutDrawings(job), parts, stock: job.stock.filter(({ id }) => id === stock) };
    records.set(number, { number, job: then, sheet: { stock, count, placements } });
  }
  return { ...production, sheets: [...records.values()] };
}

export interface NumberedSheet extends SheetLayout {
  number: number;
}
