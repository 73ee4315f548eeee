// Turns any curve into few lines and arcs: samples it finely, then covers the samples with the longest fits.
import { arcOfBulge } from '../geometry/arc';
import { circlePath, type Path, type Vertex } from '../geometry/path';
import { direction, distance, distanceToSegment, type Point, turn } from '../geometry/point';
import { createSpan, distanceToSpan } from '../geometry/span';
import { MAX_SPANS, Refusal } from './limits';
import { FIT, SAME_POINT } from './tolerance';

export interface ParametricCurve {
  at(t: number): Point;
  /** Rising parameters from start to end. The curve is smooth between them. */
  breaks: number[];
}

interface Sample extends Point {
  t: number;
}

const SAMPLING = FIT / 4;
const MAX_HALVINGS = 12;
/** Radians. A sharper change of direction is a corner, and a fit may turn by no more where it joins the next. */
const KINK = 0.02;

export function fitArcs(curve: ParametricCurve): Path {
  const runs = smoothRuns(curve);
  const circle = runs.length === 1 ? asCircle(runs[0]) : null;
  if (circle) return circle;
  const vertices = runs.flatMap((run) => fitRun(curve, run));
  const { x, y } = curve.at(curve.breaks[curve.breaks.length - 1]);
  vertices.push({ x, y, bulge: 0 });
  return { vertices, closed: false };
}

/** Samples from corner to corner. */
function smoothRuns(curve: ParametricCurve): Sample[][] {
  let samples = 0;
  const sampleAt = (t: number): Sample => {
    if (++samples > MAX_SPANS) throw new Refusal('one of its curves is too long to follow. Check its units and scale.');
    const { x, y } = curve.at(t);
    return { x, y, t };
  };
  const runs = [[sampleAt(curve.breaks[0])]];
  for (const t of curve.breaks.slice(1)) {
    const run = runs[runs.length - 1];
    const start = run[run.length - 1];
    const added: Sample[] = [];
    const refine = (from: Sample, to: Sample, depth: number): void => {
      const middle = sampleAt((from.t + to.t) / 2);
      const strays = (point: Point): boolean => distanceToSegment(point, from, to) > SAMPLING;
      // The middle of an S-bend lies on its chord, so a second point is tried.
      const flat = depth >= 2 && !strays(middle) && !strays(curve.at(0.8 * from.t + 0.2 * to.t));
      if (flat || depth === MAX_HALVINGS) return void added.push(to);
      refine(from, middle, depth + 1);
      refine(middle, to, depth + 1);
    };
    refine(start, sampleAt(t), 0);
    const before = run.at(-2);
    const bend = before ? angleBetween(tangent(curve, start, before), tangent(curve, start, added[0])) : 0;
    if (Math.abs(bend) > KINK) runs.push([start]);
    for (const sample of added) runs[runs.length - 1].push(sample);
  }
  return runs;
}

/** The direction of travel at a sample, on the side of its neighbour. */
function tangent(curve: ParametricCurve, sample: Sample, neighbour: Sample): number {
  const near = curve.at(sample.t + (neighbour.t - sample.t) / 100);
  return neighbour.t > sample.t ? direction(sample, near) : direction(near, sample);
}

function angleBetween(from: number, to: number): number {
  return to - from - 2 * Math.PI * Math.round((to - from) / (2 * Math.PI));
}

function bulgeThrough(from: Point, through: Point, to: Point): number {
  return Math.tan(angleBetween(direction(from, through), direction(through, to)) / 2);
}

function asCircle(samples: Sample[]): Path | null {
  if (distance(samples[0], samples[samples.length - 1]) > SAME_POINT) return null;
  const [a, b, c] = [0, 1, 2].map((third) => samples[Math.floor((third * samples.length) / 3)]);
  if (turn(a, b, c) === 0) return null;
  const { centre, radius } = arcOfBulge(a, c, bulgeThrough(a, b, c));
  const round = samples.every((sample) => Math.abs(distance(sample, centre) - radius) <= FIT / 2);
  return round && distance(a, b) > radius / 2 ? circlePath(centre, radius) : null;
}

/** Every vertex of the run but its last. */
function fitRun(curve: ParametricCurve, run: Sample[]): Vertex[] {
  const vertices: Vertex[] = [];
  for (let start = 0; start < run.length - 1;) {
    let best: Vertex[] = [{ x: run[start].x, y: run[start].y, bulge: 0 }];
    let [good, bad] = [start + 1, run.length];
    // The reach doubles until a fit fails, and then halves.
    while (bad - good > 1) {
      const end = bad === run.length ? Math.min(bad - 1, start + 4 * (good - start)) : (good + bad) >> 1;
      const fit = fitStretch(curve, run.slice(start, end + 1));
      if (fit) [best, good] = [fit, end];
      else bad = end;
    }
    vertices.push(...best);
    start = good;
  }
  return vertices;
}

/** A line, an arc or a pair of tangent arcs, whichever first follows the samples. */
function fitStretch(curve: ParametricCurve, samples: Sample[]): Vertex[] | null {
  const [from, to] = [samples[0], samples[samples.length - 1]];
  const chord = direction(from, to);
  const leaving = angleBetween(tangent(curve, from, samples[1]), chord);
  const arriving = angleBetween(chord, tangent(curve, to, samples[samples.length - 2]));
  const single = (bulge: number): Vertex[] | null => {
    const half = 2 * Math.atan(bulge);
    const smooth = Math.max(Math.abs(leaving - half), Math.abs(arriving - half)) < KINK;
    return smooth ? [{ x: from.x, y: from.y, bulge }] : null;
  };
  const straight = samples.every((sample) => distanceToSegment(sample, from, to) < FIT / 4);
  if (straight) return [{ x: from.x, y: from.y, bulge: 0 }];
  const arc = single(bulgeThrough(from, samples[samples.length >> 1], to));
  if (arc && follows(arc, samples)) return arc;
  const pair = biarc(from, to, leaving, arriving);
  return follows(pair, samples) ? pair : null;
}

/** Two arcs with equal chords that leave and arrive at these angles to the line between the ends. */
function biarc(from: Point, to: Point, leaving: number, arriving: number): Vertex[] {
  const lean = (leaving + arriving) / 4;
  const rise = Math.tan(lean) / 2;
  const x = (from.x + to.x) / 2 + (to.y - from.y) * rise;
  const y = (from.y + to.y) / 2 - (to.x - from.x) * rise;
  return [
    { x: from.x, y: from.y, bulge: Math.tan((leaving - lean) / 2) },
    { x, y, bulge: Math.tan((arriving - lean) / 2) },
  ];
}

function follows(fit: Vertex[], samples: Sample[]): boolean {
  if (!fit.every(({ bulge }) => Math.abs(bulge) <= 1)) return false;
  const { x, y } = samples[samples.length - 1];
  const spans = fit.map((from, i) => createSpan(from, fit[i + 1] ?? { x, y, bulge: 0 }, from.bulge));
  const near = (point: Point, within: number): boolean => spans.some((span) => distanceToSpan(point, span) <= within);
  return samples.every((sample, i) => {
    const before = samples[Math.max(0, i - 1)];
    return near(sample, FIT) && near({ x: (before.x + sample.x) / 2, y: (before.y + sample.y) / 2 }, FIT + SAMPLING);
  });
}
