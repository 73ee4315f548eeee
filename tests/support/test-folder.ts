import { onTestFinished } from 'vitest';
import { makeTempFolder, removeFolder } from './folders';

/** A folder that lasts as long as the running test. */
export function testFolder() {
  const folder = makeTempFolder();
  onTestFinished(() => removeFolder(folder));
  return folder;
}
