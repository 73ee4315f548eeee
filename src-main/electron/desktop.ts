import { type BrowserWindow, clipboard, type OpenDialogOptions } from 'electron';
import * as z from 'zod/mini';
import { type Desktop, PAPER_SIZES, type PickKind } from '../../src-core/bridge';
import { FILE_EXTENSIONS } from '../../src-core/formats/file-kinds';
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
  print: z.tuple([z.object({ paper: z.enum(PAPER_SIZES), landscape: z.boolean() })]),
  copyDiagnostics: z.tuple([z.string()]),
  saveCommandEnded: NO_ARGUMENTS,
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
    print: ({ paper, landscape }) =>
      new Promise((resolve, reject) => {
        window.webContents.print({ printBackground: true, pageSize: paper, landscape }, (printed, reason) => {
          if (printed || /cancel/i.test(reason)) resolve();
          else reject(new InputError(`Printing failed: ${reason}.`));
        });
      }),
    copyDiagnostics: async (aboutPage) => clipboard.writeText(`${await host.services.diagnostics()}\n${aboutPage}\n`),
    saveCommandEnded: async () => guard.disarm(),
    setDocument: async (state) => guard.setDocument(state),
  };
}
