import type { OrderDetails } from '../../src-core/job/part';
import type { Progress } from '../../src-core/production/progress';

/** Empty for a part of no order. */
export function orderName({ order, customer }: OrderDetails): string {
  return [order, customer].filter(Boolean).join(', ');
}

export function orderTitle(order: OrderDetails): string {
  return orderName(order) || 'No order';
}

export function progressText({ cut, remaining }: Progress): string {
  return cut > 0 && remaining === 0 ? `All ${cut} cut` : `${cut} cut, ${remaining} to cut`;
}
