import { BrowserWindow, screen } from 'electron';
import { join } from 'node:path';
import type { Desktop, HostServices } from '../../src-core/bridge';
import { answerCalls, SERVICE_ARGUMENTS } from '../services/calls';
import { Host } from '../services/host';
import { APP_ROOT } from '../services/installation';
import { readPaths } from '../services/read-files';
import { CloseGuard } from './close-guard';
import { offerContextMenu } from './context-menu';
import { DESKTOP_ARGUMENTS, nativeDesktop } from './desktop';
import { Dialogs } from './dialogs';
import { connectPage } from './ipc';
import { setMenu } from './menu';
import { PAGE_URL } from './page-origin';
import { spawnUtility } from './utility-spawner';

export interface MainWindow {
  host: Host;
  /** Brings the window forward, and hands the page these files. */
  open(paths: string[]): void;
}

export function openMainWindow(dataFolder: string): MainWindow {
  const window = createWindow();
  const choosePath = (name: string): Promise<string | null> => dialogs.saveFile('jobs', name);
  const host = new Host({ front: 'electron', dataFolder, spawn: spawnUtility, choosePath });
  const dialogs: Dialogs = new Dialogs(window, host);
  const guard = new CloseGuard(window, host, dialogs);

  function open(paths: string[]): void {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    if (paths.length > 0) void readPaths(paths, host.handles).then((picked) => host.emit({ type: 'files', ...picked }));
  }

  async function refreshMenu(): Promise<void> {
    setMenu(host, await host.jobs.recent().catch(() => []), open);
  }

  const api: HostServices & Desktop = {
    ...host.services,
    ...nativeDesktop(window, host, dialogs, guard),
    rememberJob: (job) => host.services.rememberJob(job).finally(refreshMenu),
    saveJob: (job) => guard.watchSave(host.services.saveJob(job).finally(refreshMenu)),
  };
  const schemas = { ...SERVICE_ARGUMENTS, ...DESKTOP_ARGUMENTS };
  connectPage(window.webContents, host, answerCalls(api, schemas, host.log));
  offerContextMenu(window);
  offerReloadAfterCrash(window, host, dialogs);
  void refreshMenu();
  window.loadURL(PAGE_URL).catch((error) => host.log.error('Loading the page', error));
  return { host, open };
}

function createWindow(): BrowserWindow {
  const room = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    name: 'main',
    windowStatePersistence: true,
    title: 'Nestwright',
    icon: join(APP_ROOT, 'resources', 'icon.png'),
    width: Math.min(1360, room.width),
    height: Math.min(720, room.height),
    // Fits a screen of 1280 × 720 at 150% scaling.
    minWidth: 800,
    minHeight: 420,
    webPreferences: {
      preload: join(APP_ROOT, 'out', 'preload', 'index.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  // The title names the job, and comes from `setDocument`.
  window.on('page-title-updated', (event) => event.preventDefault());
  return window;
}

function offerReloadAfterCrash(window: BrowserWindow, host: Host, dialogs: Dialogs): void {
  window.webContents.on('render-process-gone', async (_event, { reason }) => {
    if (reason === 'clean-exit' || window.isDestroyed()) return;
    host.log.write('error', `The page ended: ${reason}`);
    const detail = 'Your job comes back from its autosave, now or when you next start Nestwright.';
    if ((await dialogs.ask('The window has stopped working.', detail, ['Reopen it', 'Quit'])) === 0) window.reload();
    else window.destroy();
  });
}
