// Turns nested contours into outlines with holes, and says what is wrong with the rest.
import { counted } from '../../counted';
import { boxCentre } from '../../geometry/box';
import type { Stroke, TextMark } from '../../job/part';
import { addTo, clusters, highest } from '../../collections';
import { nearPlace, roughLength, say } from '../../message';
import type { ImportWarning } from '../drawing';
import { createFix } from '../options';
import type { Contour } from '../outlines/contour';
import type { Broken } from '../outlines/find-outlines';
import { outlinesOf } from '../outlines/untangle';
import { problem } from '../warning';
import { descendants, type Nested } from './hierarchy';

/** A part while it is being put together. */
export interface Draft {
  outline: Contour;
  holes: Stroke[];
  marks: Stroke[];
  texts: TextMark[];
}

export interface Shapes {
  drafts: Draft[];
  /** Closed shapes inside a broken outline. */
  orphans: Stroke[];
  /** Closed shapes across a part's edge. */
  notches: Stroke[];
  warnings: ImportWarning[];
}

export function formShapes(nested: Nested[]): Shapes {
  const shapes: Shapes = { drafts: [], orphans: [], notches: [], warnings: [] };
  const orphaned = new Set<Nested>();
  for (const item of nested.toSorted((a, b) => a.depth - b.depth)) {
    if (!item.broken || orphaned.has(item)) continue;
    const inside = descendants(item).filter((child) => !child.broken);
    for (const child of inside) orphaned.add(child);
    if (inside.length === 0) continue;
    const message = `Left out until the outline around is mended: ${counted(inside.length, 'closed shape')} that would be holes.`;
    const fix = createFix('Take them as parts', { keepOrphans: true });
    shapes.warnings.push(problem('orphans', message, boxCentre(inside[0].contour.box), fix));
  }
  for (const item of nested) {
    if (item.broken) continue;
    if (orphaned.has(item)) {
      shapes.orphans.push(item.contour.stroke);
      continue;
    }
    if (item.notch) shapes.notches.push(item.contour.stroke);
    else if (item.depth % 2 === 0)
      shapes.drafts.push({ outline: item.contour, holes: holesOf(item), marks: [], texts: [] });
    shapes.warnings.push(...contactWarnings(item));
  }
  return shapes;
}

/** Holes that overlap are one hole once cut. */
function holesOf(part: Nested): Stroke[] {
  const holes = new Set(part.children.filter(({ broken, notch }) => !broken && !notch));
  const overlapping = new Map<Nested, Nested[]>();
  for (const hole of holes) {
    for (const { other } of hole.crosses.filter((crossing) => holes.has(crossing.other))) {
      addTo(overlapping, hole, other);
      addTo(overlapping, other, hole);
    }
  }
  return clusters(holes, (hole) => overlapping.get(hole) ?? []).map((cluster) => {
    const contours = cluster.map(({ contour }) => contour);
    const merged = contours.length > 1 ? outlinesOf(contours).contours : [];
    return highest(merged.length > 0 ? merged : contours, ({ area }) => area).stroke;
  });
}

function contactWarnings({ crosses, touch, depth, notch }: Nested): ImportWarning[] {
  const place = crosses[0]?.place ?? (depth % 2 === 1 ? touch : null);
  if (!place) return [];
  const report = (what: string, outcome: string): ImportWarning[] => [
    problem('overlap', say`${what} ${nearPlace(place)}. ${outcome}`, place),
  ];
  if (notch)
    return report(
      "A shape meets or crosses a part's outline",
      'What lies on the part stays with it as a line, not a hole.',
    );
  if (crosses.length === 0) return report("A hole touches its part's outline", 'Check that it is meant as a hole.');
  if (depth % 2 === 1) return report('Two holes overlap', 'They are joined into one.');
  return report('Two outlines overlap', 'Each is taken as a part of its own.');
}

export function brokenWarnings({ contour, gaps, knot }: Broken): ImportWarning[] {
  const { layer } = contour.stroke;
  if (knot) {
    const message = say`An outline on layer ${layer} crosses itself ${nearPlace(knot)}, so it makes no part or hole. Mend it in the CAD program.`;
    return [problem('self-crossing', message, knot)];
  }
  const label = gaps.length === 1 ? 'Close the gap' : `Close this outline's ${gaps.length} gaps`;
  const fix = createFix(label, { closeGapsAt: gaps.map(({ place }) => place) });
  return gaps.map(({ size, place }) =>
    problem('gap', say`Open contour on layer ${layer}: ${roughLength(size)} gap ${nearPlace(place)}.`, place, fix),
  );
}
