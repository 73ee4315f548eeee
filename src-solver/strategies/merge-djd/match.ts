// The best way to join two pieces, by the paper's three-term fitness.
import { type Box, boxHeight, boxWidth } from '../../../src-core/geometry/box';
import type { Point } from '../../../src-core/geometry/point';
import type { Polygon } from '../../geometry/polygon';
import type { Orientation, Placed } from '../../model/collider';
import type { Problem } from '../../model/problem';
import { type EdgeList, pointAlong } from '../common/edge-list';
import { type Piece, type Pieces, WELD_TOLERANCE } from '../common/pieces';
import { adjacency, areOpposed } from './adjacency';

export interface Match {
  fitness: number;
  /** At the origin. */
  fixed: Orientation;
  moving: Placed;
  outline: Polygon;
}

/** A piece with more corners costs more to place than joining gains. */
const MOST_CORNERS = 96;

export class Matcher {
  private readonly tolerance: number;

  /** Matches below the `least` fitness are of no interest. */
  constructor(
    private readonly problem: Problem,
    private readonly pieces: Pieces,
    private readonly least: number,
  ) {
    this.tolerance = WELD_TOLERANCE * problem.engine.epsilon;
  }

  best(larger: Piece, smaller: Piece): Match | null {
    const { problem, pieces } = this;
    const [bin] = problem.bins;
    const area = larger.area + smaller.area;
    if (larger.priority !== smaller.priority || area > bin.area * (1 + 1e-9)) return null;
    const fixed = larger.collider.choices.find(({ box }) => this.fitsSheet(boxWidth(box), boxHeight(box)));
    if (!fixed) return null;
    let best: Match | null = null;
    for (const orientation of smaller.collider.choices)
      for (const { x, y } of this.alignments(pieces.edgesOf(fixed), pieces.edgesOf(orientation)))
        best = this.appraise(fixed, { orientation, x, y }, area, best ? best.fitness + 1e-9 : this.least) ?? best;
    return best;
  }

  /** Corner on corner. Only where an edge runs back along another from there can the fitness pass 1. */
  private alignments(fixed: EdgeList, moving: EdgeList): Point[] {
    const offsets: Point[] = [];
    for (const a of fixed)
      for (const b of moving) {
        if (!areOpposed(a, b, this.tolerance)) continue;
        const back = { x: -b.x, y: -b.y };
        offsets.push(pointAlong(a, a.length, back));
        if (Math.abs(a.length - b.length) > this.tolerance) offsets.push(pointAlong(a, b.length, back));
      }
    this.problem.engine.meter.charge((fixed.length * moving.length * (1 + offsets.length)) / 4);
    return offsets;
  }

  /** Null unless the pieces fit together on a sheet with the fitness `needed`. The cheap terms come first. */
  private appraise(fixed: Orientation, moving: Placed, area: number, needed: number): Match | null {
    const { engine } = this.problem;
    const { orientation, x, y } = moving;
    const length = span(fixed.box.minX, fixed.box.maxX, orientation.box.minX + x, orientation.box.maxX + x);
    const width = span(fixed.box.minY, fixed.box.maxY, orientation.box.minY + y, orientation.box.maxY + y);
    if (!this.fitsSheet(length, width)) return null;
    // Two rectangles score well side by side, yet gain nothing and are then harder to place. A join must save room.
    if (length * width > (boxArea(fixed.box) + boxArea(orientation.box)) * (1 - 1e-6)) return null;
    const [a, b] = [this.pieces.edgesOf(fixed), this.pieces.edgesOf(orientation)];
    const shapeTerms = adjacency(a, b, x, y, this.tolerance) + (area / (length * width)) ** 2;
    // Each corner that the two have in common can take two off the count.
    const mostSaved = 2 * this.cornersInCommon(a, b, moving) - Math.min(a.length, b.length);
    if (shapeTerms + Math.max(0, mostSaved) < needed) return null;
    const outline = this.pieces.weld(fixed, moving);
    if (!outline) return null;
    const corners = outline.holes.reduce((sum, hole) => sum + hole.length, outline.outer.length);
    const fitness = shapeTerms + Math.max(0, Math.max(a.length, b.length) - corners);
    if (fitness < needed || corners > MOST_CORNERS) return null;
    return engine.collisions.depth(fixed, 0, 0, moving) > engine.touch ? null : { fitness, fixed, moving, outline };
  }

  private cornersInCommon(fixed: EdgeList, moving: EdgeList, { x, y }: Point): number {
    let count = 0;
    for (const a of fixed)
      for (const b of moving) if (Math.abs(a.x - b.x - x) + Math.abs(a.y - b.y - y) < 2 * this.tolerance) count++;
    return count;
  }

  private fitsSheet(length: number, width: number): boolean {
    const [{ room }] = this.problem.bins;
    return length <= boxWidth(room) + this.tolerance && width <= boxHeight(room) + this.tolerance;
  }
}

function span(fromA: number, toA: number, fromB: number, toB: number): number {
  return Math.max(toA, toB) - Math.min(fromA, fromB);
}

function boxArea(box: Box): number {
  return boxWidth(box) * boxHeight(box);
}
