import { type Box, boxAround, growBox } from '../geometry/box';
import { boxSearch } from '../geometry/box-search';
import type { Path } from '../geometry/path';
import { distance } from '../geometry/point';
import { type Span, spanDistance } from '../geometry/span';
import { spansOf } from './contours';

/** The lines and arcs of many paths, for exact questions of clearance. */
export class SpanIndex {
  private readonly spans: { span: Span; box: Box; path: number }[];
  private readonly search: ReturnType<typeof boxSearch>;

  constructor(paths: readonly Path[]) {
    this.spans = paths.flatMap((one, path) => spansOf(one).map((span) => ({ span, box: roughBox(span), path })));
    this.search = boxSearch(this.spans);
  }

  /** Whether `span` keeps `gap` from every path whose index `counts`. */
  isClear(span: Span, gap: number, counts: (path: number) => boolean = () => true): boolean {
    return this.near(span, gap).every((other) => !counts(other.path) || spanDistance(span, other.span) >= gap);
  }

  /** Includes every span within `gap`, each with the index of its path. */
  near(span: Span, gap: number): { span: Span; path: number }[] {
    return this.search(roughBox(span), gap).map((i) => this.spans[i]);
  }
}

/** An arc lies within its height of its chord. */
function roughBox({ from, to, arc }: Span): Box {
  const box = boxAround([from, to]);
  return arc ? growBox(box, (Math.tan(Math.abs(arc.sweep) / 4) * distance(from, to)) / 2) : box;
}
