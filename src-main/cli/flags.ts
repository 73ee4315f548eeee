// Every option of the command line. Parsing and --help both read these tables.
import { STRATEGY_NAMES } from '../../src-core/job/strategies';
import { CUT_FLAGS } from './cut-flags';
import { DRAWING_FLAGS } from './drawing-flags';
import { CUTTING_FLAGS, EXPORT_FLAGS } from './export-flags';
import { LIST_FLAGS } from './list-flags';
import { REPORT_FLAGS } from './report-flags';

export interface Flag {
  /** What follows the option. A switch has none. */
  value?: string;
  help: string;
  repeats?: boolean;
}

const STOCK = {
  sheet: {
    value: 'LxW[:STOCK[:COST]]',
    help: 'A sheet size, or remnant.dxf for any outline. Repeat for several',
    repeats: true,
  },
  roll: { value: 'WIDTH[:COST]', help: 'A roll, used as short as possible. Its cost is per metre', repeats: true },
  spacing: { value: 'LENGTH', help: 'Least gap between parts (drawings: 5 mm)' },
  margin: { value: 'LENGTH', help: "Least gap to the sheet's edge (drawings: 10 mm)" },
};

const PARTS = {
  rotations: { value: 'none|180|90|STEP|free', help: 'The angles allowed, for every part (drawings: 90)' },
  mirror: { help: 'Parts may be flipped' },
  sets: { value: 'N', help: 'Multiplies every quantity' },
  'no-parts-in-holes': { help: 'Leave the holes of parts empty' },
  strict: { help: 'Nest nothing if any input has a problem' },
};

const SEARCH = {
  time: { value: 'SECONDS', help: 'For the whole run (10)' },
  work: { value: 'N', help: 'A limit on work in place of time: a seed then always gives one layout' },
  strategy: { value: 'NAME', help: `${STRATEGY_NAMES.join(', ')} (auto)` },
  variant: { value: 'NAME=VALUE', help: 'An option of the strategy. Repeat for several', repeats: true },
  seed: { value: 'N', help: 'Of the random choices (1)' },
  threads: { value: 'N', help: 'Worker threads (one per core)' },
};

const SAVED_JOB = {
  'keep-layout': { help: 'Keep every placement that is still ordered and legal, and nest only the rest' },
  continue: { help: "Improve a saved job's layout instead of starting afresh" },
  'as-saved': { help: "Use a saved job's layout as it is, with no search" },
  revise: { help: "The drawings given replace the job's parts of the same file names" },
  ...CUT_FLAGS,
};

const OUTPUT = {
  out: { value: 'DIR', help: 'Write one file there for each distinct sheet that is still to cut' },
  ...EXPORT_FLAGS,
  save: { value: 'JOB.nestwright', help: 'Save the job with its layout' },
  overwrite: { help: 'Replace existing files' },
  json: { help: 'Print the result as JSON, and nothing else, on standard output' },
};

export const FLAG_GROUPS: Record<string, Record<string, Flag>> = {
  Stock: STOCK,
  Parts: PARTS,
  Drawings: DRAWING_FLAGS,
  'Part lists': LIST_FLAGS,
  Cutting: CUTTING_FLAGS,
  Search: SEARCH,
  'A saved job': SAVED_JOB,
  Output: OUTPUT,
  Reports: REPORT_FLAGS,
};

export const NEST_FLAGS = {
  ...STOCK,
  ...PARTS,
  ...DRAWING_FLAGS,
  ...LIST_FLAGS,
  ...CUTTING_FLAGS,
  ...SEARCH,
  ...SAVED_JOB,
  ...OUTPUT,
  ...REPORT_FLAGS,
};
export const INSPECT_FLAGS = { ...DRAWING_FLAGS, json: OUTPUT.json };

export type FlagName = keyof typeof NEST_FLAGS;
