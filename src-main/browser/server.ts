import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { PAGE_HEADER } from '../../src-core/bridge-wire';
import { MAX_FILE_BYTES } from '../../src-core/formats/file-kinds';
import { answerCalls, SERVICE_ARGUMENTS } from '../services/calls';
import type { Host } from '../services/host';
import { PAGE_FOLDER } from '../services/installation';
import { readPageFile, SECURITY_HEADERS } from '../services/page-files';
import { admit, readJsonBody, Refusal } from './guard';
import { Tab } from './tab';

export interface BrowserFront {
  /** Holds the launch token. */
  url: string;
  close(): Promise<void>;
}

/** Serves the page and the host's services on a free port of this machine alone. */
export async function serveBrowserFront(
  host: Host,
  { pageFolder = PAGE_FOLDER, maxBodyBytes = MAX_FILE_BYTES } = {},
): Promise<BrowserFront> {
  const token = randomBytes(24).toString('hex');
  const answer = answerCalls(host.services, SERVICE_ARGUMENTS, host.log);
  const tab = new Tab(host);
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const authority = `127.0.0.1:${(server.address() as AddressInfo).port}`;

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const name = admit(request, authority, token);
    const tabId = request.headers[PAGE_HEADER];
    if (request.method === 'POST' && name === 'events' && tabId) return tab.attach(tabId, response);
    if (request.method === 'POST' && name.startsWith('call/')) {
      const args = await readJsonBody(request, maxBodyBytes);
      tab.requireCurrent(tabId);
      const reply = JSON.stringify(await answer(name.slice('call/'.length), args));
      response.writeHead(200, { ...SECURITY_HEADERS, 'content-type': 'application/json' }).end(reply);
      return;
    }
    const file = request.method === 'GET' ? await readPageFile(pageFolder, name) : null;
    if (!file) throw new Refusal(404, 'There is nothing at this address.');
    response.writeHead(200, file.headers).end(file.body);
  }

  server.on('request', (request: IncomingMessage, response: ServerResponse) => {
    route(request, response).catch((error: unknown) => {
      if (!(error instanceof Refusal)) host.log.error('Request', error);
      if (response.headersSent) return void response.destroy();
      const { status, message } = error instanceof Refusal ? error : new Refusal(500, 'An internal fault.');
      response.writeHead(status, { ...SECURITY_HEADERS, 'content-type': 'text/plain; charset=utf-8' }).end(message);
      // The rest of the body is dropped as it comes, so that the sender gets to read the answer.
      request.resume();
    });
  });

  return {
    url: `http://${authority}/${token}/`,
    async close() {
      server.close();
      await host.close();
      server.closeAllConnections();
    },
  };
}
