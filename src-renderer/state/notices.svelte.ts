import { wordsOf } from '../../src-core/input-error';
import { type Message, messageText } from '../../src-core/message';
import { host } from './host';

export interface Notice {
  kind: 'done' | 'warning' | 'error';
  text: Message;
  details?: Message[];
  action?: { label: string; run: () => unknown };
  /** A notice replaces an earlier one on the same topic. */
  topic?: string;
  /** Whether its cause is still there. It reads reactive state, and the notice goes as soon as it is false. */
  holds?: () => boolean;
}

const GOOD_NEWS_MS = 6000;

/** Good news with nothing to act on fades. The rest stays until it is dismissed. */
export function fades({ kind, action }: Notice): boolean {
  return kind === 'done' && !action;
}

class Notices {
  shown = $state.raw<Notice[]>([]);

  show(notice: Notice): void {
    const topic = notice.topic ?? messageText(notice.text);
    const added = { ...notice, topic };
    this.shown = [...this.shown.filter((old) => old.topic !== topic), added];
    if (fades(notice)) setTimeout(() => this.dismiss(added), GOOD_NEWS_MS);
  }

  dismiss(notice: Notice): void {
    this.shown = this.shown.filter((old) => old !== notice);
  }

  keepCurrent(): void {
    $effect(() => {
      const current = this.shown.filter(({ holds }) => holds?.() ?? true);
      if (current.length < this.shown.length) this.shown = current;
    });
  }

  clear(...topics: string[]): void {
    this.shown = this.shown.filter(({ topic }) => !topics.includes(topic ?? ''));
  }
}

export const notices = new Notices();

export function logError(error: unknown): void {
  // With the host gone there is no log to write to, and the window says so already.
  host.log('error', (error instanceof Error && error.stack) || String(error)).catch(() => undefined);
}

export function showError(error: unknown): void {
  logError(error);
  notices.show({ kind: 'error', text: wordsOf(error) });
}

/** For a job that could not be opened or saved. It goes when one has been. */
export function showFileError(error: unknown): void {
  logError(error);
  notices.show({ kind: 'error', text: wordsOf(error), topic: 'file' });
}

export const COPY_DIAGNOSTICS = {
  label: 'Copy diagnostics',
  async run(): Promise<void> {
    await host.copyDiagnostics(`Page: ${navigator.userAgent}, ${innerWidth}x${innerHeight}`);
    notices.show({ kind: 'done', text: 'Diagnostics copied. Paste them into your report of the problem.' });
  },
};
