import { wordsOf } from '../../src-core/input-error';
import { problem } from '../../src-core/job/verify/fault';
import type { Plan } from '../../src-core/production/plan';
import type { Trimmed } from '../../src-core/production/trim';
import { background } from '../background/background';
import { work } from '../state/work.svelte';
import { search } from './search.svelte';

const SETTLING_MS = 100;

type Judgement = Pick<Trimmed, 'faults' | 'outOfDate'>;

/** The verifier's word on the layout shown, wherever that came from: a search, a hand edit or a file. */
class Verdict {
  private latest = $state.raw<(Judgement & Plan) | null>(null);
  private readonly settled = $derived(search.active ? null : work.nested);
  private readonly current = $derived(
    this.latest?.job === this.settled?.job && this.latest?.layout === this.settled?.layout ? this.latest : null,
  );

  /** Null until the check is done. */
  readonly found = $derived(this.current?.faults ?? null);
  /** Indices of the plan's sheets that cannot be cut as they are. */
  readonly outOfDate: ReadonlySet<number> = $derived(new Set(this.current?.outOfDate));

  /** Why the layout as a whole cannot be used, as for a report, or null. */
  readonly obstacle = $derived.by(() => {
    if (search.active) return 'Stop the search, or let it finish.';
    if (!work.nested) return 'Nest the parts first.';
    if (this.found?.length) return 'Some sheets are out of date. Update the layout first.';
    return work.sheets.length === 0 ? 'No part is on a sheet.' : null;
  });

  /** Sheets that are sound can be exported while others are not. Export checks them again for itself. */
  readonly exportObstacle = $derived.by(() => {
    const planned = search.active ? 0 : work.plan.layout.sheets.length;
    if (planned > this.outOfDate.size) return null;
    return this.obstacle ?? 'Every sheet has been cut.';
  });

  keepChecking(): void {
    $effect(() => {
      const plan = this.settled;
      if (!plan || this.current) return;
      const timer = setTimeout(() => void this.check(plan), SETTLING_MS);
      return () => clearTimeout(timer);
    });
  }

  private async check({ job, layout }: Plan): Promise<void> {
    const judgement = await background.run('trimLayout', job, layout).catch((error: unknown): Judgement => ({
      faults: [{ ...problem('malformed', wordsOf(error)), sheet: null, placements: [] }],
      outOfDate: [...layout.sheets.keys()],
    }));
    this.latest = { faults: judgement.faults, outOfDate: judgement.outOfDate, job, layout };
  }
}

export const verdict = new Verdict();
