// Virtual vertex search for one piece: the free places at which one of its vertices meets one on the sheet.
import type { Point } from '../../../src-core/geometry/point';
import type { BoxedPiece } from './boxed-piece';
import type { PartialLayout, PlacedPiece } from './partial-layout';
import { closeness } from './vertices';

export interface FeasiblePosition extends Point {
  /** FB's fitness. */
  closeness: number;
}

/** The cutoff of `closeness`, and how far a piece is pulled back onto the sheet, as a share of its size. */
const NEAR = 0.03;
/** A vertex on the sheet's edge counts as this much of a pair. The paper leaves the edges out. */
const EDGE_CONTACT = 0.5;

/** Brought up to date only when asked, and only by the pieces laid since. */
export class FeasiblePositions {
  private places: FeasiblePosition[] = [];
  private seen = -1;
  private readonly cutoff: number;

  constructor(
    private readonly layout: PartialLayout,
    readonly piece: BoxedPiece,
  ) {
    this.cutoff = NEAR * Math.sqrt(piece.width * piece.height);
  }

  /** Gives up, with none, once `expired`. */
  find(expired: () => boolean): readonly FeasiblePosition[] {
    const { laid, corners } = this.layout;
    if (this.seen === laid.length) return this.places;
    const fresh = laid.slice(Math.max(0, this.seen));
    this.places = this.places.filter((place) => this.holdsAmong(place, fresh));
    if (this.seen < 0) this.tryAt(corners, laid);
    for (const [rank, one] of fresh.entries()) {
      if (rank % 16 === 15 && expired()) return [];
      this.tryAt(one.vertices, this.around(one));
    }
    this.seen = laid.length;
    return this.places;
  }

  private around(one: PlacedPiece): PlacedPiece[] {
    const [across, up] = [this.piece.width + 2 * this.cutoff, this.piece.height + 2 * this.cutoff];
    const near = [one];
    for (const other of this.layout.laid)
      if (other !== one && other.minX < one.maxX + across && other.maxX > one.minX - across)
        if (other.minY < one.maxY + up && other.maxY > one.minY - up) near.push(other);
    this.layout.problem.engine.meter.charge(2 + this.layout.laid.length / 4);
    return near;
  }

  private tryAt(targets: readonly Point[], near: PlacedPiece[]): void {
    const { layout, piece, cutoff } = this;
    const { room } = layout;
    const [right, top] = [room.maxX - piece.width, room.maxY - piece.height];
    for (const target of targets)
      for (const vertex of piece.vertices) {
        const wantedX = target.x - vertex.x;
        const wantedY = target.y - vertex.y;
        const x = Math.max(room.minX, Math.min(right, wantedX));
        const y = Math.max(room.minY, Math.min(top, wantedY));
        if (Math.abs(x - wantedX) > cutoff || Math.abs(y - wantedY) > cutoff) continue;
        let hit = 0;
        while (hit < near.length && !layout.overlaps(piece, x, y, near[hit])) hit++;
        if (hit === near.length) this.keep(x, y, near);
      }
    layout.problem.engine.meter.charge(targets.length * piece.vertices.length);
  }

  private keep(x: number, y: number, near: PlacedPiece[]): void {
    const { piece, cutoff } = this;
    const { room, corners, problem } = this.layout;
    let sum = closeness(piece.vertices, x, y, corners, cutoff);
    for (const other of near) sum += this.closenessTo(other, x, y);
    for (const vertex of piece.vertices) {
      const gapX = Math.min(x + vertex.x - room.minX, room.maxX - x - vertex.x);
      const gapY = Math.min(y + vertex.y - room.minY, room.maxY - y - vertex.y);
      if (Math.min(gapX, gapY) <= problem.engine.epsilon) sum += EDGE_CONTACT;
    }
    this.places.push({ x, y, closeness: sum });
  }

  private holdsAmong(place: FeasiblePosition, fresh: PlacedPiece[]): boolean {
    for (const other of fresh) {
      if (this.layout.overlaps(this.piece, place.x, place.y, other)) return false;
      place.closeness += this.closenessTo(other, place.x, place.y);
    }
    return true;
  }

  private closenessTo(other: PlacedPiece, x: number, y: number): number {
    const { piece, cutoff } = this;
    const apart = Math.max(x - other.maxX, y - other.maxY, other.minX - x - piece.width, other.minY - y - piece.height);
    this.layout.problem.engine.meter.charge(
      apart > cutoff ? 0.25 : 1 + (piece.vertices.length * other.vertices.length) / 8,
    );
    return apart > cutoff ? 0 : closeness(piece.vertices, x, y, other.vertices, cutoff);
  }
}
