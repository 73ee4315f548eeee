// The placement operators, which stack pieces by their boxes in lanes, and the hierarchical heuristic that nests them.
import { type Box, boxHeight, boxWidth } from '../../../src-core/geometry/box';
import type { Supply } from '../../model/problem';
import { type BoxedPiece, inSupply } from './boxed-piece';
import type { PartialLayout, PositionedPiece } from './partial-layout';
import { acrossOf, alongOf, followingMerit, type Heading, type LaneSpace, openingMerit } from './selection';

/** One arrangement of boxes. It leaves the layout as it is, so that many can be tried. */
export class Stacking {
  readonly spots: PositionedPiece[] = [];
  /** Of the true parts. */
  area = 0;
  private readonly supply: Supply;

  /** `pieces` come by priority. `bias` weighs each choice, so that a second try differs. */
  constructor(
    private readonly layout: PartialLayout,
    private readonly pieces: readonly BoxedPiece[],
    private readonly bias: () => number,
    private readonly expired: () => boolean,
  ) {
    this.supply = [...layout.supply];
  }

  /** PBU, PTD, PLR or PRL: lane after lane. */
  fillLanes(block: Box, heading: Heading): this {
    for (let rest: Box | undefined = block; rest && !this.expired();) rest = this.fillLane(rest, heading)[0];
    return this;
  }

  /** HHA: one lane, and then the same in each block that it leaves, with an operator chosen afresh. */
  fillBlocks(block: Box, choose: () => Heading): this {
    for (let blocks = [block], next; (next = blocks.pop()) && !this.expired();)
      blocks.push(...this.fillLane(next, choose()));
    return this;
  }

  /** Returns the blocks left: the one beside the lane, then the rest of the lane. None if no piece fits. */
  private fillLane(block: Box, heading: Heading): Box[] {
    const { upright, backwards } = heading;
    const [width, length] = upright ? [boxWidth(block), boxHeight(block)] : [boxHeight(block), boxWidth(block)];
    const blockAt = (fromAcross: number, toAcross: number, fromAlong: number, toAlong: number): Box => {
      const [near, far] = backwards ? [length - toAlong, length - fromAlong] : [fromAlong, toAlong];
      const { minX, minY } = block;
      return upright
        ? { minX: minX + fromAcross, maxX: minX + toAcross, minY: minY + near, maxY: minY + far }
        : { minX: minX + near, maxX: minX + far, minY: minY + fromAcross, maxY: minY + toAcross };
    };
    let piece = this.select(heading, { across: width, along: length }, openingMerit);
    if (!piece) return [];
    const lane = acrossOf(piece, heading);
    let used = 0;
    while (piece) {
      const { minX: x, minY: y } = blockAt(0, lane, used, used + alongOf(piece, heading));
      used += alongOf(piece, heading);
      this.take({ piece, x, y });
      piece = this.select(heading, { across: lane, along: length - used }, followingMerit);
    }
    return [blockAt(lane, width, 0, length), blockAt(0, lane, used, length)];
  }

  private select(heading: Heading, gap: LaneSpace, meritOf: typeof openingMerit): BoxedPiece | null {
    const { engine } = this.layout.problem;
    const { touch } = engine;
    if (gap.across <= touch || gap.along <= touch) return null;
    let best: BoxedPiece | null = null;
    let most = 0;
    for (const piece of this.pieces) {
      if (best && piece.priority < best.priority) break;
      if (acrossOf(piece, heading) > gap.across + touch || alongOf(piece, heading) > gap.along + touch) continue;
      if (!inSupply(piece, this.supply)) continue;
      const merit = meritOf(piece, heading, gap) * this.bias();
      if (merit > most) [best, most] = [piece, merit];
    }
    engine.meter.charge(5 + this.pieces.length);
    return best;
  }

  /** A place that a locked part is in stays empty. */
  private take(spot: PositionedPiece): void {
    const { piece, x, y } = spot;
    if (this.layout.laid.some((other) => this.layout.overlaps(piece, x, y, other))) return;
    for (const [{ index }, count] of piece.needs) this.supply[index] -= count;
    this.area += piece.area;
    this.spots.push(spot);
  }
}
