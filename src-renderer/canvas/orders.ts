import type { Part } from '../../src-core/job/part';
import { orderKey, type OrderProgress } from '../../src-core/production/progress';
import { partColour } from './palette';

export function orderColours(orders: OrderProgress[]): (part: Pick<Part, 'order' | 'customer'>) => string {
  const places = new Map(orders.map((order, place) => [orderKey(order), place]));
  return (part) => partColour(places.get(orderKey(part)) ?? orders.length);
}
