import { mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { jobFileName } from '../../src-core/formats/file-kinds';
import { testFolder } from '../support/test-folder';
import { testHost } from './test-host';

const job = (text: string, name = 'Gates') => ({ name, text, handle: null });

describe('saving', () => {
  test('the browser front keeps one copy of each job, for the next run to open', async () => {
    const first = testHost();
    await first.rememberJob(job('one'));
    await first.rememberJob(job('two'));
    await first.rememberJob(job('one'));
    const next = testHost({ dataFolder: first.dataFolder });
    const opened = await Promise.all((await next.recentJobs()).map(({ handle }) => next.openRecent(handle)));
    expect(opened).toMatchObject([{ name: 'Gates.nestwright', text: 'one' }, { text: 'two' }]);
  });

  test("the browser front writes only in its data folder, even for the desktop's recent job", async () => {
    const path = join(testFolder(), 'Gates.nestwright');
    const desktop = testHost({ choosePath: async () => path });
    await desktop.saveJob(job('old'));
    const browser = testHost({ dataFolder: desktop.dataFolder });
    await browser.saveJob({ ...(await browser.recentJobs())[0], text: 'new' });
    expect(readFileSync(path, 'utf8')).toBe('old');
    await expect(browser.openRecent(path)).rejects.toThrow('no longer knows');
    await expect(browser.saveJob({ ...job('new'), handle: path })).rejects.toThrow('no longer knows');
  });

  test('a file that someone else has changed is not saved over unasked', async () => {
    const path = join(testFolder(), 'Gates.nestwright');
    const choosePath = vi.fn().mockResolvedValueOnce(path).mockResolvedValue(null);
    const page = testHost({ choosePath });
    const saved = (await page.saveJob(job('mine')))!;
    expect(await page.saveJob({ ...saved, text: 'mine again' })).toEqual(saved);
    writeFileSync(path, 'theirs');
    utimesSync(path, 1, 1);
    expect(await page.saveJob({ ...saved, text: 'mine' })).toBeNull();
    expect(readFileSync(path, 'utf8')).toBe('theirs');
    expect(page.notices()).toEqual([expect.stringContaining('changed elsewhere')]);
  });

  test.each([
    ['../../a/b', 'a b'],
    ['<b>x</b>\r\ny', 'b x b y'],
    ['Ворота 門.NESTWRIGHT', 'Ворота 門'],
    ['CON', '_CON'],
    [' .. ', 'Job'],
    ['門'.repeat(300), '門'.repeat(60)],
  ])('a job named %j gets a plain file name', async (name, stem) => {
    expect(jobFileName(name)).toBe(`${stem}.nestwright`);
    expect((await testHost().saveJob(job('', name)))!.name).toBe(`${stem}.nestwright`);
  });
});

describe('autosave', () => {
  test("a reload gets its own work, and never another running instance's", async () => {
    const first = testHost();
    await first.writeAutosave(job('work'));
    expect(await testHost({ dataFolder: first.dataFolder }).recoverAutosave()).toBeNull();
    expect(await first.recoverAutosave()).toMatchObject({ text: 'work', fromEarlierRun: false });
    await first.clearAutosave();
    expect(await first.recoverAutosave()).toBeNull();
  });

  test('after a power cut, when the process id is in use again, exactly one new instance recovers it', async () => {
    const first = testHost();
    const saved = (await first.saveJob(job('saved')))!;
    await first.writeAutosave({ ...saved, text: 'work' });
    await first.host.close();
    const folder = join(first.dataFolder, 'autosave');
    utimesSync(join(folder, readdirSync(folder)[0]), 1, 1);
    const pages = [1, 2].map(() => testHost({ dataFolder: first.dataFolder }));
    const found = await Promise.all(pages.map((page) => page.recoverAutosave()));
    expect(found.filter(Boolean)).toMatchObject([{ text: 'work', fromEarlierRun: true }]);
    expect(readFileSync(join(folder, 'last-recovered.nestwright'), 'utf8')).toBe('work');
    const winner = found.findIndex(Boolean);
    expect((await pages[winner].openRecent(found[winner]!.handle!)).text).toBe('saved');
  });

  test('a damaged one is kept and reported', async () => {
    const page = testHost();
    const folder = join(page.dataFolder, 'autosave');
    const path = join(folder, `1-${crypto.randomUUID()}.json`);
    mkdirSync(folder);
    writeFileSync(path, '{"version":1,');
    utimesSync(path, 1, 1);
    expect(await page.recoverAutosave()).toBeNull();
    expect(page.notices()).toEqual([expect.stringContaining(readdirSync(folder)[0])]);
  });
});
