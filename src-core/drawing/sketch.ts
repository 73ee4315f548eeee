// What a file reader hands to the part builder: flat, visible geometry in millimetres.
import type { Point } from '../geometry/point';
import type { Stroke, TextMark } from '../job/part';

export interface Origin {
  /** Numbers the top-level block reference it came from. 0 is the drawing itself. */
  group: number;
  /** It belongs to a note, table or symbol of the drawing sheet. */
  annotation: boolean;
}

export interface Curve extends Origin {
  stroke: Stroke;
  dashed: boolean;
  /** It is an edge of a filled area that has no line of its own. The reader has applied the fill rule. */
  filled?: boolean;
  /** Set where this circle stands for an arc that ends at the angle where it starts. */
  fullArcStart?: Point;
}

export interface Label extends Origin {
  mark: TextMark;
}

export interface Sketch {
  curves: Curve[];
  labels: Label[];
}
