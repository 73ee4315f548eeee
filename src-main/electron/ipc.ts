import { ipcMain, type WebContents } from 'electron';
import * as z from 'zod/mini';
import type { Reply } from '../../src-core/bridge-wire';
import { type Answer, toReply } from '../services/calls';
import type { Host } from '../services/host';
import { readPaths } from '../services/read-files';
import { CHANNELS } from './channels';
import { PAGE_URL } from './page-origin';

const REFUSED: Reply = { ok: false, expected: false, message: 'This frame may not call the host.' };

/** Joins the window's page to the host. No other frame is answered. */
export function connectPage(page: WebContents, host: Host, answer: Answer): void {
  function handle(channel: string, reply: (first: unknown, second: unknown) => Reply | Promise<Reply>): void {
    ipcMain.handle(channel, ({ sender, senderFrame }, first, second) => {
      const trusted = sender === page && senderFrame?.parent === null && senderFrame.url.startsWith(PAGE_URL);
      return trusted ? reply(first, second) : REFUSED;
    });
  }

  handle(CHANNELS.call, answer);
  handle(CHANNELS.dropped, (paths) =>
    toReply('readDropped', host.log, () => readPaths(z.array(z.string()).parse(paths), host.handles)),
  );
  handle(CHANNELS.connect, () => {
    host.setPage((event) => page.isDestroyed() || page.send(CHANNELS.event, event));
    return { ok: true, value: host.info };
  });

  // This also fires for a navigation that is about to be refused, so only a reload counts.
  page.on('did-start-navigation', ({ url, isMainFrame, isSameDocument }) => {
    if (isMainFrame && !isSameDocument && url === PAGE_URL) host.setPage(null);
  });
  page.on('render-process-gone', () => host.setPage(null));
}
