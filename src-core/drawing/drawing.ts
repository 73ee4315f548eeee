// What an import gives. All of it is plain data, in millimetres and the file's own coordinates.
import type { Box } from '../geometry/box';
import type { Point } from '../geometry/point';
import type { PartGeometry, Stroke } from '../job/part';
import type { Message } from '../message';
import type { Fix, LayerRole } from './options';

export interface DrawnPart {
  name: string;
  /** Every copy in the drawing. */
  quantity: number;
  /** The first copy. */
  geometry: PartGeometry;
  /** The other copies where they were drawn, for the review. */
  copies: PartGeometry[];
}

export interface DrawnLayer {
  name: string;
  color: number;
  role: LayerRole;
  /** False when the operator chose the role. */
  guessed: boolean;
  /** How many curves and texts it holds. */
  entities: number;
}

/** A colour on a cut layer that holds several. */
export interface DrawnColour {
  /** As "#0000ff", or "#0000ff-fill" for filled shapes. */
  key: string;
  rgb: number;
  /** As "blue" or "filled black". */
  name: string;
  role: LayerRole;
  /** Whether the operator is asked about it. */
  doubtful: boolean;
  entities: number;
}

export type WarningKind =
  | 'units'
  | 'colour'
  | 'concentric'
  | 'island'
  | 'doubled'
  | 'choice'
  | 'gap'
  | 'open-contour'
  | 'orphans'
  | 'self-crossing'
  | 'overlap'
  | 'shared-edge'
  | 'stray'
  | 'border'
  | 'layer'
  | 'duplicate'
  | 'skipped'
  | 'damaged'
  | 'full-arc'
  | 'no-parts';

export interface ImportWarning {
  kind: WarningKind;
  /** A note is harmless. A problem means that the parts may not be what was meant. */
  severity: 'note' | 'problem';
  /** For the operator. It does not name the file. */
  words: Message;
  /** `words` in millimetres. */
  message: string;
  /** Where to point, or null when it concerns the whole drawing. */
  place: Point | null;
  /** The other places, where it stands for several. */
  otherPlaces?: Point[];
  /** The likeliest answer. It may confirm the reading that was guessed. */
  fix?: Fix;
  otherFixes?: Fix[];
}

export interface ImportedDrawing {
  /** The file's name as given. */
  name: string;
  /** What the file states: "mm", "in", another unit such as "cm", or null. */
  statedUnit: string | null;
  /** The unit in which the file's numbers were read. */
  unit: string;
  mmPerUnit: number;
  /** May be empty: a warning then says why. */
  parts: DrawnPart[];
  /** The layers that hold something. */
  layers: DrawnLayer[];
  colours: DrawnColour[];
  /** Cut and mark strokes that belong to no part: open outlines, their holes, strays. */
  loose: Stroke[];
  /** Strokes on ignored layers, a dropped border, dimensions and waste. */
  ignored: Stroke[];
  /** Around the parts and the loose and ignored strokes. All zero when there are none. */
  box: Box;
  /** Problems first. */
  warnings: ImportWarning[];
  /** Whether any warning is a problem. */
  needsReview: boolean;
}
