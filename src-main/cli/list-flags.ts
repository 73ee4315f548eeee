// The options that say how part lists and the names of files are read.
import { LIST_UNITS, type ListChoices } from '../../src-core/formats/part-list/choices';
import { MEANING_NAMES } from '../../src-core/formats/part-list/meanings';
import type { Doubt } from '../../src-core/formats/part-list/remarks';
import { CODE_PAGES } from '../../src-core/formats/text/code-pages';
import { type Arguments, choiceOf } from './arguments';

export const LIST_FLAGS = {
  column: {
    value: 'HEADING=MEANING',
    help: "What a list's column holds, such as Ordered=quantity or 3=ignore. Repeat for several",
    repeats: true,
  },
  'heading-row': { value: 'N', help: 'The row of a list that holds its headings, or 0 for none' },
  'list-sheet': { value: 'NAME|all', help: "A workbook's sheet to read. Repeat for several", repeats: true },
  'list-units': { value: 'mm|cm|m|in|ft', help: 'Of the sides in a list that state none' },
  'thickness-units': { value: 'mm|cm|m|in|ft', help: 'Of the thicknesses in a list that state none' },
  'decimal-mark': { value: 'point|comma', help: 'Which one a list uses, where 1,250 or 1.250 could be either' },
  'code-page': { value: 'NAME', help: 'Of a list that is not Unicode, such as windows-1250 or gbk' },
  dates: { value: 'dmy|mdy', help: 'Whether 03/04/2027 in a list has the day or the month first' },
  'sub-assemblies': { value: 'multiply|totals', help: "Whether a part's quantity is for one of its assembly, or all" },
  'from-names': { help: 'Take quantity, thickness and material from the names of files and their folders' },
};

export interface InputOptions {
  lists: ListChoices;
  /** The sheets of a workbook to read. None means the first. */
  listSheets: string[];
  fromNames: boolean;
  /** Whether the job is to hold the drawings' files. */
  keepDrawings: boolean;
  /** The most threads that import drawings. One for each core when left out. */
  threads?: number;
}

const FLAG_OF_CHOICE: Record<keyof ListChoices, Exclude<keyof typeof LIST_FLAGS, 'from-names'>> = {
  columns: 'column',
  headingRow: 'heading-row',
  unit: 'list-units',
  thicknessUnit: 'thickness-units',
  decimalMark: 'decimal-mark',
  codePage: 'code-page',
  dateOrder: 'dates',
  subAssemblies: 'sub-assemblies',
};

export function inputOptions(args: Arguments): InputOptions {
  const columns: ListChoices['columns'] = args
    .pairs('column')
    .map(({ key, value, subject }) => [/^\d+$/.test(key) ? Number(key) : key, choiceOf(value, subject, MEANING_NAMES)]);
  const mark = args.choice('decimal-mark', ['point', 'comma']);
  return {
    lists: {
      columns: columns.length > 0 ? columns : undefined,
      headingRow: args.whole('heading-row', 0),
      unit: args.choice('list-units', LIST_UNITS),
      thicknessUnit: args.choice('thickness-units', LIST_UNITS),
      decimalMark: mark && (mark === 'point' ? '.' : ','),
      codePage: args.choice('code-page', Object.keys(CODE_PAGES)),
      dateOrder: args.choice('dates', ['dmy', 'mdy']),
      subAssemblies: args.choice('sub-assemblies', ['multiply', 'totals']),
    },
    listSheets: args.all('list-sheet'),
    fromNames: args.has('from-names'),
    keepDrawings: args.has('save'),
    threads: args.whole('threads', 1),
  };
}

/** The message, with the option that settles it. */
export function doubtText({ message, choice }: Doubt): string {
  const flag = choice && FLAG_OF_CHOICE[choice];
  return flag ? `${message} (To settle it: --${flag} ${LIST_FLAGS[flag].value})` : message;
}
