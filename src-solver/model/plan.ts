import type { Bin } from './bin';
import type { Placed } from './collider';

/** Never changed once made, so plans may share sheets. */
export interface Sheet {
  readonly bin: Bin;
  /** How many times it is cut. */
  readonly count: number;
  readonly placed: readonly Placed[];
}

export type Plan = readonly Sheet[];

export function emptySheet(bin: Bin): Sheet {
  return { bin, count: 1, placed: [] };
}

/** Whether it holds a locked part. */
export function isPinned({ placed }: Pick<Sheet, 'placed'>): boolean {
  return placed.some(({ locked }) => locked);
}

export function occupiedSheets(plan: Plan): Plan {
  return plan.filter(({ placed, count }) => placed.length > 0 && count > 0);
}

/** One sheet for each that is cut. */
export function singleSheets(plan: Plan): Sheet[] {
  return plan.flatMap((sheet) => Array.from({ length: sheet.count }, () => ({ ...sheet, count: 1 })));
}

/** Equal for sheets of one bin that hold the same parts, however they lie. */
export function contentsKey(bin: Bin, placed: readonly Placed[]): string {
  return `${bin.index}:${Int32Array.from(placed, ({ orientation }) => orientation.collider.id)
    .sort()
    .join()}`;
}

export function sheetCount(plan: Plan): number {
  return plan.reduce((sum, { count }) => sum + count, 0);
}
