// Finds dimensions that were exploded into plain lines: a figure that gives the distance between two lines beside it.
import { boxAround, boxAt, boxCentre, boxHolds, growBox } from '../../geometry/box';
import { pathBox } from '../../geometry/path';
import { distance, type Point } from '../../geometry/point';
import type { TextMark } from '../../job/part';
import { BoxIndex } from '../box-index';
import { endsOf, isCircle, isStraightLine } from '../outlines/piece';
import type { Curve, Sketch } from '../sketch';
import { JOIN } from '../tolerance';

const FIGURE = /^[Ø⌀]?\s*(\d+(?:[.,](\d+))?)\s*(?:mm|in|")?$/i;
// In text heights.
const FIGURE_TO_LINE = 3;
const MOST_OVERSHOOT = 3;
const ARROW_LENGTH = 2;
const ARROW_HALF_WIDTH = 0.75;
/** A figure in a busier place is not followed up. */
const MOST_LINES = 40;

/** A line's own coordinates: along it from its start, and across it. */
type Axes = (point: Point) => { along: number; across: number };

function axesOf({ stroke }: Curve): Axes {
  const [from, to] = endsOf(stroke);
  const length = distance(from, to);
  const [cos, sin] = [(to.x - from.x) / length, (to.y - from.y) / length];
  return ({ x, y }) => ({
    along: (x - from.x) * cos + (y - from.y) * sin,
    across: (y - from.y) * cos - (x - from.x) * sin,
  });
}

/** The sketch with the lines, arrows and figures of such dimensions marked as annotation. */
export function withDimensionsFound(sketch: Sketch, mmPerUnit: number): Sketch {
  const figures = sketch.labels.filter(({ mark, annotation }) => !annotation && FIGURE.test(mark.text));
  if (figures.length === 0) return sketch;
  const finder = new DimensionFinder(sketch.curves, mmPerUnit);
  const outermost = new Set(figures.filter(({ mark }) => finder.follow(mark)));
  // An inner dimension shares its extension lines with one further out, which must be found first.
  const measuring = new Set(figures.filter((label) => outermost.has(label) || finder.follow(label.mark)));
  return {
    curves: sketch.curves.map((curve) => (finder.found.has(curve) ? { ...curve, annotation: true } : curve)),
    labels: sketch.labels.map((label) => (measuring.has(label) ? { ...label, annotation: true } : label)),
  };
}

class DimensionFinder {
  readonly found = new Set<Curve>();
  private readonly curves: BoxIndex<Curve>;

  constructor(
    curves: Curve[],
    private readonly mmPerUnit: number,
  ) {
    this.curves = new BoxIndex(curves, ({ stroke }) => pathBox(stroke));
  }

  /** Whether the figure belongs to a dimension. */
  follow(figure: TextMark): boolean {
    const [, digits, decimals = ''] = FIGURE.exec(figure.text) ?? [];
    const value = Number(digits.replace(',', '.'));
    const measures = (length: number): boolean =>
      [this.mmPerUnit, 1, 25.4].some((mm) => Math.abs(length / mm - value) <= 0.51 * 10 ** -decimals.length);
    const near = this.linesNear([figure], (FIGURE_TO_LINE + figure.text.length) * figure.height);
    return near.length <= MOST_LINES && near.some((line) => this.followLine(line, figure, value, measures));
  }

  private followLine(line: Curve, figure: TextMark, value: number, measures: (length: number) => boolean): boolean {
    const axes = axesOf(line);
    const { height } = figure;
    const at = axes(figure);
    if (!(Math.abs(at.across) <= FIGURE_TO_LINE * height)) return false;
    const [from, to] = endsOf(line.stroke);
    const length = distance(from, to);
    const pointAlong = (along: number): Point => ({
      x: from.x + ((to.x - from.x) * along) / length,
      y: from.y + ((to.y - from.y) * along) / length,
    });
    // The figure may interrupt the line, so the search goes on past its ends.
    const beyond = Math.min(length + (figure.text.length + FIGURE_TO_LINE) * height, value * 25.4);
    const beside = this.linesNear([pointAlong(-beyond), pointAlong(length + beyond)], JOIN);
    const extensions = beside
      .filter((other) => this.isExtension(other, axes, height))
      .map((curve) => ({ curve, along: axes(curve.stroke.vertices[0]).along }))
      .slice(0, MOST_LINES);
    const slack = (figure.text.length + FIGURE_TO_LINE) * height;
    for (const first of extensions.filter(({ along }) => along < at.along + slack)) {
      const second = extensions.find(
        ({ along }) => along > Math.max(first.along + JOIN, at.along - slack) && measures(along - first.along),
      );
      if (!second) continue;
      const inLine = beside.filter(({ stroke }) => {
        const [a, b] = endsOf(stroke).map(axes);
        const between =
          Math.max(a.along, b.along) > first.along - JOIN && Math.min(a.along, b.along) < second.along + JOIN;
        return between && Math.abs(a.across) < JOIN && Math.abs(b.across) < JOIN;
      });
      const atExtension = (end: Point): boolean =>
        extensions.some(({ along }) => Math.abs(axes(end).along - along) <= JOIN);
      // Centre lines overshoot the edge of a part just as extension lines do a dimension line.
      const isEdge = (curve: Curve): boolean =>
        endsOf(curve.stroke).some((end) => !atExtension(end) && this.isCorner(end, curve));
      if (inLine.some(isEdge)) return false;
      const arrows = [first, second].flatMap(({ along }) => this.arrowsAt(pointAlong(along), axes, height));
      for (const curve of [first.curve, second.curve, ...inLine, ...arrows]) this.found.add(curve);
      return true;
    }
    return false;
  }

  /** It crosses the dimension line squarely, and ends in the open just beyond. The edge of a part never does. */
  private isExtension(curve: Curve, axes: Axes, height: number): boolean {
    const ends = endsOf(curve.stroke);
    const [a, b] = ends.map(axes);
    if (Math.abs(a.along - b.along) > JOIN || a.across * b.across >= 0) return false;
    if (this.found.has(curve)) return true;
    const overshoot = Math.min(Math.abs(a.across), Math.abs(b.across));
    if (overshoot < JOIN || overshoot > MOST_OVERSHOOT * height) return false;
    return !this.isCorner(ends[Math.abs(a.across) < Math.abs(b.across) ? 0 : 1], curve);
  }

  /** Whether another curve leaves this end of a line in another direction. */
  private isCorner(end: Point, line: Curve): boolean {
    const axes = axesOf(line);
    const turnsAway = ({ stroke }: Curve): boolean =>
      endsOf(stroke).some((its) => distance(its, end) <= JOIN) &&
      stroke.vertices.some((vertex) => Math.abs(axes(vertex).across) > JOIN);
    return this.curves.near(boxAt(end), JOIN).some(turnsAway);
  }

  private arrowsAt(tip: Point, axes: Axes, height: number): Curve[] {
    const reach = growBox(boxAt(tip), ARROW_LENGTH * height);
    return this.curves
      .near(reach, 0)
      .filter(({ stroke }) => boxHolds(reach, pathBox(stroke)))
      .filter(({ stroke }) => !isCircle(stroke) || distance(boxCentre(pathBox(stroke)), tip) <= JOIN)
      .filter(({ stroke }) =>
        stroke.vertices.every((vertex) => Math.abs(axes(vertex).across) <= ARROW_HALF_WIDTH * height),
      );
  }

  private linesNear(points: Point[], reach: number): Curve[] {
    return this.curves.near(boxAround(points), reach).filter(({ stroke }) => isStraightLine(stroke));
  }
}
