import { distance, type Point } from '../../geometry/point';
import { createPiece, type Piece, reversePiece } from './piece';
import { PointGrid } from './point-grid';

interface Chains {
  /** Closed, and meeting nothing else. */
  rings: Piece[][];
  /** From one free end or branch to the next. */
  runs: Piece[][];
}

export interface FreeEnd {
  /** The number of the node, for `link`. */
  id: number;
  node: Point;
  piece: Piece;
}

const NONE = -1;
/** No more nodes than this fit within reach of one point. */
const CROWD = 8;

/**
 * Pieces welded together: ends within `reach` share one Point object, what shrinks to a point is dropped, and repeats
 * count once. End 2i is the start of piece i, and end 2i + 1 its finish.
 */
export class Web {
  readonly pieces: Piece[] = [];
  private readonly grid: PointGrid;
  private readonly degree: number[] = [];
  /** The ends at each node, as lists linked through `nextEnd`. */
  private readonly firstEnd: number[] = [];
  private readonly nextEnd: number[] = [];
  private readonly nodeOfEnd: number[] = [];

  /** `fixed` points do not move. */
  constructor(
    pieces: readonly Piece[],
    private readonly reach: number,
    fixed: readonly Point[] = [],
  ) {
    this.grid = new PointGrid(reach, fixed.length + 2 * pieces.length);
    for (const point of fixed) this.nodeAt(point);
    for (const piece of pieces) this.join(this.nodeAt(piece.from), this.nodeAt(piece.to), piece);
  }

  /** Joins two free ends with a piece that was never drawn. */
  link(from: FreeEnd, to: FreeEnd): void {
    this.join(from.id, to.id, { bulge: 0, style: from.piece.style, copies: 0 });
  }

  private join(start: number, finish: number, drawn: Pick<Piece, 'bulge' | 'style' | 'copies'>): void {
    if (start === finish) return;
    const piece = createPiece(
      this.grid.points[start],
      this.grid.points[finish],
      drawn.bulge,
      drawn.style,
      drawn.copies,
    );
    const twin = this.twinOf(piece, this.degree[start] < this.degree[finish] ? start : finish);
    if (twin) twin.copies += piece.copies;
    else {
      this.pieces.push(piece);
      this.attach(start);
      this.attach(finish);
    }
  }

  /** The nodes at which at least this many pieces meet. */
  nodes(least: number): Point[] {
    return this.grid.points.filter((_, node) => this.degree[node] >= least);
  }

  freeEnds(): FreeEnd[] {
    const ends: FreeEnd[] = [];
    this.degree.forEach((degree, node) => {
      if (degree === 1)
        ends.push({ id: node, node: this.grid.points[node], piece: this.pieces[this.firstEnd[node] >> 1] });
    });
    return ends;
  }

  /** Strings the pieces together wherever exactly two meet. */
  chains(): Chains {
    const { pieces, degree, firstEnd, nextEnd, nodeOfEnd } = this;
    const used = new Uint8Array(pieces.length);
    const follow = (start: number): Piece[] => {
      const chain: Piece[] = [];
      for (let end = start; !used[end >> 1];) {
        used[end >> 1] = 1;
        chain.push(end & 1 ? reversePiece(pieces[end >> 1]) : pieces[end >> 1]);
        const node = nodeOfEnd[end ^ 1];
        if (degree[node] !== 2) break;
        end = firstEnd[node] === (end ^ 1) ? nextEnd[end ^ 1] : firstEnd[node];
      }
      return chain;
    };
    const chains: Chains = { rings: [], runs: [] };
    nodeOfEnd.forEach((node, end) => degree[node] !== 2 && !used[end >> 1] && chains.runs.push(follow(end)));
    pieces.forEach((_, i) => !used[i] && chains.rings.push(follow(2 * i)));
    return chains;
  }

  private nodeAt(point: Point): number {
    const near = this.grid.near(point, CROWD);
    if (near.length > 0) return near[0];
    this.degree.push(0);
    this.firstEnd.push(NONE);
    return this.grid.add(point);
  }

  private attach(node: number): void {
    this.nextEnd.push(this.firstEnd[node]);
    this.firstEnd[node] = this.nodeOfEnd.push(node) - 1;
    this.degree[node]++;
  }

  private twinOf({ from, to, bulge }: Piece, node: number): Piece | null {
    for (let end = this.firstEnd[node]; end !== NONE; end = this.nextEnd[end]) {
      const other = this.pieces[end >> 1];
      const forward = other.from === from && other.to === to;
      if (!forward && !(other.from === to && other.to === from)) continue;
      if ((Math.abs(bulge - (forward ? other.bulge : -other.bulge)) * distance(from, to)) / 2 <= this.reach)
        return other;
    }
    return null;
  }
}
