// A part reduced to what a page can show, so that a drawing's size depends on the paper and not on the part.
import { boxCentre, boxHeight, boxWidth } from '../../../geometry/box';
import { type LabelSpot, labelSpot } from '../../../geometry/label-spot';
import { flattenPath, type Path, pathBox } from '../../../geometry/path';
import { distance, type Point } from '../../../geometry/point';
import type { Ring } from '../../../geometry/ring';
import type { PartGeometry } from '../../../job/part';

// Lengths are points on the page.
const CHORD_TOLERANCE = 0.08;
const SHORTEST_STEP = 0.3;
const SMALLEST_DRAWN = 1;
/** Holes packed closer than one to this many square points print as a blot. */
const AREA_PER_HOLE = 50;
const HOLES_ALWAYS_ALLOWED = 30;
const DOT_PITCH = 4;
const MOST_MARKS = 300;
/** Holes this near in size are drawn alike, so that a pattern is never half outlines and half dots. */
const SAME_SIZE = 1.05;
const MOST_HOLES_AVOIDED = 100;

/** In the part's own coordinates. */
export interface PrintedShape {
  /** The outline, and the holes that are drawn. */
  rings: Ring[];
  /** The middles of the other holes, thinned out where they are dense. */
  dots: Point[];
  thinned: boolean;
  marks: Point[][];
}

interface SizedPath {
  path: Path;
  centre: Point;
  size: number;
}

/** A part as it prints at any scale, given in points to the millimetre. */
class PartPrint {
  private readonly holes: SizedPath[];
  private readonly marks: SizedPath[];
  private readonly shapes = new Map<number, PrintedShape>();
  private readonly spots = new Map<number, LabelSpot>();

  constructor(private readonly geometry: PartGeometry) {
    this.holes = largestFirst(geometry.holes);
    this.marks = largestFirst(geometry.marks).slice(0, MOST_MARKS);
  }

  shapeAt(scale: number): PrintedShape {
    const shape = this.shapes.get(scale) ?? this.reduce(scale);
    this.shapes.set(scale, shape);
    return shape;
  }

  /** The roomiest place on the part, where holes under `smallestHole` millimetres count as material. */
  spot(smallestHole: number): LabelSpot {
    const avoided = this.holes.slice(0, MOST_HOLES_AVOIDED).filter(({ size }) => size >= smallestHole);
    const spot =
      this.spots.get(avoided.length) ??
      labelSpot({ outline: this.geometry.outline, holes: avoided.map(({ path }) => path) });
    this.spots.set(avoided.length, spot);
    return spot;
  }

  private reduce(scale: number): PrintedShape {
    const { outline } = this.geometry;
    const box = pathBox(outline);
    const allowed = HOLES_ALWAYS_ALLOWED + Math.floor((boxWidth(box) * boxHeight(box) * scale ** 2) / AREA_PER_HOLE);
    const smallest = Math.max(SMALLEST_DRAWN / scale, SAME_SIZE * (this.holes.at(allowed)?.size ?? 0));
    const drawn = this.holes.filter(({ size }) => size >= smallest);
    const dotted = this.holes.slice(drawn.length).map(({ centre }) => centre);
    const cell = (mm: number): number => Math.floor((mm * scale) / DOT_PITCH);
    const dots = [...new Map(dotted.map((dot) => [`${cell(dot.x)} ${cell(dot.y)}`, dot])).values()];
    const marks = this.marks.filter(({ size }) => size * scale >= SMALLEST_DRAWN);
    return {
      rings: [outline, ...drawn.map(({ path }) => path)].map((path) => visiblePoints(path, scale)),
      dots,
      thinned: dots.length < dotted.length,
      marks: marks.map(({ path }) => visiblePoints(path, scale)),
    };
  }
}

const prints = new WeakMap<PartGeometry, PartPrint>();

export function printOf(geometry: PartGeometry): PartPrint {
  const print = prints.get(geometry) ?? new PartPrint(geometry);
  prints.set(geometry, print);
  return print;
}

/** A closed path ends on its first point again. */
export function visiblePoints(path: Path, scale: number): Point[] {
  const points = flattenPath(path, CHORD_TOLERANCE / scale);
  const kept = points.slice(0, 1);
  for (const point of points) if (distance(point, kept[kept.length - 1]) * scale >= SHORTEST_STEP) kept.push(point);
  return [...kept, ...(path.closed ? points.slice(0, 1) : points.slice(-1))];
}

function largestFirst(paths: Path[]): SizedPath[] {
  const sized = paths.map((path) => {
    const box = pathBox(path);
    return { path, centre: boxCentre(box), size: Math.max(boxWidth(box), boxHeight(box)) };
  });
  return sized.sort((a, b) => b.size - a.size);
}
