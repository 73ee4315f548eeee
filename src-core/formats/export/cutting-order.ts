import { type Box, boxHeight, boxWidth, mergeBoxes } from '../../geometry/box';
import { boxSearch } from '../../geometry/box-search';

/**
 * The parts in the order to cut them: up and down the sheet in bands, so that the head travels little. Whatever lies
 * within the box of a part with holes goes before that part, since a cut hole drops out with all that is in it.
 */
export function cuttingOrder<T extends { box: Box; hasHoles: boolean }>(parts: T[]): T[] {
  const search = boxSearch(parts);

  const order = new Set<T>();
  const visit = (part: T): void => {
    if (order.has(part)) return;
    const near = part.hasHoles ? search(part.box, 0) : [];
    for (const i of near) if (encloses(part.box, parts[i].box)) visit(parts[i]);
    order.add(part);
  };
  inBands(parts).forEach(visit);
  return [...order];
}

function encloses(outer: Box, inner: Box): boolean {
  return outer.minX < inner.minX && outer.minY < inner.minY && outer.maxX > inner.maxX && outer.maxY > inner.maxY;
}

function inBands<T extends { box: Box }>(parts: T[]): T[] {
  const all = mergeBoxes(parts.map(({ box }) => box));
  const bandWidth = 1.5 * Math.sqrt((boxWidth(all) * boxHeight(all)) / parts.length);
  const band = ({ box }: T): number => Math.floor(((box.minX + box.maxX) / 2 - all.minX) / bandWidth);
  const along = (part: T): number => (part.box.minY + part.box.maxY) * (band(part) % 2 === 0 ? 1 : -1);
  return parts.toSorted((a, b) => band(a) - band(b) || along(a) - along(b));
}
