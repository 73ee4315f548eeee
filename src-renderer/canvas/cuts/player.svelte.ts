import type { CutPath, CutPlan } from '../../../src-core/cutting/cut-plan';

/** Seconds. A sheet of many cuts hurries, so that it is played in about the longest time. */
const SLOWEST_CUT = 0.7;
const SLOWEST_ETCHED_STROKE = 0.05;
const LONGEST_PLAY = 45;

/** A place in a sheet's cutting order, which the slider sets and playing moves on. */
export class CutPlayer {
  playing = $state(false);
  /** In cuts. Another plan starts at its end, which shows the whole route. */
  private progress = $derived.by(() => this.plan?.cuts.length ?? 0);

  readonly plan = $derived.by(() => this.planOf());
  readonly total = $derived(this.plan?.cuts.length ?? 0);
  /** How many cuts are begun. The last of them is the present one. */
  readonly step = $derived(Math.ceil(this.progress));
  readonly present: CutPath | null = $derived(this.plan?.cuts[this.step - 1] ?? null);
  /** How much of the present cut is made. */
  readonly share = $derived(this.progress - this.step + 1);

  constructor(private readonly planOf: () => CutPlan | null) {
    $effect(() => {
      if (this.total === 0) this.playing = false;
      if (!this.playing) return;
      let last: number | undefined;
      const advance = (now: number): void => {
        const slowest = this.present?.operation === 'etch' ? SLOWEST_ETCHED_STROKE : SLOWEST_CUT;
        const msPerCut = 1000 * Math.min(slowest, LONGEST_PLAY / this.total);
        this.progress = Math.min(this.total, this.progress + (now - (last ?? now)) / msPerCut);
        last = now;
        if (this.progress === this.total) this.playing = false;
        else frame = requestAnimationFrame(advance);
      };
      let frame = requestAnimationFrame(advance);
      return () => cancelAnimationFrame(frame);
    });
  }

  toggle(): void {
    if (this.playing) return this.seek(this.step);
    if (this.progress === this.total) this.progress = 0;
    this.playing = true;
  }

  seek(step: number): void {
    this.playing = false;
    this.progress = step;
  }
}
