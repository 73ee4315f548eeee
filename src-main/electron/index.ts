// Electron's main process. No top-level await: an ES module that waits for `ready` keeps it from coming.
import { app, dialog, Menu } from 'electron';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as z from 'zod/mini';
import { fileKind } from '../../src-core/formats/file-kinds';
import { ensureFolder } from '../services/folders';
import { dataFolder } from '../services/installation';
import { type MainWindow, openMainWindow } from './main-window';
import { preparePageOrigin, servePage } from './page-origin';

const handOver = z.object({ paths: z.array(z.string()) });

function run(firstPaths: string[]): void {
  let main: MainWindow | undefined;
  const open = (paths: string[]): void => void (main ? main.open(paths) : firstPaths.push(...paths));
  // On macOS this can come before `ready`.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open([path]);
  });
  app.on('second-instance', (_event, _argv, _folder, data) => open(handOver.safeParse(data).data?.paths ?? []));
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    if (!main) return;
    event.preventDefault();
    // A quit asked for while this event is still being handled would be ignored.
    void main.host.close().finally(() => setImmediate(() => app.quit()));
  });
  process.on('uncaughtExceptionMonitor', (error) => main?.host.log.error('Host', error));
  process.on('unhandledRejection', (error) => main?.host.log.error('Host', error));

  Menu.setApplicationMenu(null);
  preparePageOrigin();
  app
    .whenReady()
    .then(() => {
      servePage();
      main = openMainWindow(app.getPath('userData'));
      main.open(firstPaths);
    })
    .catch(failToStart);
}

/** Some Linux desktops name a file by its URL. */
function toPath(argument: string): string {
  return argument.startsWith('file://') ? fileURLToPath(argument) : resolve(argument);
}

function failToStart(error: unknown): void {
  dialog.showErrorBox('Nestwright could not start', error instanceof Error ? error.message : String(error));
  app.exit(1);
}

try {
  // The lock lives in `userData`, so that is settled first.
  ensureFolder(dataFolder());
  app.setPath('userData', dataFolder());
  // A second instance resolves its own paths and hands them over: Chromium reorders and adds to its arguments.
  const given = process.argv.slice(process.defaultApp ? 2 : 1);
  const paths = given.filter((arg) => !arg.startsWith('-') && fileKind(arg)).map(toPath);
  if (app.requestSingleInstanceLock({ paths })) run(paths);
  else app.quit();
} catch (error) {
  failToStart(error);
}
