import type { Box } from '../geometry/box';
import type { Point } from '../geometry/point';
import { type Message, messageText } from '../message';
import type { Unit } from '../units';
import type { DrawingUnitName } from './drawing-units';

export const LAYER_ROLES = ['cut', 'mark', 'ignore'] as const;
export type LayerRole = (typeof LAYER_ROLES)[number];

export const SHAPE_ROLES = ['part', 'hole', 'slit', 'mark', 'nothing'] as const;
export type ShapeRole = (typeof SHAPE_ROLES)[number];

/**
 * A role for the shape whose line passes through `at`, or for every shape inside `box`. With both, `box` tells apart
 * the shapes through that point. Both are in the drawing's own numbers, so they outlast a change of unit.
 */
export interface ShapeChoice {
  role: ShapeRole;
  at?: Point;
  box?: Box;
}

/** The questions that a drawing can raise, with their answers. Each is guessed when left out. */
export const ANSWERS = {
  /** Whether what may be a drawing border or a sheet's outline is kept as a part. */
  border: ['keep', 'drop'],
  /** Whether open lines on a cut layer are slits in the part that they lie on, marks on it, or left out. */
  openLines: ['keep', 'mark', 'drop'],
  /** Whether a line across an outline divides it into two parts or stays a line on one. */
  sharedEdges: ['split', 'mark'],
  /** Which of two circles about one centre is the hole, or whether the inner is a part. */
  concentric: ['inner', 'outer', 'parts'],
  /** What a doubtful shape inside a hole, or enclosed between parts, is. */
  islands: ['parts', 'waste'],
  /** Whether two closed lines a hair apart are one. */
  doubledLines: ['merge', 'keep'],
  /** What an arc with equal start and end angles is. */
  fullArcs: ['circle', 'nothing'],
} as const;

export type Answers = { -readonly [Question in keyof typeof ANSWERS]?: (typeof ANSWERS)[Question][number] };

/** The operator's choices about one drawing. Every fix is a new import with changed options. */
export interface ImportOptions extends Answers {
  /** The unit of a file that states none. Millimetres when left out. */
  defaultUnit?: Unit;
  /** The unit to use, whatever the file states. */
  unit?: DrawingUnitName;
  /** Millimetres to one unit of the drawing, in place of `unit`. */
  scale?: number;
  /** By layer name, in any case. Other layers have their role guessed. */
  layerRoles?: Record<string, LayerRole>;
  /** For cut layers that hold several colours, by `DrawnColour.key` or the colour's name. */
  colourRoles?: Record<string, LayerRole>;
  /** The same as chosen for earlier drawings. They never take away the colour that draws the outlines. */
  usualColourRoles?: Record<string, LayerRole>;
  /** Close every gap up to this many millimetres. Gaps up to 0.05 mm always close. */
  closeGaps?: number;
  /** Close the gaps that were reported at these places, whatever their size. */
  closeGapsAt?: Point[];
  /** Take closed shapes as parts although they lie in a broken outline, or are on a layer of holes. */
  keepOrphans?: boolean;
  /** Later choices override earlier ones, and all override layers and colours. */
  shapes?: ShapeChoice[];
}

/** One click for the operator. */
export interface Fix {
  /** `words` in millimetres. */
  label: string;
  words: Message;
  options: ImportOptions;
}

export function createFix(words: Message, options: ImportOptions): Fix {
  return { label: messageText(words), words, options };
}

/** The options after a fix. Roles and gaps add to the earlier ones. */
export function applyFix(options: ImportOptions, { options: change }: Pick<Fix, 'options'>): ImportOptions {
  return {
    ...options,
    ...(change.unit && { scale: undefined }),
    ...change,
    layerRoles: { ...options.layerRoles, ...change.layerRoles },
    colourRoles: { ...options.colourRoles, ...change.colourRoles },
    closeGapsAt: [...(options.closeGapsAt ?? []), ...(change.closeGapsAt ?? [])],
    shapes: [...(options.shapes ?? []), ...(change.shapes ?? [])],
  };
}
