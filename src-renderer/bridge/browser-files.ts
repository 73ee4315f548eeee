// Files as a web page gets and gives them: pickers, drops and downloads.
import type { NamedBytes, PickedFiles } from '../../src-core/bridge';
import { noFiles } from '../../src-core/bridge-wire';
import * as kinds from '../../src-core/formats/file-kinds';

const DOWNLOAD_LIFETIME_MS = 60_000;

/** A file from a dropped folder has no `webkitRelativePath`. */
const droppedPaths = new WeakMap<File, string>();

/** Gives no files if cancelled. */
export function showPicker(settings: {
  accept?: string;
  multiple?: boolean;
  webkitdirectory?: boolean;
}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', hidden: true }, settings);
  document.body.append(input);
  return new Promise<File[]>((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  }).finally(() => input.remove());
}

export async function readBrowserFiles(files: File[], picked = noFiles()): Promise<PickedFiles> {
  if (files.length > kinds.MAX_FOLDER_FILES) picked.problems.push(kinds.tooManyFiles());
  for (const file of files.slice(0, kinds.MAX_FOLDER_FILES)) {
    const { name } = file;
    const inFolder = droppedPaths.get(file) ?? file.webkitRelativePath;
    const place = inFolder ? { path: kinds.pathTail(inFolder) } : {};
    try {
      if (file.size > kinds.MAX_FILE_BYTES) picked.problems.push(kinds.fileTooLarge(name));
      else picked.files.push({ name, bytes: new Uint8Array(await file.arrayBuffer()), ...place, handle: null });
    } catch {
      picked.problems.push(unreadable(name));
    }
  }
  return picked;
}

export async function pickFolder(): Promise<PickedFiles> {
  const all = await showPicker({ webkitdirectory: true });
  const files = all.filter((file) => kinds.belongsInFolderImport(file.name) && !file.webkitRelativePath.includes('/.'));
  if (all.length === 0 || files.length > 0) return readBrowserFiles(files);
  return { files: [], problems: [kinds.nothingInFolder(all[0].webkitRelativePath.split('/')[0])] };
}

export async function readDrop(data: DataTransfer): Promise<PickedFiles> {
  // The browser empties `data` as soon as the event has been handled.
  const dropped = [...data.items].map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const picked = noFiles();
  const files: File[] = [];
  for (const { entry, file } of dropped) {
    if (entry?.isDirectory) {
      const before = files.length;
      await collect(entry, 0, files, picked.problems);
      if (files.length === before) picked.problems.push(kinds.nothingInFolder(entry.name));
    } else if (file) files.push(file);
  }
  return readBrowserFiles(files, picked);
}

async function collect(entry: FileSystemEntry, depth: number, files: File[], problems: string[]): Promise<void> {
  try {
    if (entry.isFile) {
      if (!kinds.belongsInFolderImport(entry.name)) return;
      const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
      droppedPaths.set(file, entry.fullPath);
      files.push(file);
    } else if (depth === 0 || (depth <= kinds.MAX_FOLDER_DEPTH && !entry.name.startsWith('.'))) {
      const reader = (entry as FileSystemDirectoryEntry).createReader();
      while (files.length <= kinds.MAX_FOLDER_FILES) {
        const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
        if (batch.length === 0) return;
        for (const child of batch) await collect(child, depth + 1, files, problems);
      }
    }
  } catch {
    problems.push(unreadable(entry.name));
  }
}

function unreadable(name: string): string {
  return `Cannot read ${name}. It may have been moved, or be open in another program.`;
}

/** The browser never overwrites: it numbers the name, or asks. */
export function download({ name, bytes }: NamedBytes): void {
  const href = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME_MS);
}
