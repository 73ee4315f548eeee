// A filled shape on another of its colour cannot be seen, so it may be a hole or only a leftover of the drawing.
import { groupBy, highest } from '../../collections';
import { BoxIndex } from '../../drawing/box-index';
import { Contour } from '../../drawing/outlines/contour';
import { JOIN } from '../../drawing/tolerance';
import { boxHolds } from '../../geometry/box';
import type { Point } from '../../geometry/point';
import type { Stroke } from '../../job/part';

/** Each shape is given as its edges. Gives a point on each that lies straight on paint of its own colour. */
export function hiddenFills(shapes: Stroke[][]): Point[] {
  const rings = shapes.map((edges, shape) => edges.map((edge) => ({ shape, contour: new Contour(edge) })));
  const index = new BoxIndex(rings.flat(), ({ contour }) => contour.box);
  return rings.flatMap(([{ shape, contour }]) => {
    const [point] = contour.stroke.vertices;
    const around = index
      .near(contour.box, 0)
      .filter((other) => other.shape !== shape && boxHolds(other.contour.box, contour.box))
      .filter((other) => other.contour.side(point, JOIN) === 'inside');
    const painted = [...groupBy(around, (other) => other.shape).values()].filter((own) => own.length % 2 === 1).flat();
    if (painted.length === 0) return [];
    const beneath = highest(painted, (other) => -other.contour.area).contour.stroke;
    return beneath.rgb === contour.stroke.rgb && beneath.layer === contour.stroke.layer ? [point] : [];
  });
}
