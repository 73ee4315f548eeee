import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { type OutgoingHttpHeaders, request } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serveBrowserFront } from '../../src-main/browser/server';
import { testFolder } from '../support/test-folder';
import { httpPage } from './http-page';
import { testHost } from './test-host';

async function serve() {
  const pageFolder = testFolder();
  for (const name of ['index.html', 'private.txt']) writeFileSync(join(pageFolder, name), name);
  const front = await serveBrowserFront(testHost().host, { pageFolder, maxBodyBytes: 1000 });
  onTestFinished(() => front.close());
  const { hostname, port, pathname: base } = new URL(front.url);
  const page = await httpPage(front.url);
  /** Unlike fetch, this sends the path and the Host as given. */
  async function status(path: string, headers: OutgoingHttpHeaders = {}, body?: string) {
    const sent = request({ hostname, port, path, headers, method: body ? 'POST' : 'GET', agent: false }).end(body);
    const [response] = await once(sent, 'response');
    return response.resume().statusCode;
  }
  return { url: front.url, base, port, page, status, call: `${base}call/recentJobs` };
}

test('the page is served on loopback, under a strict policy', async () => {
  const { url } = await serve();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\da-f]{48}\/$/);
  const response = await fetch(url);
  expect(await response.text()).toBe('index.html');
  expect(response.headers.get('content-security-policy')).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(response.headers.get('content-security-policy')).not.toContain('unsafe');
});

test('a missing or wrong token is refused', async () => {
  const { base, page, status } = await serve();
  expect(await status('/')).toBe(403);
  expect(await status(base.replace(/\w/, 'x'))).toBe(403);
  expect(await status('/call/recentJobs', page.headers, '[]')).toBe(403);
});

test('a foreign Host or Origin is refused', async () => {
  const { base, port, page, status, call } = await serve();
  expect(await status(call, page.headers, '[]')).toBe(200);
  expect(await status(base, { host: `shop.example:${port}` })).toBe(403);
  expect(await status(base, { origin: 'http://shop.example' })).toBe(403);
  for (const origin of ['http://shop.example', 'null', 'http://127.0.0.1']) {
    expect(await status(call, { ...page.headers, origin }, '[]')).toBe(403);
  }
  expect(await status(call, {}, '[]')).toBe(403);
});

test('an oversized body is refused, whether or not it states its length', async () => {
  const { page, status, call } = await serve();
  const body = `[${' '.repeat(2000)}]`;
  expect(await status(call, page.headers, body)).toBe(413);
  expect(await status(call, { ...page.headers, 'transfer-encoding': 'chunked' }, body)).toBe(413);
  expect(await page.recentJobs()).toEqual([]);
});

test('only built files and listed calls are reached', async () => {
  const { base, page, status, call } = await serve();
  for (const name of ['private.txt', 'assets/../private.txt', 'assets/..%2fprivate.txt']) {
    expect(await status(base + name)).toBe(404);
  }
  expect(await status(call, page.headers, '{')).toBe(400);
  await expect(page.readStore('../other' as never, 1)).rejects.toThrow('internal fault');
  await expect(page.startNest('a', {} as never)).rejects.toThrow('internal fault');
});

test('a newer tab takes over from an older one', async () => {
  const { url, page, status, call } = await serve();
  const newer = await httpPage(url);
  expect(await status(call, page.headers, '[]')).toBe(409);
  expect(await newer.recentJobs()).toEqual([]);
});
