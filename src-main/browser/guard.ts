import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/** Ends a request with an HTTP status. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/**
 * Lets through only the app's own page, and gives the address below the token. The token is the first step of every
 * path rather than a cookie, which a browser would also hand to every other port of this machine.
 */
export function admit({ headers, method, url = '' }: IncomingMessage, authority: string, token: string): string {
  // A foreign Host is a web site whose name has been pointed at this machine.
  if (headers.host !== authority) throw new Refusal(403, 'This host name is not served.');
  const ownOrigin = headers.origin === `http://${authority}`;
  if (!ownOrigin && (headers.origin !== undefined || method !== 'GET')) {
    throw new Refusal(403, 'This origin is not served.');
  }
  const expected = Buffer.from(`/${token}/`);
  const given = Buffer.from(url).subarray(0, expected.length);
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) {
    throw new Refusal(403, 'Open the full address that Nestwright printed when it started.');
  }
  return url.slice(expected.length).split('?')[0];
}

export async function readJsonBody(request: IncomingMessage, maxBytes: number): Promise<unknown> {
  const tooLarge = new Refusal(413, `The job is larger than ${Math.round(maxBytes / 2 ** 20)} MB.`);
  if (Number(request.headers['content-length']) > maxBytes) throw tooLarge;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > maxBytes) throw tooLarge;
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new Refusal(400, 'The request is not JSON.');
  }
}
