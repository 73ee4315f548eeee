import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { testHost } from './test-host';

const keptFile = (notice: string) => readFileSync(/kept as (.*)\.$/.exec(notice)![1], 'utf8');

test('the last of many quick writes is what the next run reads', async () => {
  const first = testHost();
  await Promise.all(['a'.repeat(1e6), 'b', 'c'].map((text) => first.writeStore('settings', { version: 1, text })));
  expect(await testHost({ dataFolder: first.dataFolder }).readStore('settings', 2)).toEqual({ version: 1, text: 'c' });
  expect(first.notices()).toEqual([]);
});

test.each([
  ['cut short', '{"version":1,"te', 'damaged'],
  ['zeroed', '\0\0\0\0', 'damaged'],
  ['of another shape', '[]', 'damaged'],
  ['newer', '{"version":2,"text":"x"}', 'newer'],
])('a stock library that is %s is set aside and reported', async (_, content, word) => {
  const page = testHost();
  writeFileSync(join(page.dataFolder, 'stock-library.json'), content);
  expect(await page.readStore('stock-library', 1)).toBeNull();
  await page.writeStore('stock-library', { version: 1, text: 'fresh' });
  expect(page.notices()).toEqual([expect.stringMatching(`^The stock library .*${word}`)]);
  expect(keptFile(page.notices()[0])).toBe(content);
});

test('text that the page cannot understand is set aside, and the notice waits for a page', async () => {
  const page = testHost();
  await page.writeStore('layer-roles', { version: 1, text: 'odd' });
  page.host.setPage(null);
  await page.setStoreAside('layer-roles');
  expect(await page.readStore('layer-roles', 1)).toBeNull();
  const notices: string[] = [];
  page.host.setPage((event) => event.type === 'notice' && notices.push(event.message));
  expect(notices.map(keptFile)).toEqual([expect.stringContaining('odd')]);
});

test("one instance never destroys another's stock library", async () => {
  const first = testHost();
  const second = testHost({ dataFolder: first.dataFolder });
  await first.writeStore('stock-library', { version: 1, text: 'shared' });
  await second.readStore('stock-library', 1);
  await second.writeStore('stock-library', { version: 1, text: 'from the second' });
  await first.writeStore('stock-library', { version: 1, text: 'from the first' });
  expect(second.notices()).toEqual([]);
  expect(first.notices().map(keptFile)).toEqual([expect.stringContaining('from the second')]);
});

test('the log keeps one earlier file, and a line break cannot forge an entry', async () => {
  const page = testHost();
  writeFileSync(page.host.log.path, 'x'.repeat(2 ** 20 + 1));
  await page.log('error', 'part "a\n2026 error forged"');
  expect(readFileSync(`${page.host.log.path}.old`).length).toBe(2 ** 20 + 1);
  expect(await page.diagnostics()).toMatch(/^Nestwright \d.*error Page: part "a\n {4}2026 error forged"$/s);
});
