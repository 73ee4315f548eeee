import { app, type BrowserWindow, dialog, type FileFilter, type OpenDialogOptions } from 'electron';
import { basename, dirname, extname, join } from 'node:path';
import * as z from 'zod/mini';
import { existingNames } from '../services/atomic-file';
import type { Host } from '../services/host';

/** Each has its own last-used folder. */
type Purpose = 'parts' | 'jobs' | 'export';

const foldersSchema = z.record(z.string(), z.string());
const NAMES_SHOWN = 8;

export function filterFor(name: string, endings: string[]): FileFilter {
  // GTK's filters tell capitals from small letters.
  const extensions = endings.flatMap((ending) => [ending.slice(1), ending.slice(1).toUpperCase()]);
  return { name, extensions: process.platform === 'linux' ? extensions : endings.map((ending) => ending.slice(1)) };
}

/** Native dialogs on the window, which start where they were last used. */
export class Dialogs {
  constructor(
    private readonly window: BrowserWindow,
    private readonly host: Host,
  ) {}

  /** Gives the index of the button. The last stands for Escape. */
  async ask(message: string, detail: string, buttons: string[], defaultId = 0): Promise<number> {
    const options = { type: 'warning', defaultId, cancelId: buttons.length - 1, noLink: true } as const;
    return (await dialog.showMessageBox(this.window, { ...options, message, detail, buttons })).response;
  }

  /** No paths if cancelled. */
  async open(purpose: Purpose, options: OpenDialogOptions): Promise<string[]> {
    const defaultPath = await this.folder(purpose);
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, { ...options, defaultPath });
    if (canceled || filePaths.length === 0) return [];
    await this.remember(purpose, options.properties?.includes('openDirectory') ? filePaths[0] : dirname(filePaths[0]));
    return filePaths;
  }

  /** A path with the extension of `name`, free or agreed to be replaced. Null if cancelled. */
  async saveFile(purpose: Purpose, name: string): Promise<string | null> {
    const ending = extname(name).toLowerCase();
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      defaultPath: join(await this.folder(purpose), basename(name)),
      filters: ending ? [filterFor(`${ending.slice(1).toUpperCase()} file`, [ending])] : [],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled || !filePath) return null;
    await this.remember(purpose, dirname(filePath));
    if (filePath.toLowerCase().endsWith(ending)) return filePath;
    // The dialog asked about the name as typed, not about this one.
    return (await this.mayWrite(dirname(filePath), [basename(filePath) + ending])) ? filePath + ending : null;
  }

  /** A folder in which each of `names` is free or agreed to be replaced. Null if cancelled. */
  async saveFolder(names: string[]): Promise<string | null> {
    for (;;) {
      const [folder] = await this.open('export', {
        title: `Choose a folder for ${names.length} files`,
        buttonLabel: 'Save here',
        properties: ['openDirectory', 'createDirectory'],
      });
      if (folder === undefined) return null;
      if (await this.mayWrite(folder, names)) return folder;
    }
  }

  private async mayWrite(folder: string, names: string[]): Promise<boolean> {
    const taken = await existingNames(folder, names);
    if (taken.length === 0) return true;
    const message = `Replace ${taken.length === 1 ? 'a file' : `${taken.length} files`} in ${folder}?`;
    const detail = taken.slice(0, NAMES_SHOWN).join('\n') + (taken.length > NAMES_SHOWN ? '\n…' : '');
    return (await this.ask(message, detail, ['Replace', 'Do not replace'], 1)) === 0;
  }

  private async folders(): Promise<Record<string, string>> {
    return (await this.host.stores.readJson('folders', foldersSchema).catch(() => null)) ?? {};
  }

  private async folder(purpose: Purpose): Promise<string> {
    const folders = await this.folders();
    return folders[purpose] ?? folders.parts ?? app.getPath('home');
  }

  private async remember(purpose: Purpose, folder: string): Promise<void> {
    const text = JSON.stringify({ ...(await this.folders()), [purpose]: folder });
    await this.host.stores
      .write('folders', { version: 1, text })
      .catch((error) => this.host.log.error('Folders', error));
  }
}
