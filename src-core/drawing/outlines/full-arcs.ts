// An arc that ends at the angle where it starts is a circle in some CAD programs, and nothing in others.
import { counted } from '../../counted';
import { boxAt } from '../../geometry/box';
import { nearPlace, say } from '../../message';
import { BoxIndex } from '../box-index';
import type { ImportWarning } from '../drawing';
import { createFix, type Fix, type ImportOptions } from '../options';
import type { Curve } from '../sketch';
import { JOIN } from '../tolerance';
import { atPlaces, note, problem } from '../warning';
import { endsOf } from './piece';

const CIRCLE = createFix('Read as a circle', { fullArcs: 'circle' });
const NOTHING = createFix('Leave it out', { fullArcs: 'nothing' });

/** Where other lines end at such an arc, it is a piece of an outline that shrank to nothing. */
export function settleFullArcs(
  curves: Curve[],
  answer: ImportOptions['fullArcs'],
): { curves: Curve[]; warnings: ImportWarning[] } {
  const arcs = curves.flatMap((curve) => (curve.fullArcStart ? { curve, start: curve.fullArcStart } : []));
  if (arcs.length === 0) return { curves, warnings: [] };
  const ends = new BoxIndex(
    curves.flatMap(({ stroke }) => (stroke.closed ? [] : endsOf(stroke))),
    boxAt,
  );
  const joints = new Set(arcs.filter(({ start }) => ends.near(boxAt(start), JOIN).length > 1));
  const alone = arcs.filter((arc) => !joints.has(arc));
  const about = (some: typeof arcs, report: typeof note, outcome: string, ...fixes: Fix[]): ImportWarning[] => {
    if (some.length === 0) return [];
    const words = say`With equal start and end angles: ${counted(some.length, 'arc')} ${nearPlace(some[0].start)}. ${outcome}`;
    return [
      atPlaces(
        report('full-arc', words, null, ...fixes),
        some.map(({ start }) => start),
      ),
    ];
  };
  const leftOut = new Set((answer === 'nothing' ? arcs : [...joints]).map(({ curve }) => curve));
  return {
    curves: curves.filter((curve) => !leftOut.has(curve)),
    warnings: [
      ...about([...joints], note, 'Such an arc at a joint of an outline is left out.'),
      ...(answer === 'nothing'
        ? about(alone, note, 'Such an arc is left out.', CIRCLE)
        : about(
            alone,
            answer ? note : problem,
            'Such an arc is read as a circle, but some programs draw nothing.',
            ...(answer ? [NOTHING] : [CIRCLE, NOTHING]),
          )),
    ],
  };
}
