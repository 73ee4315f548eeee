// Turns contours that have their fates into outlines with holes, and says what is wrong with the rest.
import { addTo, clusters, highest } from '../../collections';
import { counted } from '../../counted';
import { boxCentre } from '../../geometry/box';
import type { Stroke, TextMark } from '../../job/part';
import { nearPlace, say } from '../../message';
import type { ImportWarning, WarningKind } from '../drawing';
import { createFix, type Fix } from '../options';
import type { Contour } from '../outlines/contour';
import { outlinesOf } from '../outlines/untangle';
import { atPlaces, problem } from '../warning';
import type { Fates } from './fates';
import type { Nested } from './hierarchy';

/** A part while it is being put together. */
export interface Draft {
  outline: Contour;
  holes: Stroke[];
  /** Lines that are cut through, but free nothing. */
  slits: Stroke[];
  marks: Stroke[];
  texts: TextMark[];
}

/** In the order of the drawing. */
export function draftsOf(nested: Nested[], { parts }: Fates): Draft[] {
  return nested.flatMap((item) => {
    const holes = parts.get(item);
    return holes ? { outline: item.contour, holes: mergedHoles(holes), slits: [], marks: [], texts: [] } : [];
  });
}

export function fateWarnings({ parts, notches, orphans, homeless, contrary }: Fates): ImportWarning[] {
  const asParts = createFix('Take them as parts', { keepOrphans: true });
  const about = (
    kind: WarningKind,
    items: Nested[],
    words: (shapes: string) => string,
    ...fixes: Fix[]
  ): ImportWarning[] => {
    const warning = problem(kind, words(counted(items.length, 'closed shape')), null, ...fixes);
    return items.length > 0
      ? [
          atPlaces(
            warning,
            items.map(({ contour }) => boxCentre(contour.box)),
          ),
        ]
      : [];
  };
  return [
    about(
      'orphans',
      orphans,
      (shapes) => `Left out until the outline around is mended: ${shapes} that would be holes.`,
      asParts,
    ),
    about('orphans', homeless, (shapes) => `Left out, as holes that lie on no part: ${shapes}.`, asParts),
    about(
      'layer',
      contrary,
      (shapes) => `On a layer of outlines, but inside a part and so taken for holes: ${shapes}.`,
    ),
    [...parts].flatMap(([part, holes]) =>
      [contactWarnings(part, 'part'), holes.flatMap((hole) => contactWarnings(hole, 'hole'))].flat(),
    ),
    notches.flatMap((notch) => contactWarnings(notch, 'notch')),
  ].flat();
}

/** Holes that overlap are one hole once cut. */
function mergedHoles(own: Nested[]): Stroke[] {
  const holes = new Set(own);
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

function contactWarnings({ crosses, touch }: Nested, fate: 'part' | 'hole' | 'notch'): ImportWarning[] {
  const place = crosses[0]?.place ?? (fate === 'part' ? null : touch);
  if (!place) return [];
  const report = (what: string, outcome: string): ImportWarning[] => [
    problem('overlap', say`${what} ${nearPlace(place)}. ${outcome}`, place),
  ];
  if (fate === 'notch')
    return report(
      "A shape meets or crosses a part's outline",
      'What lies on the part stays with it as a line, not a hole.',
    );
  if (crosses.length === 0) return report("A hole touches its part's outline", 'Check that it is meant as a hole.');
  if (fate === 'hole') return report('Two holes overlap', 'They are joined into one.');
  return report('Two outlines overlap', 'Each is taken as a part of its own.');
}
