// The built page, served alike by both fronts.
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' data: blob:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SECURITY_HEADERS = {
  'content-security-policy': CONTENT_SECURITY_POLICY,
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
};

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** The only names that the build gives its files. None can climb out of the folder. */
const BUILT_NAME = /^(index\.html|assets\/\w[\w.-]*)$/;

export interface PageFile {
  body: Uint8Array<ArrayBuffer>;
  headers: Record<string, string>;
}

/** `name` is the address below the page's own, and empty for the page itself. Null when there is no such file. */
export async function readPageFile(pageFolder: string, name: string): Promise<PageFile | null> {
  const file = name || 'index.html';
  const body = BUILT_NAME.test(file) ? await readFile(join(pageFolder, file)).catch(() => null) : null;
  const type = CONTENT_TYPES[extname(file)] ?? 'application/octet-stream';
  return body && { body, headers: { ...SECURITY_HEADERS, 'content-type': type } };
}
