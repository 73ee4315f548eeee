// Settles what each contour is. Outlines and holes alternate, unless the operator, a layer or a guess says otherwise.
import { groupBy } from '../../collections';
import type { Stroke } from '../../job/part';
import { sideFromName } from '../layers/layer-names';
import type { ImportOptions } from '../options';
import type { Nested } from './hierarchy';
import type { InnerShapes } from './inner-shapes';

export interface Fates {
  /** Each part with its holes. */
  parts: Map<Nested, Nested[]>;
  marks: Nested[];
  waste: Nested[];
  /** Across a part's edge. */
  notches: Nested[];
  /** Inside a broken outline. */
  orphans: Nested[];
  /** Holes, by their layer or the operator's word, that lie on no part. */
  homeless: Nested[];
  /** Holes on a layer of outlines. */
  contrary: Nested[];
}

export interface Evidence {
  chosen: Map<Stroke, 'part' | 'hole'>;
  /** Outlines that may be sheets. What lies in them is asked about, but never guessed to be waste. */
  suspects: Set<Stroke>;
  /** Whether outlines were divided along shared edges. */
  divided: boolean;
}

/** What a contour lies in. */
type Ground =
  | { kind: 'open' | 'broken' | 'waste' }
  | { kind: 'material'; part: Nested; settled?: boolean }
  | { kind: 'hole'; part: Nested; hole: Nested; settled?: boolean };

type LayerSide = 'inside' | 'outside' | null;

/** A layer of holes says nothing unless another holds the outlines. */
function layerSides(nested: Nested[]): (item: Nested) => LayerSide {
  const layers = groupBy(nested, ({ contour }) => contour.stroke.layer);
  const sides = new Map([...layers.keys()].map((name) => [name, sideFromName(name)]));
  const telling = layers.size > 1 && [...sides.values()].includes('outside');
  return ({ contour }) => (telling && sides.get(contour.stroke.layer)) || null;
}

export function settleFates(nested: Nested[], evidence: Evidence, inner: InnerShapes, options: ImportOptions): Fates {
  const fates: Fates = { parts: new Map(), marks: [], waste: [], notches: [], orphans: [], homeless: [], contrary: [] };
  const sideOf = layerSides(nested);
  const hasInsides = nested.some((item) => sideOf(item) === 'inside');
  const roleOf = ({ contour }: Nested): 'part' | 'hole' | undefined => evidence.chosen.get(contour.stroke);
  const isSuspect = ({ contour }: Nested): boolean => evidence.suspects.has(contour.stroke);
  const outermost = nested.filter(({ parent }) => !parent);
  const between = inner.wasteBetween(
    evidence.divided ? outermost.filter((item) => !item.broken && !roleOf(item) && !sideOf(item)) : [],
  );

  const asPart = (item: Nested): Ground => {
    fates.parts.set(item, []);
    return { kind: 'material', part: item };
  };
  const asWaste = (item: Nested): Ground => {
    fates.waste.push(item);
    return { kind: 'waste' };
  };

  function inMaterial(item: Nested, ground: Extract<Ground, { kind: 'material' }>): Ground {
    const { part, settled } = ground;
    const { children } = item;
    const free = !roleOf(item) && children.length > 0;
    const open = free && !settled && !children.some((child) => roleOf(child) || sideOf(child) === 'outside');
    const bore = open ? inner.judgeBore(item, isSuspect(part)) : null;
    if (free && (settled || bore === 'inner' || children.some((child) => roleOf(child) === 'hole'))) {
      fates.marks.push(item);
      return { ...ground, settled: settled || bore === 'inner' };
    }
    fates.parts.get(part)?.push(item);
    if (roleOf(item) === 'part') return asPart(item);
    if (hasInsides && !roleOf(item) && sideOf(item) === 'outside') fates.contrary.push(item);
    return bore === 'outer' ? { kind: 'waste' } : { kind: 'hole', part, hole: item, settled: bore === 'parts' };
  }

  function inHole(item: Nested, { part, hole, settled }: Extract<Ground, { kind: 'hole' }>): Ground {
    if (settled || sideOf(item) === 'outside') return asPart(item);
    const waste =
      roleOf(item) === 'hole' || sideOf(item) === 'inside' || inner.isWasteInHole(item, hole, isSuspect(part));
    return waste ? asWaste(item) : asPart(item);
  }

  /** Gives the ground for what lies inside it. */
  function settle(item: Nested, ground: Ground): Ground {
    if (item.broken) return { kind: 'broken' };
    if (roleOf(item) === 'part' && (item.notch || ground.kind !== 'material')) return asPart(item);
    if (ground.kind === 'waste') return asWaste(item);
    if (ground.kind === 'broken') fates.orphans.push(item);
    else if (item.notch) fates.notches.push(item);
    else if (ground.kind === 'material') return inMaterial(item, ground);
    else if (ground.kind === 'hole') return inHole(item, ground);
    else if (roleOf(item) === 'hole' || (sideOf(item) === 'inside' && !options.keepOrphans)) fates.homeless.push(item);
    else return between.has(item) ? asWaste(item) : asPart(item);
    return ground;
  }

  const queue = outermost.map((item): [Nested, Ground] => [item, { kind: 'open' }]);
  for (const [item, ground] of queue) {
    const within = settle(item, ground);
    for (const child of item.children) queue.push([child, within]);
  }
  return fates;
}

/** The shapes around outlines that their layer declares to be outside: sheets and frames, whatever their own layer. */
export function surrounds(nested: Nested[], isChosen: (stroke: Stroke) => boolean): Nested[] {
  const sideOf = layerSides(nested);
  const found = new Set<Nested>();
  for (const item of nested.filter((each) => sideOf(each) === 'outside')) {
    const around: Nested[] = [];
    let next = item.parent;
    for (
      ;
      next && !found.has(next) && !sideOf(next) && next.contour.isRectangle && !isChosen(next.contour.stroke);
      next = next.parent
    )
      around.push(next);
    if (!next || found.has(next)) for (const each of around) found.add(each);
  }
  return [...found];
}
