// A part list named on the command line, where options stand for the window's questions.
import { chosenMeaning } from '../../src-core/formats/part-list/columns';
import { loadPartLists } from '../../src-core/formats/part-list/load-part-lists';
import type { PartList, PartRow } from '../../src-core/formats/part-list/part-list';
import { InputError } from '../../src-core/input-error';
import type { Finding } from '../../src-core/intake/intake';
import type { Unit } from '../../src-core/units';
import { readBounded } from '../services/read-files';
import { doubtText, type InputOptions } from './list-flags';

export interface ListInput {
  /** With the sheet, where a workbook has several. */
  name: string;
  rows: PartRow[];
  findings: Finding[];
}

export async function readLists(path: string, unit: Unit, options: InputOptions): Promise<ListInput[]> {
  const all = await loadPartLists(path, await readBounded(path), unit, options.lists);
  const chosen = chosenSheets(path, all, options.listSheets);
  const inputs = chosen.map((list) => ({ name: list.name, rows: list.rows, findings: findingsOf(list, options) }));
  const others = all.filter((list) => !chosen.includes(list)).map(({ sheet }) => `"${sheet}"`);
  if (others.length > 0 && options.listSheets.length === 0) {
    const words = `${path}: only the first sheet of parts is read, not ${others.join(', ')}. (To settle it: --list-sheet NAME|all)`;
    inputs[0].findings.push({ severity: 'problem', words });
  }
  return inputs;
}

function chosenSheets(path: string, lists: PartList[], names: string[]): PartList[] {
  if (names.length === 0 || lists[0].sheet === undefined) return lists.slice(0, 1);
  const means = (name: string, { sheet }: PartList): boolean =>
    name === 'all' || name.toLowerCase() === sheet?.toLowerCase();
  const unknown = names.find((name) => !lists.some((list) => means(name, list)));
  if (unknown === undefined) return lists.filter((list) => names.some((name) => means(name, list)));
  throw new InputError(
    `${path}: no sheet of parts is called ${unknown}. It has ${lists.map(({ sheet }) => sheet).join(', ')}.`,
  );
}

function findingsOf({ name, problems, doubts, notes, columns }: PartList, { lists }: InputOptions): Finding[] {
  const absent = (lists.columns ?? [])
    .filter((choice) => !columns.some(({ heading, index }) => chosenMeaning({ columns: [choice] }, heading, index)))
    .map(([column]) => `${name}: it has no column ${column}, which --column names.`);
  const all = (severity: Finding['severity'], texts: string[]): Finding[] =>
    texts.map((words) => ({ severity, words }));
  return [...all('problem', problems), ...all('warning', doubts.map(doubtText)), ...all('note', [...absent, ...notes])];
}
