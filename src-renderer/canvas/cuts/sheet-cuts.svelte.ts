import { cuttingOf } from '../../../src-core/cutting/settings';
import { wordsOf } from '../../../src-core/input-error';
import { withoutDrawings } from '../../../src-core/job/job';
import type { Message } from '../../../src-core/message';
import { Background } from '../../background/background';
import type { SheetView } from '../sheet-view.svelte';
import type { CutPreview, previewCuts } from './preview-cuts';

type Question = Parameters<typeof previewCuts>;

/** Milliseconds without a change, before the cuts are planned. */
const SETTLING = 120;

/** Apart, so that a crowded sheet never holds up a save or a check. It starts when first needed. */
const planner = new Background();

/** How the sheet shown would be cut. A job with no lead-ins, etching or offcut line plans nothing until it is played. */
export class SheetCuts {
  private answered = $state.raw<{ question: Question; preview?: CutPreview; problem?: Message } | null>(null);
  private planning = $state(false);

  private readonly etch = $derived.by(() => this.view.props().cutOptions.etch);
  private readonly offcutLine = $derived.by(() => this.view.props().cutOptions.offcutLine);
  private readonly playing = $derived.by(() => this.view.tool === 'player');
  private readonly question: Question | null = $derived.by(() => {
    const { etch, offcutLine, playing } = this;
    const { job, sheet, busy, editable } = this.view;
    const addsToCuts = etch || offcutLine || cuttingOf(job).machine?.leadIn;
    const wanted = playing || (editable && addsToCuts);
    return wanted && sheet && !busy ? [withoutDrawings(job), sheet, { etch, offcutLine }, playing] : null;
  });
  private readonly answer = $derived(this.answered?.question === this.question ? this.answered : null);

  readonly pending = $derived(this.question !== null && this.answer === null);
  readonly preview = $derived(this.answer?.preview ?? null);
  /** Why the sheet cannot be cut. */
  readonly problem = $derived(this.answer?.problem ?? null);

  constructor(private readonly view: SheetView) {
    $effect(() => {
      const { question } = this;
      if (!question || this.answer || this.planning) return;
      const timer = setTimeout(() => void this.ask(question), SETTLING);
      return () => clearTimeout(timer);
    });
  }

  private async ask(question: Question): Promise<void> {
    this.planning = true;
    this.answered = await planner.run('previewCuts', ...question).then(
      (preview) => ({ question, preview }),
      (error: unknown) => ({ question, problem: wordsOf(error) }),
    );
    this.planning = false;
  }
}
