// The options that say how drawings are read.
import { COLOUR_NAMES, colourHex, colourRgb } from '../../src-core/drawing/colours';
import { DRAWING_UNIT_NAMES } from '../../src-core/drawing/drawing-units';
import {
  ANSWERS,
  type Answers,
  type ImportOptions,
  LAYER_ROLES,
  type LayerRole,
  SHAPE_ROLES,
  type ShapeChoice,
} from '../../src-core/drawing/options';
import { boxAround } from '../../src-core/geometry/box';
import { InputError } from '../../src-core/input-error';
import { amountOf, type Arguments, choiceOf, lengthOf } from './arguments';

const either = (choices: readonly string[]): string => choices.join('|');

export const DRAWING_FLAGS = {
  units: { value: 'mm|in', help: 'Of the options, of drawings that state none, and of the export (mm)' },
  'drawing-units': { value: either(DRAWING_UNIT_NAMES), help: 'Read drawings in this unit, whatever they state' },
  'drawing-scale': { value: 'DRAWN=LENGTH', help: "So many of the drawing's units are really this long" },
  'close-gaps': { value: 'LENGTH', help: 'Close gaps in outlines up to this size' },
  layer: { value: `NAME=${either(LAYER_ROLES)}`, help: 'The role of a layer. Repeat for several', repeats: true },
  colour: {
    value: `COLOUR=${either(LAYER_ROLES)}`,
    help: 'The role of a colour (blue, 5 or #0000ff) on a cut layer of several',
    repeats: true,
  },
  shape: {
    value: 'X,Y[,X,Y]=ROLE',
    help: `Make the line at a point, or all in a box, a ${SHAPE_ROLES.join(', ')}`,
    repeats: true,
  },
  border: { value: either(ANSWERS.border), help: 'Whether what looks like a drawing border or a sheet is a part' },
  'shared-edges': {
    value: either(ANSWERS.sharedEdges),
    help: 'Whether a line across an outline divides it or marks it',
  },
  'open-lines': { value: either(ANSWERS.openLines), help: 'Cut, mark or leave out open lines on a cut layer (keep)' },
  concentric: { value: either(ANSWERS.concentric), help: 'Which of two circles about one centre is the hole' },
  islands: { value: either(ANSWERS.islands), help: 'What doubtful shapes in holes or between parts are' },
  'doubled-lines': { value: either(ANSWERS.doubledLines), help: 'Whether two outlines a hair apart are one' },
  'full-arcs': { value: either(ANSWERS.fullArcs), help: 'What an arc with equal start and end angles is' },
  'keep-orphans': { help: 'Take the closed shapes inside an open outline as parts' },
};

const ANSWER_FLAGS = {
  border: 'border',
  sharedEdges: 'shared-edges',
  openLines: 'open-lines',
  concentric: 'concentric',
  islands: 'islands',
  doubledLines: 'doubled-lines',
  fullArcs: 'full-arcs',
} as const;
const QUESTIONS = Object.keys(ANSWER_FLAGS) as (keyof Answers)[];

export function importOptions(args: Arguments): ImportOptions {
  const roles = (
    flag: 'layer' | 'colour',
    keyOf: (key: string, subject: string) => string,
  ): Record<string, LayerRole> =>
    Object.fromEntries(
      args.pairs(flag).map(({ key, value, subject }) => [keyOf(key, subject), choiceOf(value, subject, LAYER_ROLES)]),
    );
  const answers = QUESTIONS.map((question) => [question, args.choice(ANSWER_FLAGS[question], ANSWERS[question])]);
  return {
    ...(Object.fromEntries(answers) as Answers),
    defaultUnit: args.unit,
    unit: args.choice('drawing-units', DRAWING_UNIT_NAMES),
    scale: scaleOf(args),
    closeGaps: args.length('close-gaps'),
    layerRoles: roles('layer', (name) => name),
    colourRoles: roles('colour', colourKey),
    shapes: args.pairs('shape').map(({ key, value, subject }) => shapeChoice(key, value, subject)),
    keepOrphans: args.has('keep-orphans'),
  };
}

/** The flags that stand for these options. */
export function flagsOf(options: ImportOptions): string[] {
  const { unit, scale, closeGapsAt = [], layerRoles = {}, colourRoles = {}, keepOrphans } = options;
  return [
    unit && `--drawing-units ${unit}`,
    scale && `--drawing-scale 1=${Number(scale.toPrecision(8))}mm`,
    closeGapsAt.length > 0 && '--close-gaps LENGTH',
    ...Object.entries(layerRoles).map(([layer, role]) => `--layer "${layer}=${role}"`),
    ...Object.entries(colourRoles).map(([colour, role]) => `--colour "${colour}=${role}"`),
    ...QUESTIONS.map((question) => options[question] && `--${ANSWER_FLAGS[question]} ${options[question]}`),
    keepOrphans && '--keep-orphans',
  ].filter((flag) => typeof flag === 'string');
}

function scaleOf(args: Arguments): number | undefined {
  const [pair] = args.pairs('drawing-scale');
  if (!pair) return undefined;
  if (args.has('drawing-units')) throw new InputError('Give --drawing-units or --drawing-scale, not both.');
  const scale = lengthOf(pair.value, pair.subject, args.unit) / amountOf(pair.key, pair.subject);
  if (scale > 0 && Number.isFinite(scale)) return scale;
  throw new InputError(`${pair.subject}: both lengths must be above zero.`);
}

function colourKey(text: string, subject: string): string {
  const key = text.toLowerCase().replace('gray', 'grey');
  if (/^#?[\da-f]{6}(-fill)?$/.test(key)) return key.replace(/^#?/, '#');
  if (/^\d+$/.test(key) && Number(key) >= 1 && Number(key) <= 255) return colourHex(colourRgb({ color: Number(key) }));
  if (Object.hasOwn(COLOUR_NAMES, key.replace(/^filled /, ''))) return key;
  const names = Object.keys(COLOUR_NAMES).join(', ');
  throw new InputError(`${subject}: give the colour as #RRGGBB, as an index from 1 to 255, or as one of ${names}.`);
}

function shapeChoice(place: string, value: string, subject: string): ShapeChoice {
  const role = choiceOf(value, subject, SHAPE_ROLES);
  const numbers = place.split(',').map((text) => (text.trim() ? Number(text) : NaN));
  if (![2, 4].includes(numbers.length) || !numbers.every(Number.isFinite))
    throw new InputError(`${subject}: give a point as X,Y or a box as X,Y,X,Y, in the drawing's own numbers.`);
  const [x, y, otherX, otherY] = numbers;
  return numbers.length === 2
    ? { role, at: { x, y } }
    : {
        role,
        box: boxAround([
          { x, y },
          { x: otherX, y: otherY },
        ]),
      };
}
