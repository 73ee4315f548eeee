// One sheet while a heuristic works on it.
import { type Box, boxCorners, boxHeight, boxWidth } from '../../../src-core/geometry/box';
import type { Point } from '../../../src-core/geometry/point';
import type { Placed } from '../../model/collider';
import type { Sheet } from '../../model/plan';
import type { Problem, Supply } from '../../model/problem';
import type { BoxedPiece } from './boxed-piece';

/** A piece at a place. */
export interface PositionedPiece extends Point {
  piece: BoxedPiece;
}

/** A piece on the sheet, in the sheet's coordinates. */
export interface PlacedPiece extends Box {
  parts: Placed[];
  vertices: Point[];
}

export class PartialLayout {
  readonly room: Box;
  readonly corners: Point[];
  readonly laid: PlacedPiece[] = [];
  readonly supply: Supply;
  /** Of the true parts on it. */
  area: number;
  /** How far along the sheet its parts reach. */
  right = -Infinity;
  private readonly added: Placed[] = [];

  /** `fixed` are the parts that the sheet already holds. */
  constructor(
    readonly problem: Problem,
    private readonly sheet: Sheet,
    fixed: readonly PositionedPiece[],
    supply: Readonly<Supply>,
  ) {
    this.room = sheet.bin.room;
    this.corners = boxCorners(this.room);
    this.supply = [...supply];
    this.area = problem.areaOf(sheet.placed);
    for (const spot of fixed) this.lay(spot);
  }

  get freeArea(): number {
    return boxWidth(this.room) * boxHeight(this.room) * (1 + 1e-9) - this.area;
  }

  add(spot: PositionedPiece): void {
    for (const [{ index }, count] of spot.piece.needs) this.supply[index] -= count;
    this.area += spot.piece.area;
    this.added.push(...this.lay(spot).parts);
  }

  overlaps({ members, width, height }: BoxedPiece, x: number, y: number, other: PlacedPiece): boolean {
    if (x >= other.maxX || y >= other.maxY || x + width <= other.minX || y + height <= other.minY) return false;
    const { engine } = this.problem;
    for (const member of members)
      for (const part of other.parts)
        if (engine.collisions.depth(member.orientation, x + member.x, y + member.y, part) > engine.touch) return true;
    return false;
  }

  toSheet(): Sheet {
    return { ...this.sheet, placed: [...this.sheet.placed, ...this.added] };
  }

  private lay({ piece, x, y }: PositionedPiece): PlacedPiece {
    const laid = {
      minX: x,
      minY: y,
      maxX: x + piece.width,
      maxY: y + piece.height,
      parts: piece.members.map((one) => ({ orientation: one.orientation, x: one.x + x, y: one.y + y })),
      vertices: [...piece.vertices, ...piece.innerVertices].map((vertex) => ({ x: vertex.x + x, y: vertex.y + y })),
    };
    this.laid.push(laid);
    this.right = Math.max(this.right, laid.maxX);
    this.problem.engine.meter.charge(20 + laid.vertices.length);
    return laid;
  }
}
