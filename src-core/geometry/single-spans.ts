import { forEachSpan, type Path } from './path';
import { createSpan, type Span } from './span';

/** Each line and arc as an open path of its own. */
export function singleSpans(path: Path): Path[] {
  const spans: Path[] = [];
  forEachSpan(path, (from, to) => spans.push({ vertices: [from, to], closed: false }));
  return spans;
}

export function firstSpan({ vertices: [from, to] }: Path): Span {
  return createSpan(from, to, from.bulge);
}
