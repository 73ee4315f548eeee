// The options that say how drawings are read.
import { DRAWING_UNIT_NAMES } from '../../src-core/drawing/drawing-units';
import type { ImportOptions } from '../../src-core/drawing/options';
import { type Arguments, choiceOf } from './arguments';

export const DRAWING_FLAGS = {
  units: { value: 'mm|in', help: 'Of the options, of drawings that state none, and of the export (mm)' },
  'drawing-units': { value: DRAWING_UNIT_NAMES.join('|'), help: 'Read drawings in this unit, whatever they state' },
  'close-gaps': { value: 'LENGTH', help: 'Close gaps in outlines up to this size' },
  layer: { value: 'NAME=cut|mark|ignore', help: 'The role of a layer. Repeat for several', repeats: true },
  border: { value: 'keep|drop', help: 'Whether what looks like a drawing border is a part' },
  'shared-edges': { value: 'split|mark', help: 'Whether a line across an outline divides it or marks it' },
  'open-lines': { value: 'keep|drop', help: 'Whether open lines on a cut layer stay with their part (keep)' },
  'keep-orphans': { help: 'Take the closed shapes inside an open outline as parts' },
};

export function importOptions(args: Arguments): ImportOptions {
  const roles = args
    .pairs('layer')
    .map(({ key, value, subject }) => [key, choiceOf(value, subject, ['cut', 'mark', 'ignore'])] as const);
  return {
    defaultUnit: args.unit,
    unit: args.choice('drawing-units', DRAWING_UNIT_NAMES),
    closeGaps: args.length('close-gaps'),
    layerRoles: Object.fromEntries(roles),
    border: args.choice('border', ['keep', 'drop']),
    sharedEdges: args.choice('shared-edges', ['split', 'mark']),
    openLines: args.choice('open-lines', ['keep', 'drop']),
    keepOrphans: args.has('keep-orphans'),
  };
}
