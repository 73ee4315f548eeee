// The seam between file formats and the part builder. Each format has one reader, listed in formats/drawing-readers.ts.
import type { Message } from '../message';
import type { ImportWarning } from './drawing';
import type { DrawingUnit } from './drawing-units';
import type { Sketch } from './sketch';

/** Throws `Refusal` when the bytes cannot be read at all. */
export type DrawingReader = (bytes: Uint8Array) => ParsedDrawing;

export interface ParsedDrawing {
  unit: UnitEvidence;
  /** The drawing in millimetres. Curves are fitted here, because their tolerance depends on the scale. */
  draw(mmPerUnit: number): DrawnFile;
}

/** What a file says about the size of one of its own units. */
export type UnitEvidence =
  | { kind: 'stated'; unit: DrawingUnit }
  /** The sizes in the drawing and the operator's working unit decide. `imperial` is a weak hint of inches. */
  | { kind: 'none'; imperial?: boolean }
  | InferredUnit;

/** The operator is shown the size that results, and is asked unless the reader is sure. */
export interface InferredUnit {
  kind: 'inferred';
  unit: DrawingUnit;
  sure: boolean;
  /** A sentence, such as "Illustrator wrote this file, and counts 72 pixels to the inch." */
  reason: string;
  /** Each is offered with one click. */
  alternatives: DrawingUnit[];
}

export interface DrawnFile extends Sketch {
  /** The reader's own, such as geometry that it could not read. */
  warnings: ImportWarning[];
  /** What was left out on purpose. Each becomes a note, or a problem if the drawing gives no part. */
  omissions: Message[];
}
