// The app's own list of the files that it has exported. A job that was closed without saving learns of them from it.
import * as z from 'zod/mini';
import { planOrEmpty } from './plan';
import { type FileRecord, type JobState, type Production, recordOf, withRecords } from './production';
import { recordChecksum } from './same-sheet';
import { fileRecordSchema } from './stored';

export interface LoggedExport {
  /** The id of the job's production. */
  production: string;
  file: FileRecord;
  /** The checksum of each of the file's sheets. */
  layouts: string[];
}

const MOST_LOGGED = 5000;

export const exportLogSchema: z.ZodMiniType<LoggedExport[]> = z.array(
  z.object({ production: z.string(), file: fileRecordSchema, layouts: z.array(z.string()) }),
);

/** `names` are among the production's files. */
export function withLogged(log: LoggedExport[], production: Production, names: string[]): LoggedExport[] {
  const written = new Set(names);
  const added = production.files
    .filter(({ name }) => written.has(name))
    .map((file) => {
      const layouts = file.sheets.map(({ number }) => recordChecksum(recordOf(production, number)));
      return { production: production.id, file, layouts };
    });
  const kept = log.filter((entry) => entry.production !== production.id || !written.has(entry.file.name));
  return [...kept, ...added].slice(-MOST_LOGGED);
}

/**
 * Records the logged files that this copy of the job lacks. A file of sheets that it does not have cannot be recorded:
 * its numbers are set aside, and its name is among the `foreign`.
 */
export function withLostExports(state: JobState, log: LoggedExport[]): { production: Production; foreign: string[] } {
  let { production } = state;
  const known = new Set(production.files.map(({ name }) => name));
  const lost = log.filter((entry) => entry.production === production.id && !known.has(entry.file.name));
  const planned = lost.length > 0 ? planOrEmpty(state).layout.sheets : [];
  const foreign: string[] = [];
  for (const { file, layouts } of lost) {
    const numbers = file.sheets.map(({ number }) => number);
    const held = planned.filter(({ number }) => numbers.includes(number));
    const recorded = withRecords(production, state.job, held);
    const isOwn = (number: number, i: number): boolean =>
      recorded.sheets.some((record) => record.number === number && recordChecksum(record) === layouts[i]);
    const setAside = production.foreignNumbers ?? [];
    if (numbers.every(isOwn)) production = { ...recorded, files: [...recorded.files, file] };
    else if (!numbers.every((number) => setAside.includes(number))) {
      production = withForeignNumbers(production, numbers);
      foreign.push(file.name);
    }
  }
  return { production, foreign };
}

/** A sheet that was exported or cut under one of these numbers keeps it. Any other gives it up. */
function withForeignNumbers(production: Production, numbers: number[]): Production {
  const { files, cuts, foreignNumbers = [] } = production;
  const out = new Set([
    ...cuts.map(({ sheet }) => sheet),
    ...files.flatMap(({ sheets }) => sheets.map((one) => one.number)),
  ]);
  return {
    ...production,
    sheets: production.sheets.filter(({ number }) => out.has(number) || !numbers.includes(number)),
    foreignNumbers: [...new Set([...foreignNumbers, ...numbers])],
  };
}
