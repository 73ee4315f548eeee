// The built main and preload, against the stand-in.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { ensureBuilt } from '../../build/bundles.mjs';
import { InputError } from '../../src-core/input-error';
import { verifyLayout } from '../../src-core/job/verify';
import { nestRequest } from '../support/nest-request';
import { PATIENTLY } from '../support/processes';
import { testFolder } from '../support/test-folder';
import { launch, loadMain } from './launch';
import { prevented } from './stand-in';

beforeAll(() => ensureBuilt());

/** A folder of files, each holding its own name. */
function folderOf(...names: string[]) {
  const folder = testFolder();
  for (const name of names) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), name);
  }
  return folder;
}

const bytes = (text: string) => new TextEncoder().encode(text);
const job = { name: 'Gates', text: 'job', handle: null };

describe('the window', () => {
  test('is sandboxed, and gets its page from a secure scheme under a strict policy', async () => {
    const { window, frame, protocol, app, bridge } = await launch();
    expect(bridge.info).toMatchObject({ front: 'electron', can: { menus: true } });
    expect(app.enableSandbox, 'it would strip --no-sandbox from an AppImage').not.toHaveBeenCalled();
    expect(window.options.webPreferences).toMatchObject({ sandbox: true, contextIsolation: true });
    const [scheme, serve] = protocol.handle.mock.calls[0];
    const privileges = expect.objectContaining({ standard: true, secure: true });
    expect(protocol.registerSchemesAsPrivileged).toHaveBeenCalledWith([{ scheme, privileges }]);
    const page = await serve(new Request(frame.url));
    expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
    const script = /<script[^>]* src="(.*?)"/.exec(await page.text())![1];
    expect((await serve(new Request(new URL(script, frame.url)))).headers.get('content-type')).toContain('javascript');
    expect((await serve(new Request(`${frame.url}..%2fmain%2findex.js`))).status).toBe(404);
  });

  test('may not navigate, open windows, use the network or gain permissions', async () => {
    const { window, session, frame, bridge } = await launch();
    const url = 'https://shop.example/';
    expect(prevented(window.webContents, 'will-navigate', { url })).toBe(true);
    expect(window.webContents.setWindowOpenHandler.mock.calls[0][0]({ url })).toEqual({ action: 'deny' });
    const answer = vi.fn();
    session.defaultSession.setPermissionRequestHandler.mock.calls[0][0]({}, 'media', answer);
    for (const asked of [url, frame.url]) {
      session.defaultSession.webRequest.onBeforeRequest.mock.calls[0][0]({ url: asked }, answer);
    }
    expect(answer.mock.calls.flat()).toEqual([false, { cancel: true }, { cancel: false }]);
    frame.url = url;
    await expect(bridge.recentJobs()).rejects.toThrow('may not call');
  });

  test('fits a small screen', async () => {
    const { width, height, minWidth, minHeight } = (await launch()).window.options;
    expect([width, height, minWidth! <= 853, minHeight! <= 440]).toEqual([853, 440, true, true]);
  });

  test('offers Paste on a right click in a text field, and nothing on the drawing', async () => {
    const { window, popups } = await launch();
    const click = (isEditable: boolean) =>
      window.webContents.emit('context-menu', {}, { isEditable, selectionText: '', editFlags: { canPaste: true } });
    click(false);
    click(true);
    expect(popups).toEqual([expect.arrayContaining([{ role: 'paste', enabled: true }])]);
  });

  test('is offered again after its page crashes', async () => {
    const { window, dialog } = await launch();
    dialog.showMessageBox.mockResolvedValue({ response: 0 });
    window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
    await expect.poll(() => window.reload, PATIENTLY).toHaveBeenCalled();
  });
});

test('a utility process nests a job, and stops when asked', async () => {
  const { bridge, events } = await launch();
  const request = nestRequest(null);
  await bridge.startNest('a', request);
  await expect.poll(() => events[0], PATIENTLY).toMatchObject({ run: 'a', event: { type: 'layout' } });
  await bridge.stopNest('a');
  await expect.poll(() => events.at(-1), PATIENTLY).toMatchObject({ event: { type: 'done', reason: 'stopped' } });
  const [best] = (await bridge.currentNest())!.events;
  expect(best.type === 'layout' && verifyLayout(request.job, best.layout)).toEqual([]);
});

describe('files', () => {
  test('a picked part list reaches the drawings in its folder, and no others', async () => {
    const { bridge, dialog } = await launch();
    const root = folderOf('secret.dxf', 'job/list.csv', 'job/Hook.DXF', 'job/old/hook.dxf', 'job/notes.txt');
    dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [join(root, 'job', 'list.csv')] });
    const [list] = (await bridge.pickFiles('parts')).files;
    const names = ['hook', 'old\\hook.dxf', '../secret.dxf', join(root, 'secret.dxf'), 'notes.txt'];
    expect((await bridge.readSiblings(list.handle!, names)).files).toMatchObject([
      { name: 'hook', bytes: bytes('job/Hook.DXF') },
      { name: 'old\\hook.dxf', bytes: bytes('job/old/hook.dxf') },
    ]);
    await bridge.pickFiles('folder');
    expect(dialog.showOpenDialog.mock.lastCall![1].defaultPath).toBe(join(root, 'job'));
  });

  test('a drop gives folders and files, and names what cannot be read', async () => {
    const { bridge } = await launch();
    const folder = folderOf('a.dxf', 'b.png');
    const drop = (...files: object[]) => bridge.readDrop({ files } as never);
    expect(await drop({ pathOnDisk: folder }, { pathOnDisk: join(folder, 'gone.dxf') })).toEqual({
      files: [
        { name: 'a.dxf', bytes: bytes('a.dxf'), path: expect.stringMatching(/.\/a\.dxf$/), handle: expect.any(String) },
      ],
      problems: [expect.stringContaining('gone.dxf')],
    });
    expect((await drop(new File(['x'], 'mail.dxf'))).files).toEqual([
      { name: 'mail.dxf', bytes: bytes('x'), handle: null },
    ]);
  });

  test('an export replaces nothing unasked', async () => {
    const { bridge, dialog } = await launch();
    const folder = folderOf('b.dxf');
    const files = ['a.dxf', 'b.dxf'].map((name) => ({ name, bytes: bytes('new') }));
    const chosen = { canceled: false, filePaths: [folder] };
    dialog.showOpenDialog.mockResolvedValueOnce(chosen).mockResolvedValueOnce({ canceled: true, filePaths: [] });
    dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: join(folder, 'b') });
    dialog.showMessageBox.mockImplementation(async (_, { defaultId }) => ({ response: defaultId }));
    expect(await bridge.saveFiles(files, 'Gates')).toBeNull();
    expect(await bridge.saveFiles(files.slice(1), 'Gates')).toBeNull();
    expect([readdirSync(folder), readFileSync(join(folder, 'b.dxf'), 'utf8')]).toEqual([['b.dxf'], 'b.dxf']);

    dialog.showOpenDialog.mockResolvedValue(chosen);
    dialog.showMessageBox.mockResolvedValue({ response: 0 });
    expect(await bridge.saveFiles(files, 'Gates')).toBe(folder);
    expect(readFileSync(join(folder, 'b.dxf'), 'utf8')).toBe('new');
  });

  test('printing opens on the paper asked for, and only a real failure is an error', async () => {
    const { bridge, window } = await launch();
    const setup = { paper: 'Letter', landscape: true } as const;
    window.webContents.print.mockImplementationOnce((_, done) => done(false, 'Print job canceled'));
    window.webContents.print.mockImplementationOnce((_, done) => done(false, 'Print job failed'));
    await bridge.print(setup);
    expect(window.webContents.print.mock.lastCall![0]).toMatchObject({ pageSize: 'Letter', landscape: true });
    await expect(bridge.print(setup)).rejects.toThrow(InputError);
  });
});

describe('the desktop', () => {
  test('hands over files from the command line, from macOS before ready, and from a second instance', async () => {
    const folder = folderOf('a.dxf', 'b.nestwright', 'c.csv');
    const loaded = await loadMain({ args: ['--no-sandbox', join(folder, 'a.dxf')] });
    expect(prevented(loaded.app, 'open-file', {}, join(folder, 'b.nestwright'))).toBe(true);
    const { events, app } = await launch(loaded);
    await expect
      .poll(() => events, PATIENTLY)
      .toMatchObject([{ files: [{ name: 'a.dxf' }, { name: 'b.nestwright' }] }]);
    app.emit('second-instance', {}, [], '', { paths: [join(folder, 'c.csv')] });
    await expect.poll(() => events[1], PATIENTLY).toMatchObject({ type: 'files', files: [{ name: 'c.csv' }] });
  });

  test('a second instance passes on its full paths, and quits', async () => {
    const { app, state } = await loadMain({ args: ['a.dxf'], firstInstance: false });
    expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({ paths: [join(process.cwd(), 'a.dxf')] });
    expect(state.exited).toBe(true);
  });

  test('the menu sends commands, and reopens recent jobs', async () => {
    const { bridge, dialog, clickMenu, events } = await launch();
    dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: join(testFolder(), 'Gates') });
    await bridge.saveJob(job);
    ['Export…', 'Gates.nestwright'].forEach(clickMenu);
    await expect
      .poll(() => events, PATIENTLY)
      .toMatchObject([{ command: 'export' }, { files: [{ bytes: bytes('job') }] }]);
  });
});

describe('closing with unsaved work', () => {
  async function closeAndAnswer(response: number) {
    const app = await launch();
    await app.bridge.writeAutosave(job);
    await app.bridge.setDocument({ name: 'Gates', dirty: true });
    app.dialog.showMessageBox.mockResolvedValue({ response });
    app.window.close();
    return { ...app, autosaves: () => readdirSync(join(app.dataFolder, 'autosave')) };
  }

  test('"Cancel" keeps the window and the autosave', async () => {
    const { window, bridge } = await closeAndAnswer(2);
    expect(await bridge.recoverAutosave()).toMatchObject(job);
    expect(window.isDestroyed()).toBe(false);
  });

  test('"Do not save" quits, and leaves nothing to recover', async () => {
    const { state, autosaves } = await closeAndAnswer(1);
    await expect.poll(() => state.exited, PATIENTLY).toBe(true);
    expect(autosaves()).toEqual([]);
  });

  test('"Save" quits only once the job is saved', async () => {
    const { window, dialog, bridge, events, state } = await closeAndAnswer(0);
    await expect.poll(() => events, PATIENTLY).toEqual([{ type: 'command', command: 'save-job' }]);
    dialog.showSaveDialog.mockResolvedValueOnce({ canceled: true, filePath: '' });
    await bridge.saveJob(job);
    expect(window.isDestroyed()).toBe(false);

    window.close();
    await expect.poll(() => events.length, PATIENTLY).toBe(2);
    const filePath = join(testFolder(), 'Gates.nestwright');
    dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath });
    await bridge.saveJob(job);
    await expect.poll(() => state.exited, PATIENTLY).toBe(true);
    expect(readFileSync(filePath, 'utf8')).toBe('job');
  });
});
