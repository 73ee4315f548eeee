import { shapeArea } from '../geometry/shape';
import type { Job } from '../job/job';
import type { Layout } from '../job/layout';
import { stockShape } from '../job/stock';
import { createVerifier } from '../job/verify';

/** A sheet whose stock the job has lost moves to the smallest stock on which all its parts are legal where they lie. */
export function onOtherStock(job: Job, layout: Layout): Layout {
  const ids = new Set(job.stock.map(({ id }) => id));
  if (layout.sheets.every(({ stock }) => ids.has(stock))) return layout;
  const verifier = createVerifier(job);
  const areas = new Map(job.stock.map(({ id, form }) => [id, shapeArea(stockShape(form, Number.MAX_SAFE_INTEGER))]));
  const bySize = [...areas].sort(([, a], [, b]) => a - b).map(([id]) => id);
  const sheets = layout.sheets.map((sheet) => {
    if (ids.has(sheet.stock)) return sheet;
    const stock = bySize.find((id) => verifier.checkSheet({ ...sheet, stock: id }).length === 0);
    return stock === undefined ? sheet : { ...sheet, stock };
  });
  return { ...layout, sheets };
}
