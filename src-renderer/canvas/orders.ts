// How the canvas names and colours orders.
import type { Part } from '../../src-core/job/part';
import { orderKey, type OrderProgress } from '../../src-core/production/progress';
import { partColour } from './palette';

export function orderName({ order, customer }: OrderProgress): string {
  return [order, customer].filter(Boolean).join(', ') || 'No order';
}

export function orderStanding({ cut, remaining }: OrderProgress): string {
  return `${cut} cut, ${remaining} to cut`;
}

export function orderColours(orders: OrderProgress[]): (part: Pick<Part, 'order' | 'customer'>) => string {
  const places = new Map(orders.map((order, place) => [orderKey(order), place]));
  return (part) => partColour(places.get(orderKey(part)) ?? orders.length);
}
