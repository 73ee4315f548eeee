// The filling operators, which put pieces into whatever room is left, greedily. FC is FB on clusters.
import { type BoxedPiece, inSupply } from './boxed-piece';
import { type FeasiblePosition, FeasiblePositions } from './feasible-positions';
import type { PartialLayout } from './partial-layout';

/** `pieces` come by priority, then by falling area. `bias` weighs each piece, so that a second try differs. */
export type FillingOperator = (
  layout: PartialLayout,
  pieces: readonly BoxedPiece[],
  bias: () => number,
  expired: () => boolean,
) => void;

/** FB's fitness is weighed by the piece's area to this power, or specks, which fit anywhere, would go first. */
const AREA_POWER = 0.25;

/** FA: largest first, each where its barycentre is furthest left, then lowest. */
export const fillByBarycentre: FillingOperator = (layout, pieces, bias, expired) => {
  const { touch } = layout.problem.engine;
  for (const turns of byPart(pieces, bias)) {
    const searches = turns.map((piece) => new FeasiblePositions(layout, piece));
    while (isUsable(turns[0], layout) && !expired()) {
      let best = null as { piece: BoxedPiece; place: FeasiblePosition; x: number; y: number } | null;
      for (const spots of searches)
        for (const place of spots.find(expired)) {
          const { piece } = spots;
          const [x, y] = [place.x + piece.barycentre.x, place.y + piece.barycentre.y];
          if (!best || x < best.x - touch || (x < best.x + touch && y < best.y)) best = { piece, place, x, y };
        }
      if (!best) break;
      layout.add({ piece: best.piece, x: best.place.x, y: best.place.y });
    }
  }
};

/** FB: of all pieces and places, the one whose vertices lie closest to those on the sheet. */
export const fillByCloseness: FillingOperator = (layout, pieces, bias, expired) => {
  let searches = pieces.map((piece) => ({
    spots: new FeasiblePositions(layout, piece),
    weight: piece.area ** AREA_POWER * bias(),
  }));
  for (;;) {
    searches = searches.filter(({ spots }) => isUsable(spots.piece, layout));
    let best = null as { piece: BoxedPiece; place: FeasiblePosition; fitness: number } | null;
    for (const [rank, { spots, weight }] of searches.entries()) {
      if (rank % 8 === 0 && expired()) return;
      if (best && spots.piece.priority < best.piece.priority) break;
      for (const place of spots.find(expired))
        if (!best || place.closeness * weight > best.fitness)
          best = { piece: spots.piece, place, fitness: place.closeness * weight };
    }
    if (!best) return;
    layout.add({ piece: best.piece, x: best.place.x, y: best.place.y });
  }
};

function isUsable(piece: BoxedPiece, layout: PartialLayout): boolean {
  return piece.area <= layout.freeArea && inSupply(piece, layout.supply);
}

/** The orientations of each part together, by priority and then by falling area. A cluster stands alone. */
function byPart(pieces: readonly BoxedPiece[], bias: () => number): BoxedPiece[][] {
  const groups = new Map<object, { turns: BoxedPiece[]; size: number }>();
  for (const piece of pieces) {
    const key = piece.members.length === 1 ? piece.needs[0][0] : piece;
    const group = groups.get(key) ?? { turns: [], size: piece.area * bias() ** 2 };
    group.turns.push(piece);
    groups.set(key, group);
  }
  return [...groups.values()]
    .sort((a, b) => b.turns[0].priority - a.turns[0].priority || b.size - a.size)
    .map(({ turns }) => turns);
}
