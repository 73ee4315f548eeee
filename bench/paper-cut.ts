// Cuts the paths of a file on paper, with polygon booleans that the cutting stage does not use, and sees what comes off.
import { highest, sumOf } from '../src-core/collections';
import { difference, intersection, offset, type Region } from '../src-core/geometry/clipper';
import { indexContour } from '../src-core/geometry/contour';
import { flattenPath, type Path, pathLength, polygonPath } from '../src-core/geometry/path';
import { distance, type Point } from '../src-core/geometry/point';
import { counterClockwise, type Ring, ringArea, ringContains } from '../src-core/geometry/ring';
import type { Shape } from '../src-core/geometry/shape';

/** In millimetres. */
const CHORD = 0.002;
const SLACK = 0.01;
/** In square kerfs: what the corners of a part may keep of the junctions around it. */
const CORNER_AREA = 10;

/** `paths` are in cutting order. The closed ones are true size, and the open ones are common lines. */
export function paperCutFaults(paths: Path[], parts: Shape[], kerf: number): string[] {
  const slots = paths.map((path) => (path.closed ? [] : slotOf(path.vertices[0], path.vertices[1], kerf)));
  const contours = paths.filter(({ closed }) => closed).map((path) => counterClockwise(flattenPath(path, CHORD)));
  // A CIRCLE has no direction, so what a contour is follows from how many others are around it.
  const wound = contours.map((ring) => {
    const { core } = indexContour(polygonPath(ring));
    const around = contours.filter((other) => ringArea(other) > ringArea(ring) && ringContains(other, core));
    return around.length % 2 === 0 ? ring : ring.toReversed();
  });
  const freed = difference(wound, slots.flat());
  const faults = parts.flatMap((part, i) => {
    const outline = counterClockwise(flattenPath(part.outline, CHORD));
    const material = [outline, ...part.holes.map((hole) => counterClockwise(flattenPath(hole, CHORD)).reverse())];
    const tolerance = SLACK * sumOf([part.outline, ...part.holes], pathLength);
    if (areaOf(difference(material, freed)) > tolerance / 2) return `part ${i} is cut into`;
    const { core } = indexContour(part.outline);
    const around = freed.filter((ring) => ringArea(ring) > ringArea(outline) - tolerance && ringContains(ring, core));
    const piece = highest(around, (ring) => -ringArea(ring)) ?? [];
    const inPiece = freed.filter((ring) => ringArea(ring) < 0 && ringContains(piece, ring[0]));
    if (inPiece.length < part.holes.length) return `part ${i} lacks a hole`;
    return Math.abs(ringArea(piece) - ringArea(outline)) > tolerance + CORNER_AREA * kerf ** 2
      ? `part ${i} is oversize or not freed`
      : [];
  });
  return [...faults, ...orderFaults(paths, slots)];
}

function orderFaults(paths: Path[], slots: Region[]): string[] {
  const middles = paths.map((path) => {
    const [from, to] = flattenPath(path, CHORD);
    return { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  });
  let slotsSoFar: Region = [];
  for (const [i, path] of paths.entries()) {
    if (!path.closed) slotsSoFar = difference([...slotsSoFar, ...slots[i]], []);
    const enclosed = path.closed ? [flattenPath(path, CHORD)] : slotsSoFar.filter((ring) => ringArea(ring) < 0);
    const isLoose = (point: Point): boolean =>
      enclosed.some(
        (ring) => ringContains(ring, point) && areaOf(intersection([ring], dotAt(point))) > 0.99 * areaOf(dotAt(point)),
      );
    const late = middles.findIndex((middle, k) => k > i && isLoose(middle));
    if (late >= 0) return [`cut ${late} is in a piece that cut ${i} has made loose`];
  }
  return [];
}

function slotOf(from: Point, to: Point, kerf: number): Region {
  const thin = SLACK / 10 / distance(from, to);
  const aside = { x: (from.y - to.y) * thin, y: (to.x - from.x) * thin };
  const line: Ring = [from, to, { x: (from.x + to.x) / 2 + aside.x, y: (from.y + to.y) / 2 + aside.y }];
  return offset([line], kerf / 2 - SLACK / 2, kerf / 20);
}

function dotAt({ x, y }: Point): Region {
  return slotOf({ x, y }, { x: x + SLACK, y }, 4 * SLACK);
}

function areaOf(region: Region): number {
  return sumOf(region, (ring) => ringArea(ring));
}
