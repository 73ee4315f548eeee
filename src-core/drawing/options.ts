import type { Point } from '../geometry/point';
import { type Message, messageText } from '../message';
import type { Unit } from '../units';
import type { DrawingUnitName } from './drawing-units';

export type LayerRole = 'cut' | 'mark' | 'ignore';

/** The operator's choices about one drawing. Every fix is a new import with changed options. */
export interface ImportOptions {
  /** The unit of a file that states none. Millimetres when left out. */
  defaultUnit?: Unit;
  /** The unit to use, whatever the file states. */
  unit?: DrawingUnitName;
  /** Millimetres to one unit of the drawing, in place of `unit`. */
  scale?: number;
  /** By layer name, in any case. Other layers have their role guessed. */
  layerRoles?: Record<string, LayerRole>;
  /** Close every gap up to this many millimetres. Gaps up to 0.05 mm always close. */
  closeGaps?: number;
  /** Close the gaps that were reported at these places, whatever their size. */
  closeGapsAt?: Point[];
  /** Whether what may be a drawing border is kept as a part. Guessed when left out. */
  border?: 'keep' | 'drop';
  /** Whether open lines on a cut layer stay with the part that they lie on. They do when left out. */
  openLines?: 'keep' | 'drop';
  /** Take the closed shapes inside an open or self-crossing outline as parts. */
  keepOrphans?: boolean;
  /** Whether a line across an outline divides it into two parts or is a mark on one. Guessed when left out. */
  sharedEdges?: 'split' | 'mark';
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

/** The options after a fix. Layer roles and gaps add to the earlier ones. */
export function applyFix(options: ImportOptions, { options: change }: Pick<Fix, 'options'>): ImportOptions {
  return {
    ...options,
    ...(change.unit && { scale: undefined }),
    ...change,
    layerRoles: { ...options.layerRoles, ...change.layerRoles },
    closeGapsAt: [...(options.closeGapsAt ?? []), ...(change.closeGapsAt ?? [])],
  };
}
