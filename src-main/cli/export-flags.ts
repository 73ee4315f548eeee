// The options that say how a job is cut, and what an exported file holds.
import { join } from 'node:path';
import {
  findMachine,
  type Machine,
  machineListSchema,
  machineSchema,
  STARTING_MACHINES,
} from '../../src-core/cutting/machine';
import { parseJson } from '../../src-core/formats/text/json';
import { describeIssue } from '../../src-core/job/schema';
import { dataFolder } from '../services/installation';
import { parseAs, readIfThere } from '../services/own-files';
import { storedSchema } from '../services/stores';
import { cuttingOf, kerfWarning, withMachine } from '../../src-core/cutting/settings';
import {
  DEFAULT_EXPORT,
  ETCH_CHOICES,
  EXPORT_FORMATS,
  type ExportOptions,
} from '../../src-core/formats/export/options';
import { InputError } from '../../src-core/input-error';
import type { Job } from '../../src-core/job/job';
import { messageText } from '../../src-core/message';
import { sameData } from '../../src-core/same-data';
import type { Arguments } from './arguments';
import { tell } from './terminal';

export const CUTTING_FLAGS = {
  machine: { value: 'NAME|FILE.json', help: 'A machine profile, such as fibre-laser or plasma' },
  kerf: { value: 'LENGTH', help: "The width of the cut (the machine's)" },
  'common-lines': { help: 'Parts may share straight edges, one kerf apart' },
  'no-common-lines': { help: 'No part does, whatever a saved job says' },
  'block-parts': { value: 'N', help: 'The most parts that shared edges join into one block' },
  'block-size': { value: 'LENGTH', help: "The longest side of a block's box" },
};

export const EXPORT_FLAGS = {
  ...CUTTING_FLAGS,
  format: { value: 'dxf-r12|dxf-r2000|svg', help: "Of those files (the machine's, or dxf-r12)" },
  'sheet-outline': { help: "Draw the sheet's outline, on layer SHEET" },
  labels: { help: 'Write part names, on layer LABELS' },
  etch: { value: ETCH_CHOICES.join('|'), help: 'Etch this on each part, as single strokes on layer ETCH' },
  'offcut-line': { help: 'Add the cut that frees the offcut, on layer OFFCUT' },
  'strict-names': { help: 'Use only the layer names that DXF R12 allows' },
  'single-file': { help: 'Put all sheets in one file' },
};

export function exportOptions(args: Arguments, job?: Job): ExportOptions {
  return {
    format: args.choice('format', EXPORT_FORMATS) ?? job?.cutting?.machine?.format ?? DEFAULT_EXPORT.format,
    unit: args.unit,
    sheetOutline: args.has('sheet-outline'),
    labels: args.has('labels'),
    singleFile: args.has('single-file'),
    strictNames: args.has('strict-names'),
    offcutLine: args.has('offcut-line'),
    etch: args.choice('etch', ETCH_CHOICES),
  };
}

/** The job with the cutting options laid over its own settings. */
export async function withCuttingFlags(job: Job, args: Arguments): Promise<Job> {
  const [on, off] = [args.has('common-lines'), args.has('no-common-lines')];
  if (on && off) throw new InputError('Give --common-lines or --no-common-lines, not both.');
  const machine = args.text('machine');
  const base = machine ? withMachine(cuttingOf(job), await machineNamed(machine)) : cuttingOf(job);
  const cutting = {
    ...base,
    kerf: args.length('kerf') ?? base.kerf,
    commonLines: on || (base.commonLines && !off),
    mostBlockParts: args.whole('block-parts', 1) ?? base.mostBlockParts,
    longestBlockSide: args.length('block-size') ?? base.longestBlockSide,
  };
  if (on && cutting.kerf === 0)
    throw new InputError('--common-lines needs the width of the cut. Add --kerf or --machine.');
  if (cutting.longestBlockSide === 0) throw new InputError('--block-size must be more than 0.');
  if (machine && cutting.machine?.startingPoint)
    tell(`The values of "${cutting.machine.name}" are starting points. Check them against your machine.`);

  const parts = off ? job.parts.map((part) => ({ ...part, commonLines: undefined })) : job.parts;
  const changed = sameData(cutting, cuttingOf(job)) ? { ...job, parts } : { ...job, parts, cutting };
  const warning = kerfWarning(changed);
  if (warning) tell(`Warning: ${messageText(warning, args.unit)}`);
  return changed;
}

/** One of the window's profiles, a starting point, or a file. */
async function machineNamed(name: string): Promise<Machine> {
  if (/\.json$/i.test(name)) return machineInFile(name);
  const known = [...(await rememberedMachines()), ...STARTING_MACHINES];
  const machine = findMachine(known, name);
  if (machine) return machine;
  const names = [...new Set(known.map((one) => one.name))].join(', ');
  throw new InputError(`--machine ${name}: choose from ${names}, or give a profile's .json file.`);
}

async function machineInFile(path: string): Promise<Machine> {
  const text = await readIfThere(path);
  if (text === null) throw new InputError(`--machine ${path}: there is no such file.`);
  const data = parseJson(text);
  if (data === undefined) throw new InputError(`${path} is not a machine profile: it is not JSON.`);
  const machine = machineSchema.safeParse(data);
  if (!machine.success) throw new InputError(`${path} is not a machine profile: ${describeIssue(machine.error)}.`);
  return machine.data;
}

/** An unreadable list is refused, since a starting point of the same name would silently take the shop's place. */
async function rememberedMachines(): Promise<Machine[]> {
  const path = join(dataFolder(), 'machines.json');
  const content = await readIfThere(path);
  if (content === null) return [];
  const stored = parseAs(storedSchema, content);
  const list = stored?.version === 1 && parseAs(machineListSchema, stored.text);
  if (list) return list.machines;
  throw new InputError(`${path} is damaged, or comes from a newer Nestwright. Give --machine a profile's .json file.`);
}
