import type { ServerResponse } from 'node:http';
import type { StreamMessage } from '../../src-core/bridge-wire';
import type { Host } from '../services/host';
import { SECURITY_HEADERS } from '../services/page-files';
import { Refusal } from './guard';

const REPLACED = 'Nestwright is now open in another tab. Carry on there, or reload this one.';
/** Ample for a reload. After it, a search "until stopped" would run with no one to stop it. */
const ABANDONED_AFTER_MS = 60_000;

/** A host serves one tab, the newest, so that two never write over each other's autosave. */
export class Tab {
  private current: { id: unknown; stream: ServerResponse } | null = null;
  private abandoned: NodeJS.Timeout | undefined;

  constructor(private readonly host: Host) {}

  /** Streams the host's events to the tab, a line of JSON each. */
  attach(id: unknown, stream: ServerResponse): void {
    clearTimeout(this.abandoned);
    this.send({ type: 'disconnected', message: REPLACED });
    this.current?.stream.end();
    this.current = { id, stream };
    stream.writeHead(200, { ...SECURITY_HEADERS, 'content-type': 'application/x-ndjson' });
    stream.on('close', () => {
      if (this.current?.stream !== stream) return;
      this.host.setPage(null);
      this.abandoned = setTimeout(() => this.host.nests.stop(), ABANDONED_AFTER_MS).unref();
    });
    this.send({ type: 'hello', info: this.host.info });
    this.host.setPage((event) => this.send(event));
  }

  /** A tab that has closed still counts, since its last autosave may be on the way. */
  requireCurrent(id: unknown): void {
    if (!this.current || id !== this.current.id) throw new Refusal(409, REPLACED);
  }

  private send(message: StreamMessage): void {
    this.current?.stream.write(`${JSON.stringify(message)}\n`);
  }
}
