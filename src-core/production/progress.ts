import { groupBy, sumOf } from '../collections';
import { orderedQuantity } from '../job/job';
import type { Part } from '../job/part';
import { type Plan, planOrEmpty } from './plan';
import type { JobState } from './production';
import { cutCounts, placedCounts } from './remaining';

/** Always, ordered + surplus = cut + planned + leftOver. */
export interface Progress {
  ordered: number;
  /** Not counting the spoilt. */
  cut: number;
  spoilt: number;
  /** On sheets that are still to cut. */
  planned: number;
  leftOver: number;
  /** Ordered and not cut yet. */
  remaining: number;
  /** Cut or planned beyond what is now ordered. */
  surplus: number;
}

export interface OrderProgress extends Progress {
  /** Empty for the parts that have none. */
  order: string;
  customer: string;
  /** The earliest of its parts', as YYYY-MM-DD, or empty. */
  due: string;
  parts: Part[];
}

/** By part id. */
export function partProgress(state: JobState, plan: Plan = planOrEmpty(state)): Map<number, Progress> {
  const { made, spoilt } = cutCounts(state.production);
  const placed = placedCounts(plan.layout.sheets);
  return new Map(
    state.job.parts.map((part): [number, Progress] => {
      const ordered = orderedQuantity(state.job, part);
      const [cut, planned] = [made.get(part.id) ?? 0, placed.get(part.id) ?? 0];
      const short = ordered - cut - planned;
      const rest = {
        leftOver: Math.max(0, short),
        remaining: Math.max(0, ordered - cut),
        surplus: Math.max(0, -short),
      };
      return [part.id, { ordered, cut, spoilt: spoilt.get(part.id) ?? 0, planned, ...rest }];
    }),
  );
}

/** Two customers may use the same order number, so both tell orders apart. */
export function orderKey({ order = '', customer = '' }: Pick<Part, 'order' | 'customer'>): string {
  return JSON.stringify([order.trim(), customer.trim()]);
}

/** The soonest due come first, and the parts of no order last. */
export function orderProgress(state: JobState, progress = partProgress(state)): OrderProgress[] {
  const orders = [...groupBy(state.job.parts, orderKey).values()].map((parts): OrderProgress => {
    const total = (key: keyof Progress): number => sumOf(parts, ({ id }) => progress.get(id)?.[key] ?? 0);
    return {
      order: parts[0].order?.trim() ?? '',
      customer: parts[0].customer?.trim() ?? '',
      due: parts.flatMap(({ due }) => due || []).sort()[0] ?? '',
      parts,
      ordered: total('ordered'),
      cut: total('cut'),
      spoilt: total('spoilt'),
      planned: total('planned'),
      leftOver: total('leftOver'),
      remaining: total('remaining'),
      surplus: total('surplus'),
    };
  });
  const emptyLast = (a: string, b: string): number =>
    Number(!a) - Number(!b) || a.localeCompare(b, 'en', { numeric: true });
  return orders.sort((a, b) => emptyLast(a.due, b.due) || emptyLast(a.order, b.order));
}
