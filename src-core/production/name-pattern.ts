// The names of files exported from the window, by the shop's own pattern.
import { sheetNameParts } from '../formats/export/file-names';
import type { ExportedFile, ExportOptions } from '../formats/export/options';
import { safeFileStem } from '../formats/file-kinds';
import { sameData } from '../same-data';
import { contentsOf } from './exports';
import type { JobSheet } from './job-sheets';
import type { Production } from './production';

export const DEFAULT_NAME_PATTERN = '{job}_sheet-{number}_{size}_x{copies}_{material}';
export const NAME_FIELDS = ['job', 'number', 'size', 'copies', 'material', 'order'] as const;

const FIELD = /\{([^{}]*)\}/g;
const FORBIDDEN = /[\p{Cc}<>:"/\\|?*]/u;
const LONGEST_PATTERN = 80;
/** Of the job's name and the order, in characters, so that the whole name stays within what every system takes. */
const LONGEST_VALUE = 40;
const MOST_NAME_BYTES = 240;

export interface Naming {
  pattern: string;
  jobName: string;
  options: ExportOptions;
}

export function patternProblem(pattern: string): string | null {
  const unknown = [...pattern.matchAll(FIELD)].find(([, name]) => !NAME_FIELDS.some((field) => field === name));
  if (unknown) return `${unknown[0]} is not a field.`;
  if (!pattern.includes('{number}')) return 'It needs {number}, so that no two sheets get one name.';
  if (pattern.length > LONGEST_PATTERN) return `It can have ${LONGEST_PATTERN} characters at most.`;
  return FORBIDDEN.test(pattern) ? 'A file name cannot hold < > : " / \\ | ? or *.' : null;
}

/** The name that a file of these sheets gets. It is never one that the job has given to other sheets or copies. */
export function fileNameFor(sheets: JobSheet[], naming: Naming, { files }: Production): string {
  const contents = contentsOf({ sheets: [...sheets.keys()] }, sheets);
  const { extension } = nameParts(sheets[0], naming);
  const stem = naming.options.singleFile ? sharedStem(sheets, naming) : sheetStem(sheets[0], naming);
  const taken = new Set(files.filter((file) => !sameData(file.sheets, contents)).map(({ name }) => name.toLowerCase()));
  let name = `${stem}.${extension}`;
  for (let version = 2; taken.has(name.toLowerCase()); version++) name = `${stem}_v${version}.${extension}`;
  return name;
}

/** The files' `sheets` are indices into `sheets`. */
export function withShopNames<File extends ExportedFile>(
  files: File[],
  sheets: JobSheet[],
  naming: Naming,
  production: Production,
): File[] {
  return files.map((file) => {
    const held = file.sheets.map((i) => sheets[i]);
    return { ...file, name: fileNameFor(held, naming, production) };
  });
}

/** A file is cut as often as its name says, so the name counts only the copies that are left. */
function nameParts({ job, sheet, left }: JobSheet, { options }: Naming): ReturnType<typeof sheetNameParts> {
  return sheetNameParts(job, { ...sheet, count: left }, options);
}

function sheetStem(sheet: JobSheet, naming: Naming): string {
  const values: Record<string, string> = {
    ...nameParts(sheet, naming),
    copies: String(sheet.left),
    job: shortened(naming.jobName),
    order: shortened(ordersOn(sheet).join('+')),
  };
  const fill = (pattern: string): string =>
    pattern
      .replace(FIELD, (_, field: string) => values[field])
      .replace(/([_\- ])\1+/g, '$1')
      .replace(/^[_\-. ]+|[_\-. ]+$/g, '');
  const stem = fill(patternProblem(naming.pattern) ? DEFAULT_NAME_PATTERN : naming.pattern);
  return new TextEncoder().encode(stem).length > MOST_NAME_BYTES ? fill('{job}_sheet-{number}_x{copies}') : stem;
}

function sharedStem(sheets: JobSheet[], naming: Naming): string {
  const inOrder = sheets.toSorted((a, b) => a.number - b.number).map((sheet) => nameParts(sheet, naming).number);
  const range = inOrder.length > 1 ? `sheets-${inOrder[0]}-${inOrder.at(-1)}` : `sheet-${inOrder[0]}`;
  return `${shortened(naming.jobName)}_${range}_in-one_${naming.options.unit}`;
}

function ordersOn({ job, sheet }: JobSheet): string[] {
  const ids = new Set(sheet.placements.map(({ part }) => part));
  return [...new Set(job.parts.flatMap(({ id, order }) => (ids.has(id) && order) || []))].sort();
}

function shortened(text: string): string {
  return safeFileStem([...text].slice(0, LONGEST_VALUE).join(''), '');
}
