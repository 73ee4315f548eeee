import { fork } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { InputError } from '../../src-core/input-error';
import { existingNames, writeAtomic, writeFilesAtomic } from '../../src-main/services/atomic-file';
import { testFolder } from '../support/test-folder';
import { fixture, testHost } from './test-host';

// Root can write to any folder, and a test cannot fill a disk, so these faults are injected.
vi.mock('node:fs/promises', { spy: true });
vi.mock('node:fs', { spy: true });
afterEach(() => vi.mocked(open).mockReset());

const fault = (code: string) => Object.assign(new Error(code), { code });
const contents = (folder: string) =>
  Object.fromEntries(fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), 'utf8')]));
const files = (bytes: string) => ['a.dxf', 'b.dxf'].map((name) => ({ name, bytes }));

test('a disk that fills during an export leaves every old file, and no scraps', async () => {
  const folder = testFolder();
  await writeFilesAtomic(folder, files('old'));
  const real = await vi.importActual<typeof fs.promises>('node:fs/promises');
  vi.mocked(open)
    .mockImplementationOnce(real.open)
    .mockImplementationOnce(async (...args) =>
      Object.assign(await real.open(...args), { writeFile: () => Promise.reject(fault('ENOSPC')) }),
    );
  await expect(writeFilesAtomic(folder, files('new'))).rejects.toThrow(/b\.dxf: the disk is full/);
  expect(contents(folder)).toEqual({ 'a.dxf': 'old', 'b.dxf': 'old' });
});

test.each(['EROFS', 'EACCES'])('a save refused with %s is explained, and can be tried again', async (code) => {
  const page = testHost();
  const job = (await page.saveJob({ name: 'Gates', text: 'old', handle: null }))!;
  vi.mocked(open).mockRejectedValueOnce(fault(code));
  await expect(page.saveJob({ ...job, text: 'new' })).rejects.toThrow(/Gates\.nestwright: .*read-only/);
  expect((await page.openRecent(job.handle)).text).toBe('old');
  await page.saveJob({ ...job, text: 'new' });
  expect((await page.openRecent(job.handle)).text).toBe('new');
});

test('a host whose data folder cannot be made still starts, and says why it cannot save', async () => {
  const blocker = join(testFolder(), 'file');
  fs.writeFileSync(blocker, '');
  const page = testHost({ dataFolder: join(blocker, 'data') });
  expect(await page.readStore('settings', 1)).toBeNull();
  expect(await page.recoverAutosave()).toBeNull();
  await expect(page.writeAutosave({ name: '', text: '', handle: null })).rejects.toThrow(InputError);
});

test('a process killed during an export leaves only whole files', async () => {
  const folder = testFolder();
  const child = fork(fixture('export-for-ever.ts'), [folder], { execArgv: ['--import', 'tsx'] });
  await once(child, 'message');
  const watcher = fs.watch(folder, () => child.kill('SIGKILL'));
  await once(child, 'exit');
  watcher.close();
  for (const name of ['a.dxf', 'b.dxf', 'c.dxf']) {
    const bytes = fs.readFileSync(join(folder, name));
    expect(bytes.equals(Buffer.alloc(2 ** 22, bytes[0]))).toBe(true);
  }
});

test('a draft left by a crash is cleared away later, and one in use is not', async () => {
  const folder = testFolder();
  const [old, fresh] = [1, 2].map(() => `.nestwright-${crypto.randomUUID()}.tmp`);
  for (const name of [old, fresh]) fs.writeFileSync(join(folder, name), '');
  fs.utimesSync(join(folder, old), 0, 0);
  await writeAtomic(join(folder, 'a'), '');
  expect(fs.readdirSync(folder).sort()).toEqual([fresh, 'a']);
});

test.skipIf(process.platform === 'win32')('a link stays a link, and permissions are kept', async () => {
  const folder = testFolder();
  fs.writeFileSync(join(folder, 'real'), 'old', { mode: 0o600 });
  fs.symlinkSync('real', join(folder, 'link'));
  await writeAtomic(join(folder, 'link'), 'new');
  expect(contents(folder)).toEqual({ real: 'new', link: 'new' });
  expect(fs.statSync(join(folder, 'real')).mode & 0o777).toBe(0o600);
});

test('names are looked up in the folder, and never lead out of it', async () => {
  const folder = join(testFolder(), 'out');
  await writeFilesAtomic(folder, files(''));
  expect(await existingNames(folder, ['b.dxf', 'c.dxf'])).toEqual(['b.dxf']);
  await expect(writeFilesAtomic(folder, [{ name: '../a.dxf', bytes: '' }])).rejects.toThrow('not a file name');
});

test("files are written to a folder that cannot be made again, as a drive's root on Windows", async () => {
  const root = testFolder();
  await vi.mocked(fs.mkdirSync).withImplementation(
    () => {
      throw fault('EPERM');
    },
    () => writeFilesAtomic(root, files('new')),
  );
  expect(contents(root)).toEqual({ 'a.dxf': 'new', 'b.dxf': 'new' });
});
