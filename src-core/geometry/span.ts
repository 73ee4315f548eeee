// Exact measures on one line or arc. A position along a span is a fraction from 0 to 1.
import { type Arc, arcCovers, arcOfBulge, pointOnCircle } from './arc';
import { direction, distance, distanceToSegment, type Point } from './point';

export interface Span {
  from: Point;
  to: Point;
  arc: Arc | null;
}

/** Below this the rounding of an arc's huge radius outweighs its departure from the chord. */
const STRAIGHT_BULGE = 1e-8;

export function createSpan(from: Point, to: Point, bulge: number): Span {
  const curved = Math.abs(bulge) > STRAIGHT_BULGE && (from.x !== to.x || from.y !== to.y);
  return { from, to, arc: curved ? arcOfBulge(from, to, bulge) : null };
}

export function pointAt({ from, to, arc }: Span, fraction: number): Point {
  if (arc) return pointOnCircle(arc.centre, arc.radius, arc.start + arc.sweep * fraction);
  return { x: from.x + (to.x - from.x) * fraction, y: from.y + (to.y - from.y) * fraction };
}

export function distanceToSpan(point: Point, { from, to, arc }: Span): number {
  if (!arc) return distanceToSegment(point, from, to);
  if (arcCovers(arc, direction(arc.centre, point))) return Math.abs(distance(point, arc.centre) - arc.radius);
  return Math.min(distance(point, from), distance(point, to));
}

/** The least distance lies at an end, at a crossing, or on a normal that both spans share. */
export function spanDistance(a: Span, b: Span): number {
  if (b.arc && !a.arc) return spanDistance(b, a);
  const fractions = crossings(a, b, 0);
  if (a.arc) {
    const facing = b.arc ? direction(a.arc.centre, b.arc.centre) : direction(b.from, b.to) + Math.PI / 2;
    fractions.push(...eitherSide(a.arc, facing + Math.PI / 2, 0));
  }
  let least = Math.min(distanceToSpan(a.from, b), distanceToSpan(a.to, b));
  least = Math.min(least, distanceToSpan(b.from, a), distanceToSpan(b.to, a));
  for (const fraction of fractions) least = Math.min(least, distanceToSpan(pointAt(a, fraction), b));
  return least;
}

/** Includes every position where `span` comes within `reach` of `other`, or leaves that band again. */
export function bandCrossings(span: Span, other: Span, reach: number): number[] {
  return [
    ...crossings(span, other, reach),
    ...crossings(span, other, -reach),
    ...circleCrossings(span, other.from, reach),
    ...circleCrossings(span, other.to, reach),
  ];
}

/** Where `span` meets the whole line or circle of `other`, moved sideways by `offset`. */
export function crossings(span: Span, other: Span, offset: number): number[] {
  if (other.arc) return circleCrossings(span, other.arc.centre, Math.abs(other.arc.radius + offset));
  const { from, to } = other;
  const length = distance(from, to);
  const [normalX, normalY] = [(from.y - to.y) / length, (to.x - from.x) / length];
  const height = ({ x, y }: Point): number => (x - from.x) * normalX + (y - from.y) * normalY - offset;
  if (span.arc) return eitherSide(span.arc, Math.atan2(normalY, normalX), -height(span.arc.centre) / span.arc.radius);
  return onSpan([height(span.from) / (height(span.from) - height(span.to))]);
}

function circleCrossings({ from, to, arc }: Span, centre: Point, radius: number): number[] {
  if (arc) {
    const apart = distance(arc.centre, centre);
    const cosine = ((apart - radius) * (apart + radius) + arc.radius ** 2) / (2 * apart * arc.radius);
    return eitherSide(arc, direction(arc.centre, centre), cosine);
  }
  const length = distance(from, to);
  const along = ((centre.x - from.x) * (to.x - from.x) + (centre.y - from.y) * (to.y - from.y)) / length;
  const aside = ((centre.y - from.y) * (to.x - from.x) - (centre.x - from.x) * (to.y - from.y)) / length;
  const half = Math.sqrt((radius - aside) * (radius + aside));
  return onSpan([(along - half) / length, (along + half) / length]);
}

/** The positions on an arc whose angle from the direction `facing` has this cosine. */
function eitherSide(arc: Arc, facing: number, cosine: number): number[] {
  const spread = Math.acos(cosine);
  return onSpan([arcFraction(arc, facing - spread), arcFraction(arc, facing + spread)]);
}

export function arcFraction({ start, sweep }: Arc, radians: number): number {
  const turns = ((radians - start) * Math.sign(sweep)) / (2 * Math.PI);
  return ((turns - Math.floor(turns)) * 2 * Math.PI) / Math.abs(sweep);
}

/** Parallel lines and circles that miss each other give NaN, which this drops too. */
function onSpan(fractions: number[]): number[] {
  return fractions.filter((fraction) => fraction >= 0 && fraction <= 1);
}
