// A block's outline is cut last, so the parts along it stay held by the sheet. The others are held through shared
// edges that are not yet cut. This works backwards from the outline: a line may be the next to last, and so on, once
// every section of it has a part beside it that later cuts leave held.
import { addTo, groupBy, sumOf } from '../../collections';
import { pathLength } from '../../geometry/path';
import type { BlockPaths, CommonLine, LineSection } from './block-paths';
import { SHORTEST_HOLD_IN_KERFS } from './blocks';
import { GAP_TOLERANCE } from './facing-edges';

/** The index of a line, or the outline. */
export type Holder = number | 'outline';

export interface LineOrder {
  /** `before` lists the cuts that a line must precede. */
  lines: { sections: CommonLine; before: Holder[] }[];
  /** For each part, the cut that frees it. */
  freedBy: Map<number, Holder>;
}

export function canHold(length: number, kerf: number): boolean {
  return length >= SHORTEST_HOLD_IN_KERFS * kerf - GAP_TOLERANCE;
}

/** A part that nothing can hold is missing from the result, with its lines. */
export function orderLines({ outline, lines: whole }: BlockPaths, kerf: number): LineOrder {
  const order: LineOrder = { lines: [], freedBy: new Map() };
  const linesBeside = new Map<number, CommonLine[]>();
  const waiting = new Set<CommonLine>();
  const queue: CommonLine[] = [];
  const enqueue = (line: CommonLine): void => {
    for (const part of new Set(line.flatMap(({ placements }) => placements))) addTo(linesBeside, part, line);
    waiting.add(line);
    queue.push(line);
  };
  const holderOf = ({ placements: [a, b] }: LineSection): Holder | undefined => {
    const holders = [order.freedBy.get(a), order.freedBy.get(b)];
    return holders.includes('outline') ? 'outline' : (holders[0] ?? holders[1]);
  };
  const hold = (part: number, holder: Holder): void => {
    if (order.freedBy.has(part)) return;
    order.freedBy.set(part, holder);
    queue.push(...(linesBeside.get(part) ?? []));
  };

  for (const [part, stretches] of groupBy(outline.stretches, ({ owner }) => owner))
    if (
      canHold(
        sumOf(stretches, ({ path }) => pathLength(path)),
        kerf,
      )
    )
      hold(part, 'outline');
  whole.forEach(enqueue);
  for (;;) {
    for (const line of queue) {
      const holders = waiting.has(line) ? line.map(holderOf) : [undefined];
      if (holders.includes(undefined)) continue;
      waiting.delete(line);
      const index = order.lines.push({ sections: line, before: [...new Set(holders)].flatMap((one) => one ?? []) }) - 1;
      for (const { placements, shared } of line)
        if (canHold(shared, kerf)) for (const part of placements) hold(part, index);
    }
    queue.length = 0;
    // Lines that wait for each other, as in a pinwheel, are cut in two goes.
    const stuck = [...waiting].find((line) => line.some((section) => holderOf(section) !== undefined));
    if (!stuck) return order;
    const change = stuck.findIndex(
      (section) => (holderOf(section) === undefined) !== (holderOf(stuck[0]) === undefined),
    );
    waiting.delete(stuck);
    [stuck.slice(0, change), stuck.slice(change)].forEach(enqueue);
  }
}
