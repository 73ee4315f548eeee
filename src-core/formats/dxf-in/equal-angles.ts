import { BoxIndex } from '../../drawing/box-index';
import type { ImportWarning } from '../../drawing/drawing';
import { endsOf } from '../../drawing/outlines/piece';
import type { Curve } from '../../drawing/sketch';
import { JOIN } from '../../drawing/tolerance';
import { note, problem } from '../../drawing/warning';
import { boxAt } from '../../geometry/box';
import type { Point } from '../../geometry/point';
import { nearPlace, say } from '../../message';

/** An ARC that ends at the angle where it starts. */
export interface EqualAngleArc {
  /** The whole circle. */
  curve: Curve;
  start: Point;
}

/** Such an arc is a circle, unless other lines end at it: then it is a piece of an outline that shrank to nothing. */
export function settleEqualAngles(
  arcs: EqualAngleArc[],
  others: Curve[],
): { circles: Curve[]; warnings: ImportWarning[] } {
  if (arcs.length === 0) return { circles: [], warnings: [] };
  const ends = new BoxIndex(
    others.flatMap(({ stroke }) => (stroke.closed ? [] : endsOf(stroke))),
    boxAt,
  );
  const circles: Curve[] = [];
  const warnings = arcs.map(({ curve, start }) => {
    const subject = say`An arc ${nearPlace(start)} ends at the angle where it starts.`;
    if (ends.near(boxAt(start), JOIN).length > 1)
      return note('full-arc', say`${subject} It lies at a joint of an outline, and is left out.`, start);
    circles.push(curve);
    return problem(
      'full-arc',
      say`${subject} It is read as a full circle, but some programs draw nothing there.`,
      start,
    );
  });
  return { circles, warnings };
}
