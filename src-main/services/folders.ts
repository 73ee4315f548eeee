import { mkdirSync, statSync } from 'node:fs';

/** Makes the folder and its parents, unless it is there: Windows refuses a recursive mkdir of a drive's root. */
export function ensureFolder(folder: string): void {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) mkdirSync(folder, { recursive: true });
}
