// What the cutting stage hands to the writers and the canvas. Everything is in the coordinates of the placements.
import type { Point } from '../geometry/point';
import type { Stroke } from '../job/part';
import type { Message } from '../message';
import type { Operation } from './machine';

export interface CutPath {
  /** A slit is a mark whose path is `through`. */
  operation: Operation;
  /** It begins at its first vertex and runs in its own direction. It has its source's layer and colour, if any. */
  path: Stroke;
  /** The parts that it is an edge of or lies on, as indices into the sheet's placements. */
  placements: number[];
  /** Where the lead-in begins. Absent with no lead-in length, or where no lead-in fits. */
  pierce?: Point;
}

export interface CutPlan {
  /** Where the head is before the first cut. */
  home: Point;
  /** In cutting order. */
  cuts: CutPath[];
  /** The length of the moves between cuts. */
  travel: number;
  warnings: Message[];
}
