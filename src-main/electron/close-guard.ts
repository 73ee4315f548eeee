import type { BrowserWindow } from 'electron';
import type { JobRef } from '../../src-core/bridge';
import { windowTitle } from '../../src-core/bridge-wire';
import type { Host } from '../services/host';
import type { Dialogs } from './dialogs';

/** Asks before the window closes on unsaved work. The question is native, so it works when the page has hung. */
export class CloseGuard {
  private document = { name: '', dirty: false };
  private state: 'open' | 'asking' | 'saving' | 'leaving' = 'open';

  constructor(
    private readonly window: BrowserWindow,
    private readonly host: Host,
    private readonly dialogs: Dialogs,
  ) {
    window.on('close', (event) => {
      if (!this.document.dirty || this.state === 'leaving') return;
      event.preventDefault();
      if (this.state !== 'asking') void this.ask();
    });
  }

  setDocument(document: { name: string; dirty: boolean }): void {
    this.document = document;
    this.window.setTitle(windowTitle(document));
    if (process.platform === 'darwin') this.window.setDocumentEdited(document.dirty);
  }

  /** A save that the question began closes the window if it succeeds, and keeps it open if not. */
  async watchSave(save: Promise<JobRef | null>): Promise<JobRef | null> {
    const closing = this.state === 'saving';
    this.disarm();
    const saved = await save;
    if (closing && saved) this.leave();
    return saved;
  }

  /** The page may decline to save, as when a field is wrong, and then `watchSave` is never reached. */
  disarm(): void {
    if (this.state === 'saving') this.state = 'open';
  }

  private async ask(): Promise<void> {
    this.state = 'asking';
    const message = `Save the changes to ${this.document.name || 'this job'}?`;
    const choice = await this.dialogs.ask(message, 'They are lost if you do not.', ['Save', 'Do not save', 'Cancel']);
    this.state = choice === 0 ? 'saving' : 'open';
    if (choice === 0) this.host.emit({ type: 'command', command: 'save-job' });
    if (choice === 1) this.leave();
  }

  private leave(): void {
    this.state = 'leaving';
    // Only once the page has gone can it write no further autosave.
    this.window.once('closed', () => {
      this.host.services.clearAutosave().catch((error) => this.host.log.error('Autosave', error));
    });
    this.window.close();
  }
}
