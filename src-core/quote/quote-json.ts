import { partNumber } from '../job/part';
import type { JobState } from '../production/production';
import { costedSheets } from './costed-sheets';
import { type CuttingRates, DEFAULT_CUTTING } from './cutting-time';
import { amountsOf, quoteOf, type QuoteOptions, quoteOptionsFor } from './quote';

type Rates = Partial<QuoteOptions> & { cutting?: CuttingRates };

/** For programs. docs/quoting.md lists the fields. */
export function quoteJson(state: JobState, given: Rates): object {
  const options = quoteOptionsFor(state.job, given);
  const { parts, orders, total, offcutCreditCents } = quoteOf(
    state.job,
    costedSheets(state, given.cutting ?? DEFAULT_CUTTING),
    options,
  );
  return {
    hourlyRate: options.hourlyRate,
    quantity: total.quantity,
    ...amountsOf(total),
    offcutCredit: offcutCreditCents === null ? null : offcutCreditCents / 100,
    parts: parts.map(({ part, ...costs }) => ({
      part: part.id,
      number: partNumber(part),
      name: part.name,
      order: part.order ?? '',
      quantity: costs.quantity,
      ...amountsOf(costs),
      each: amountsOf(costs, costs.quantity),
    })),
    orders: orders.map(({ order, customer, ...costs }) => ({
      order,
      customer,
      quantity: costs.quantity,
      ...amountsOf(costs),
    })),
  };
}

export function quoteFile(state: JobState, given: Rates): Uint8Array {
  return new TextEncoder().encode(`${JSON.stringify(quoteJson(state, given), null, 2)}\n`);
}
