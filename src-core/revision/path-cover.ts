// Tells which lines of one drawing lie on those of another, however each is divided into spans.
import { boxAt } from '../geometry/box';
import { boxSearch } from '../geometry/box-search';
import { type Path, pathBox } from '../geometry/path';
import type { Point } from '../geometry/point';
import { firstSpan, singleSpans } from '../geometry/single-spans';
import { distanceToSpan, pointAt } from '../geometry/span';

/** Millimetres. Lines nearer than this are one line, written with other rounding. */
const SAME_LINE = 0.01;
const SAMPLE_FRACTIONS = [0, 0.25, 0.5, 0.75, 1];

export function samplePoints(singleSpan: Path): Point[] {
  const span = firstSpan(singleSpan);
  return SAMPLE_FRACTIONS.map((fraction) => pointAt(span, fraction));
}

/** Gives a test of whether a point lies on one of the paths. */
export function coverOf(paths: readonly Path[]): (point: Point) => boolean {
  const items = paths.flatMap(singleSpans).map((path) => ({ span: firstSpan(path), box: pathBox(path) }));
  const near = boxSearch(items);
  return (point) => near(boxAt(point), SAME_LINE).some((i) => distanceToSpan(point, items[i].span) <= SAME_LINE);
}

/** For each of `paths` that strays from `others`, the spans that do. */
export function spansOff(paths: readonly Path[], others: readonly Path[]): Path[][] {
  const covers = coverOf(others);
  return paths
    .map((path) => singleSpans(path).filter((span) => !samplePoints(span).every(covers)))
    .filter((spans) => spans.length > 0);
}
