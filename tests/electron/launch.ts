import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { expect, onTestFinished, vi } from 'vitest';
import { ROOT } from '../../build/project.mjs';
import type { HostEvent } from '../../src-core/bridge';
import { connectBridge } from '../../src-renderer/bridge/connect';
import { PATIENTLY } from '../support/processes';
import { testFolder } from '../support/test-folder';
import { createStandIn } from './stand-in';

/** Runs the built main process up to `ready`. */
export async function loadMain({ root = ROOT, args = [] as string[], firstInstance = true } = {}) {
  const electron = createStandIn({ firstInstance });
  const dataFolder = testFolder();
  vi.stubEnv('NESTWRIGHT_DATA', dataFolder);
  // Should the real package ever be reached, this keeps it from downloading.
  vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', dataFolder);
  vi.resetModules();
  vi.doMock('electron', () => electron.main);
  const { argv } = process;
  const on = vi.spyOn(process, 'on').mockReturnValue(process);
  process.argv = ['nestwright', ...args];
  try {
    await import(join(root, 'out', 'main', 'index.js'));
  } finally {
    process.argv = argv;
    on.mockRestore();
  }
  onTestFinished(async () => {
    electron.main.app.quit();
    await expect.poll(() => electron.state.exited, PATIENTLY).toBe(true);
    vi.unstubAllEnvs();
    vi.unstubAllGlobals();
  });
  return { ...electron, ...electron.main, dataFolder };
}

type Loaded = Awaited<ReturnType<typeof loadMain>>;
type MenuItem = { label?: string; submenu?: MenuItem[]; click(): void };

const flatten = (items: MenuItem[] = []): MenuItem[] => items.flatMap((item) => [item, ...flatten(item.submenu)]);

/** Goes on to the window and the built preload. */
export async function openWindow(loaded?: Loaded) {
  const electron = loaded ?? (await loadMain());
  electron.becomeReady();
  await expect.poll(() => electron.frame.url, PATIENTLY).not.toBe('');
  const [window] = electron.windows;
  // A sandboxed preload is a plain script that can require nothing of its own.
  const require = (name: string) => (assert.equal(name, 'electron'), electron.preload);
  compileFunction(readFileSync(window.options.webPreferences!.preload!, 'utf8'), ['require'])(require);
  const menu = () => flatten(electron.Menu.setApplicationMenu.mock.lastCall![0]);
  const clickMenu = (label: string) =>
    menu()
      .find((item) => item.label?.replace('&', '') === label)!
      .click();
  return { ...electron, window, clickMenu };
}

/** Goes on to the page's own bridge, in this process. */
export async function launch(loaded?: Loaded) {
  const electron = await openWindow(loaded);
  const bridge = await connectBridge();
  const events: HostEvent[] = [];
  bridge.onEvent((event) => events.push(event));
  return { ...electron, bridge, events };
}
