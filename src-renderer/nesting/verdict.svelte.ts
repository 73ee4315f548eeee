import { messageOf } from '../../src-core/input-error';
import { background } from '../background/background';
import type { Nested } from '../state/draft';
import { work } from '../state/work.svelte';
import { search } from './search.svelte';

/** The verifier's word on the layout shown, wherever that came from: a search, a hand edit or a file. */
class Verdict {
  private latest = $state.raw<{ nested: Nested; faults: string[] } | null>(null);
  private readonly settled = $derived(work.stale || search.active ? null : work.nested);

  /** Null until the check is done. */
  readonly faults = $derived(this.latest && this.latest.nested === this.settled ? this.latest.faults : null);

  /** Why there is nothing to export or report, or null. Export checks the layout again for itself. */
  readonly obstacle = $derived.by(() => {
    if (search.active) return 'Stop the search, or let it finish.';
    if (!work.nested) return 'Nest the parts first.';
    if (work.stale) return 'The layout is out of date. Nest again first.';
    if (this.faults?.length) return 'The layout has faults. Nest again first.';
    return work.nested.layout.sheets.length === 0 ? 'No part is on a sheet.' : null;
  });

  keepChecking(): void {
    $effect(() => {
      const nested = this.settled;
      if (!nested) return;
      const timer = setTimeout(() => void this.check(nested), 100);
      return () => clearTimeout(timer);
    });
  }

  private async check(nested: Nested): Promise<void> {
    const faults = await background.run('verifyLayout', nested.job, nested.layout).then(
      (found) => found.map(({ message }) => message),
      (error: unknown) => [messageOf(error)],
    );
    this.latest = { nested, faults };
  }
}

export const verdict = new Verdict();
