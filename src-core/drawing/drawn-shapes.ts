// The shapes of an imported drawing, as the operator points at them.
import { clusters, highest } from '../collections';
import { type Box, boxAt, boxHolds } from '../geometry/box';
import { pathBox } from '../geometry/path';
import { distance, type Point } from '../geometry/point';
import { isSlit, type Stroke } from '../job/part';
import { BoxIndex } from './box-index';
import type { ImportedDrawing } from './drawing';
import type { ShapeRole } from './options';
import { Contour } from './outlines/contour';
import { distanceToStroke, endsOf } from './outlines/piece';
import { JOIN } from './tolerance';

export interface DrawnShape {
  stroke: Stroke;
  /** A `loose` one is in no part, and nobody chose that. */
  role: ShapeRole | 'loose';
}

export function drawnShapes({ parts, loose, ignored }: ImportedDrawing): DrawnShape[] {
  const all = (role: DrawnShape['role'], strokes: Stroke[]): DrawnShape[] =>
    strokes.map((stroke) => ({ stroke, role }));
  const ofParts = parts
    .flatMap(({ geometry, copies }) => [geometry, ...copies])
    .flatMap((geometry) => [
      all('part', [geometry.outline]),
      all('hole', geometry.holes),
      geometry.marks.map((stroke): DrawnShape => ({ stroke, role: isSlit(stroke, geometry) ? 'slit' : 'mark' })),
    ]);
  return [...ofParts, all('loose', loose), all('nothing', ignored)].flat();
}

export class ShapeFinder {
  private readonly index: BoxIndex<DrawnShape>;

  constructor(shapes: DrawnShape[]) {
    this.index = new BoxIndex(shapes, ({ stroke }) => pathBox(stroke));
  }

  /** The nearest line within `reach`, with those that continue it, or else the smallest shape around the point. */
  at(point: Point, reach: number): DrawnShape[] {
    const near = this.index.near(boxAt(point), reach);
    const away = ({ stroke }: DrawnShape): number => distanceToStroke(point, stroke);
    const lines = near.filter((shape) => away(shape) <= reach);
    if (lines.length > 0)
      return clusters([highest(lines, (shape) => -away(shape))], (shape) => this.continuing(shape))[0];
    const around = near
      .filter(({ stroke }) => stroke.closed)
      .map((shape) => ({ shape, contour: new Contour(shape.stroke) }))
      .filter(({ contour }) => contour.side(point, 0) === 'inside');
    return around.length > 0 ? [highest(around, ({ contour }) => -contour.area).shape] : [];
  }

  within(box: Box): DrawnShape[] {
    return this.index.near(box, 0).filter(({ stroke }) => boxHolds(box, pathBox(stroke)));
  }

  private continuing({ stroke, role }: DrawnShape): DrawnShape[] {
    const follows = (other: DrawnShape, end: Point): boolean =>
      other.role === role &&
      other.stroke.layer === stroke.layer &&
      !other.stroke.closed &&
      endsOf(other.stroke).some((its) => distance(its, end) <= JOIN);
    const ends = stroke.closed ? [] : endsOf(stroke);
    return ends.flatMap((end) => this.index.near(boxAt(end), JOIN).filter((other) => follows(other, end)));
  }
}
