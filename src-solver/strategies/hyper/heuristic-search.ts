// The main algorithm's step: tries the low-level heuristics on one sheet, and keeps the fullest result.
import { boxHeight, boxWidth } from '../../../src-core/geometry/box';
import type { Random } from '../../../src-core/random';
import type { Bin } from '../../model/bin';
import { placedBox } from '../../model/collider';
import type { Sheet } from '../../model/plan';
import type { Problem, Supply } from '../../model/problem';
import type { Budget } from '../../search/budget';
import { type BoxedPiece, inSupply, type PieceMaker } from './boxed-piece';
import { fillByBarycentre, fillByCloseness } from './filling';
import type { Heuristic, HeuristicQueue } from './heuristics';
import { PartialLayout, type PositionedPiece } from './partial-layout';
import { Stacking } from './placement';
import { HEADINGS } from './selection';

export const FULL = 1 - 1e-7;
/** Stacking costs far less than filling, so the hierarchical heuristics fill only the best of this many stackings. */
const STACKINGS = 30;
/** After its first try, a heuristic weighs each choice by a random factor of up to e to this power. */
const NOISE = 2;

/** How hard to try on one sheet. */
export interface SheetEffort {
  tries: number;
  /** Each heuristic is first tried as it stands, in the queue's order. */
  plain: boolean;
  /** It may run over this, up to `limit`, until something is on the sheet. */
  allowance: Budget;
  limit: Budget;
}

interface AvailablePieces {
  singles: BoxedPiece[];
  withClusters: BoxedPiece[];
}

export class HeuristicSearch {
  private readonly pieces: BoxedPiece[];

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
    private readonly queue: HeuristicQueue,
    private readonly maker: PieceMaker,
    pieces: readonly BoxedPiece[],
  ) {
    this.pieces = pieces.toSorted((a, b) => b.priority - a.priority || b.area - a.area);
  }

  /** Stops at a full sheet. */
  fill(sheet: Sheet, supply: Readonly<Supply>, { tries, plain, allowance, limit }: SheetEffort): Sheet {
    const { problem, queue, random } = this;
    const offer = this.offerFor(sheet.bin, supply);
    const fixed = sheet.placed.map((one): PositionedPiece => {
      const { minX: x, minY: y } = placedBox(one);
      return { piece: this.maker.single(one.orientation), x, y };
    });
    const openers = plain ? queue.ranked() : [];
    let best = new PartialLayout(problem, sheet, fixed, supply);
    const bare = best.area;
    for (let turn = 0; turn < tries && best.area < FULL * sheet.bin.area; turn++) {
      const layout = new PartialLayout(problem, sheet, fixed, supply);
      const expired = (): boolean => (Math.max(layout.area, best.area) > bare ? allowance : limit).expired();
      if (expired()) break;
      const heuristic = openers[turn] ?? queue.draw(random);
      this.apply(heuristic, layout, offer, turn < openers.length ? 0 : NOISE * random.next(), expired);
      if (this.isBetter(layout, best)) best = layout;
      queue.reward(heuristic, Math.min(1, layout.area / (best.area || 1)) ** 2);
    }
    return best.toSheet();
  }

  private offerFor({ room }: Bin, supply: Readonly<Supply>): AvailablePieces {
    const { touch } = this.problem.engine;
    const withClusters = this.pieces.filter(
      (piece) =>
        piece.width <= boxWidth(room) + touch && piece.height <= boxHeight(room) + touch && inSupply(piece, supply),
    );
    return { withClusters, singles: withClusters.filter(({ members }) => members.length === 1) };
  }

  private apply(
    { placement, filling }: Heuristic,
    layout: PartialLayout,
    offer: AvailablePieces,
    noise: number,
    expired: () => boolean,
  ): void {
    const { random } = this;
    const bias = (): number => Math.exp(noise * random.next());
    const pieces = placement === 'hhb' ? offer.withClusters : offer.singles;
    const start = (): Stacking => new Stacking(layout, pieces, bias, expired);
    const headings = Object.values(HEADINGS);
    let stacking = start();
    if (placement in HEADINGS) stacking.fillLanes(layout.room, HEADINGS[placement]);
    else if (placement !== 'none')
      for (let k = 0; k < STACKINGS && stacking.area < FULL * layout.freeArea && !expired(); k++) {
        const rival = start().fillBlocks(layout.room, () => random.pick(headings));
        if (rival.area > stacking.area) stacking = rival;
      }
    for (const spot of stacking.spots) layout.add(spot);
    const filler = filling === 'fa' ? fillByBarycentre : fillByCloseness;
    filler(layout, filling === 'fc' ? offer.withClusters : offer.singles, bias, expired);
  }

  /** More area of the highest priority wins, and so on down. Of equals, the one that leaves the longer offcut. */
  private isBetter(a: PartialLayout, b: PartialLayout): boolean {
    const gains = new Map<number, number>();
    for (const { index, area, part } of this.problem.items)
      gains.set(part.priority, (gains.get(part.priority) ?? 0) + area * (b.supply[index] - a.supply[index]));
    const [, gain] = [...gains].sort((p, q) => q[0] - p[0]).find(([, one]) => Math.abs(one) > 1e-9 * a.area) ?? [0, 0];
    return gain === 0 ? a.right < b.right : gain > 0;
  }
}
