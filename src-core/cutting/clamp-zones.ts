import type { Box } from '../geometry/box';
import { pathBox } from '../geometry/path';
import type { Job } from '../job/job';
import { type StockForm, stockShape } from '../job/stock';
import { cuttingOf } from './settings';

/** The machine's clamp zones as far as they lie on this stock, in the coordinates of its placements. */
export function clampZonesOf(job: Job, form: StockForm): Box[] {
  const zones = cuttingOf(job).machine?.clampZones ?? [];
  if (zones.length === 0) return [];
  const sheet = pathBox(stockShape(form, Infinity).outline);
  return zones
    .map(({ x, y, length, width }) => ({
      minX: sheet.minX + x,
      minY: sheet.minY + y,
      maxX: Math.min(sheet.maxX, sheet.minX + x + length),
      maxY: Math.min(sheet.maxY, sheet.minY + y + width),
    }))
    .filter(({ minX, minY, maxX, maxY }) => minX < maxX && minY < maxY);
}
