import { addCount } from '../../src-core/collections';
import { materialText } from '../../src-core/formats/report/wording';
import { UNPLACED_REASONS } from '../../src-core/job/layout';
import type { Stock } from '../../src-core/job/stock';
import { countWithCut } from '../../src-core/production/edits';
import {
  isShortage,
  servingRemnants,
  type StockDifference,
  stockDifferences,
} from '../../src-core/production/library-check';
import { placedCounts } from '../../src-core/production/remaining';
import { settings } from '../state/settings';
import { work } from '../state/work.svelte';
import { stockTitle } from '../stock/describe';
import { libraryStore } from '../stock/library';

/** Where the open job and the library disagree, less what the operator has waved away. */
class StockCheck {
  private dismissed = $state.raw<string[]>([]);

  /** More in the library matters only when the job has run out. */
  readonly differences = $derived.by(() => {
    if (work.production.unposted.length > 0 || !work.remaining.parts.some(({ quantity }) => quantity > 0)) return [];
    const ranOut = work.plan.layout.unplaced.some(({ reason }) => reason === UNPLACED_REASONS.outOfStock);
    return stockDifferences(work.remaining, libraryStore.value).filter(
      (difference) => (ranOut || isShortage(difference)) && !this.dismissed.includes(differenceKey(difference)),
    );
  });

  readonly shortages = $derived(this.differences.filter(isShortage));

  /** For the parts that have not been exported. */
  readonly remnants = $derived.by(() => {
    const { unplaced } = work.plan.layout;
    const planned = work.sheets.filter(({ stage }) => stage === 'planned');
    // Once the job is on the table, each of its own offcuts would be offered for parts that have a place.
    const wanted = placedCounts(work.production.cuts.length > 0 ? [] : planned.map(({ sheet }) => sheet));
    for (const { part, count } of unplaced) addCount(wanted, part, count);
    return servingRemnants(work.job, wanted, libraryStore.value).filter(
      (remnant) => !this.dismissed.includes(remnantKey(remnant)),
    );
  });

  readonly takeLibraryCounts = (): void => {
    const counts = new Map(this.differences.map(({ stock, inLibrary }) => [stock.id, inLibrary]));
    const recounted = (stock: Stock): Stock => {
      const onHand = counts.get(stock.id);
      return onHand === undefined ? stock : { ...stock, count: countWithCut(work.state, stock.id, onHand) };
    };
    work.edit({ stock: work.job.stock.map(recounted) });
  };

  readonly keepJobCounts = (): void => {
    this.dismissed = [...this.dismissed, ...this.differences.map(differenceKey)];
  };

  readonly declineRemnants = (): void => {
    this.dismissed = [...this.dismissed, ...this.remnants.map(remnantKey)];
  };

  forget(): void {
    this.dismissed = [];
  }
}

/** It stays the same while this job's own cuts lower both counts. */
function differenceKey({ stock, inLibrary }: StockDifference): string {
  return `${stock.id} ${stock.count === null ? 'unlimited' : stock.count - inLibrary}`;
}

function remnantKey({ id, name }: Stock): string {
  return `remnant ${id} ${name}`;
}

export function differenceText({ stock, inLibrary }: StockDifference): string {
  const inJob = stock.count === null ? 'no limit' : stock.count;
  const { unit } = settings.value;
  const goods = [stockTitle(stock, unit), materialText(stock, unit)].filter(Boolean).join(', ');
  return `${goods}: ${inLibrary || 'none'} in the library, ${inJob} in this job.`;
}

export const stockCheck = new StockCheck();
