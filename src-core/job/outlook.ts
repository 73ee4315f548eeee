// What is known of a search's best layout: whether fewer sheets are possible, and whether more time is likely to pay.
import { fewestSheets } from './fewest-sheets';
import type { Job } from './job';
import type { Layout, SheetLayout } from './layout';
import { combineMetrics, type LayoutMetrics, sheetMeasurer } from './metrics';

export interface Outlook {
  /** Every part is placed, on as few sheets as their area allows. */
  fewestSheets: boolean;
  /** When the search last placed more parts or saved material worth speaking of, in seconds from its start. */
  gainedAt: number;
}

/** As a share of the material. Smaller gains add up until they reach it. */
const LEAST_GAIN = 0.002;
/** A search is still gaining if it gained in this last share of its time. */
const RECENT_TIME = 1 / 3;

export function isStillGaining({ gainedAt }: Outlook, seconds: number): boolean {
  return gainedAt >= (1 - RECENT_TIME) * seconds;
}

/** Square millimetres of stock, less the largest piece that one straight cut gives back. */
export function consumedArea(job: Job, layout: Layout, { perSheet, sheetArea }: LayoutMetrics): number {
  const spare = perSheet
    .filter((_, i) => !isOnRoll(job, layout.sheets[i]))
    .reduce((most, sheet) => Math.max(most, (1 - sheet.occupied) * sheet.sheetArea), 0);
  return sheetArea - spare;
}

function isOnRoll({ stock }: Job, sheet: SheetLayout): boolean {
  return stock.some(({ id, form }) => id === sheet.stock && form.kind === 'roll');
}

/** Takes the layouts of one search, in order. */
export function outlookMeter(job: Job): (layout: Layout, seconds: number) => Outlook {
  const measure = sheetMeasurer(job);
  const fewest = fewestSheets(job);
  const fillers = new Set(job.parts.filter(({ filler }) => filler).map(({ id }) => id));
  let gain = { seconds: 0, parts: -1, consumed: Infinity };
  return (layout, seconds) => {
    const metrics = combineMetrics(
      layout.sheets.map((sheet) => ({ metrics: measure(sheet), count: sheet.count })),
      0,
    );
    const consumed = consumedArea(job, layout, metrics);
    if (metrics.parts > gain.parts || consumed < (1 - LEAST_GAIN) * gain.consumed)
      gain = { seconds, parts: metrics.parts, consumed };
    const whole = layout.unplaced.every(({ part }) => fillers.has(part));
    const onSheets = !layout.sheets.some((sheet) => isOnRoll(job, sheet));
    return { fewestSheets: whole && onSheets && metrics.sheets === fewest, gainedAt: gain.seconds };
  };
}
