// V8 optimises for code that runs long. For a second or two of it, on few cores, that costs more than it saves.
import { setFlagsFromString } from 'node:v8';

/** Without inlining, the optimising threads take half the time, and the code that they make is little slower. */
const BRIEF = '--no-turbo-inlining --always-sparkplug';
const USUAL = '--turbo-inlining --no-always-sparkplug';

/** The settings hold for the whole process, so no thread should start meanwhile. */
export async function asBriefWork<Result>(work: () => Promise<Result>): Promise<Result> {
  // Chromium may freeze the settings of the V8 that it embeds.
  if (process.versions.electron) return work();
  setFlagsFromString(BRIEF);
  try {
    return await work();
  } finally {
    setFlagsFromString(USUAL);
  }
}
