import { boxHeight } from '../../geometry/box';
import { pathBox } from '../../geometry/path';
import type { StockForm } from '../stock';

/** How far a distance may fall short on this stock, in millimetres: about a micron on a 1,250 mm wide sheet. */
export function verifyTolerance(form: StockForm): number {
  const width = form.kind === 'remnant' ? boxHeight(pathBox(form.shape.outline)) : form.width;
  return Math.min(0.8e-6 * width, 0.005);
}
