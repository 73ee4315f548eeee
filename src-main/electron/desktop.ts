import { type BrowserWindow, clipboard, type OpenDialogOptions } from 'electron';
import * as z from 'zod/mini';
import type { Desktop, PickKind } from '../../src-core/bridge';
import { FILE_EXTENSIONS, safeFileStem } from '../../src-core/formats/file-kinds';
import { InputError } from '../../src-core/input-error';
import { writeAtomic, writeFilesAtomic } from '../services/atomic-file';
import { type ArgumentSchemas, NO_ARGUMENTS } from '../services/calls';
import type { Host } from '../services/host';
import { readPaths, readSiblings } from '../services/read-files';
import type { CloseGuard } from './close-guard';
import { type Dialogs, filterFor } from './dialogs';

const ALL_FILES = { name: 'All files', extensions: ['*'] };

const PICKERS: Record<PickKind, OpenDialogOptions> = {
  parts: {
    filters: [
      filterFor('Drawings and part lists', [...FILE_EXTENSIONS.drawing, ...FILE_EXTENSIONS['part-list']]),
      ALL_FILES,
    ],
    properties: ['openFile', 'multiSelections'],
  },
  drawing: { filters: [filterFor('Drawings', FILE_EXTENSIONS.drawing), ALL_FILES], properties: ['openFile'] },
  folder: { properties: ['openDirectory'] },
};

export const DESKTOP_ARGUMENTS: ArgumentSchemas<Desktop> = {
  pickFiles: z.tuple([z.enum(['parts', 'drawing', 'folder'])]),
  readSiblings: z.tuple([z.string(), z.array(z.string())]),
  openJob: NO_ARGUMENTS,
  saveFiles: z.tuple([z.array(z.object({ name: z.string(), bytes: z.instanceof(Uint8Array) })), z.string()]),
  print: NO_ARGUMENTS,
  savePdf: z.tuple([z.string()]),
  copyText: z.tuple([z.string()]),
  setDocument: z.tuple([z.object({ name: z.string(), dirty: z.boolean() })]),
};

export function nativeDesktop(window: BrowserWindow, host: Host, dialogs: Dialogs, guard: CloseGuard): Desktop {
  return {
    pickFiles: async (kind) => readPaths(await dialogs.open('parts', PICKERS[kind]), host.handles),
    readSiblings: (partList, names) => readSiblings(host.handles.pathOf(partList), names, host.handles),
    async openJob() {
      const filters = [filterFor('Nestwright jobs', FILE_EXTENSIONS.job), ALL_FILES];
      const [path] = await dialogs.open('jobs', { filters, properties: ['openFile'] });
      return path === undefined ? null : host.jobs.open(path);
    },
    async saveFiles(files) {
      if (files.length === 1) {
        const path = await dialogs.saveFile('export', files[0].name);
        if (path !== null) await writeAtomic(path, files[0].bytes);
        return path;
      }
      const folder = await dialogs.saveFolder(files.map(({ name }) => name));
      if (folder !== null) await writeFilesAtomic(folder, files);
      return folder;
    },
    print: () =>
      new Promise((resolve, reject) => {
        window.webContents.print({ printBackground: true }, (printed, reason) => {
          if (printed || /cancel/i.test(reason)) resolve();
          else reject(new InputError(`Printing failed: ${reason}.`));
        });
      }),
    async savePdf(name) {
      const path = await dialogs.saveFile('export', `${safeFileStem(name.replace(/\.pdf$/i, ''), 'Report')}.pdf`);
      const options = { printBackground: true, preferCSSPageSize: true, pageSize: 'A4' } as const;
      if (path !== null) await writeAtomic(path, await window.webContents.printToPDF(options));
      return path;
    },
    copyText: (text) => clipboard.writeText(text),
    setDocument: async (state) => guard.setDocument(state),
  };
}
