// A tile is what a row or grid repeats: one part, or a pair that share an edge.
import { highest, sumOf } from '../../../src-core/collections';
import { blockMembers, jointsAmong, withinBlockLimits } from '../../../src-core/cutting/blocks/blocks';
import { cuttingOf } from '../../../src-core/cutting/settings';
import { boxHeight, boxWidth, mergeBoxes } from '../../../src-core/geometry/box';
import { pathArea, pathLength } from '../../../src-core/geometry/path';
import { direction } from '../../../src-core/geometry/point';
import { normaliseDegrees, poseMapper } from '../../../src-core/geometry/pose';
import { gapsFor } from '../../../src-core/job/job';
import type { Placement } from '../../../src-core/job/layout';
import type { Part } from '../../../src-core/job/part';
import { angleAllowed } from '../../../src-core/job/verify/placed-part';
import { bodyOf } from '../closing/bodies';
import { freeTravel } from '../free-travel';
import type { Rating } from '../rating';
import { TUNING } from '../tuning';
import { pairsOf } from './pairs';

/** How a tile repeats along one axis. */
export interface Repeat {
  size: number;
  pitch: number;
  /** With the next tile. */
  shared: number;
  /** The share of this side of its box that it could share with any other tile. */
  flush: number;
}

export interface Tile {
  part: Part;
  /** With the corner of their box at the origin. */
  members: Placement[];
  /** Along x, then y. */
  repeats: [Repeat, Repeat];
  /** Between its members. */
  shared: number;
  /** Inside their outlines. */
  area: number;
  /** It only keeps room for its part, and places nothing. */
  standIn?: true;
}

/** In millimetres. */
const SAME_SIZE = 1e-4;

/** Empty for a part that makes no full enough grid. */
export function tilesOf(rating: Rating, part: Part, quantity: number): Tile[] {
  const tiles = squareAngles(rating, part).flatMap((rotation) => {
    const placement = { part: part.id, x: 0, y: 0, rotation, mirrored: false };
    const single = tileOf(rating, part, [placement]);
    const mayPair = quantity > 1 && angleAllowed(part.rotation, rotation + 180) && !isRectangle(single);
    const pairs = (mayPair ? pairsOf(rating, placement) : [])
      .map((members) => tileOf(rating, part, members))
      .filter((pair) => fitsLimits(rating, pair, 1, 1) && worthOf(pair) > worthOf(single));
    return pairs.length > 0 ? [highest(pairs, worthOf), single] : [single];
  });
  const isGood = (tile: Tile): boolean =>
    fullnessOf(tile) >= TUNING.tiles.leastFullness && worthOf(tile) > fullnessOf(tile);
  if (!tiles.some(isGood)) return [];
  const alike = (a: Tile, b: Tile): boolean =>
    a.members.length === b.members.length &&
    a.repeats.every(({ size }, axis) => Math.abs(size - b.repeats[axis].size) < SAME_SIZE);
  const ranked = tiles.sort((a, b) => worthOf(b) - worthOf(a));
  return ranked.filter((tile, i) => !ranked.slice(0, i).some((better) => alike(tile, better)));
}

export function extentOf({ size, pitch }: Repeat, count: number): number {
  return size + (count - 1) * pitch;
}

export function fitsLimits({ job }: Rating, { members, repeats }: Tile, columns: number, rows: number): boolean {
  const box = { minX: 0, minY: 0, maxX: extentOf(repeats[0], columns), maxY: extentOf(repeats[1], rows) };
  return withinBlockLimits(cuttingOf(job), members.length * columns * rows, box);
}

export function fullnessOf({ area, repeats: [x, y] }: Tile): number {
  return area / (Math.min(x.size, x.pitch) * Math.min(y.size, y.pitch));
}

function isRectangle({ area, repeats: [x, y] }: Tile): boolean {
  return area > (x.size - SAME_SIZE) * (y.size - SAME_SIZE);
}

function worthOf(tile: Tile): number {
  const { part, members, repeats, shared } = tile;
  const sharing = (2 * (shared + repeats[0].shared + repeats[1].shared)) / members.length;
  return fullnessOf(tile) + (TUNING.tiles.sharingWorth * sharing) / pathLength(part.geometry.outline);
}

/** The allowed angles that lay a long straight edge along x or y. Half turns give the same grids, and are left out. */
function squareAngles({ job }: Rating, part: Part): number[] {
  const [member] = blockMembers(job, [{ part: part.id, x: 0, y: 0, rotation: 0, mirrored: false }]);
  const longest = (member?.edges ?? []).toSorted((a, b) => b.length - a.length).slice(0, TUNING.tiles.squaredEdges);
  const angles = longest
    .flatMap(({ from, to }) => [0, 90, 180, 270].map((right) => right - (direction(from, to) * 180) / Math.PI))
    .map((degrees) => normaliseDegrees(Number(degrees.toFixed(9))))
    .filter((degrees) => angleAllowed(part.rotation, degrees))
    .sort((a, b) => a - b);
  return angles.filter((degrees, i) => !angles.slice(0, i).some((other) => (degrees - other + 1e-6) % 180 < 2e-6));
}

function tileOf(rating: Rating, part: Part, placements: Placement[]): Tile {
  const { kerf } = cuttingOf(rating.job);
  const spacing = Math.max(kerf, gapsFor(rating.job, part).spacing);
  const box = mergeBoxes(placements.map((one) => rating.boxOf(one)));
  const members = moved(placements, -box.minX, -box.minY);
  const sizes = [boxWidth(box), boxHeight(box)];
  const shared = sharedAmong(rating, members);
  const sharedAt = (axis: number, pitch: number): number => {
    const next = axis === 0 ? moved(members, pitch, 0) : moved(members, 0, pitch);
    return sharedAmong(rating, [...members, ...next]) - 2 * shared;
  };
  const [x, y] = sizes.map((size, axis): Repeat => {
    const length = sharedAt(axis, size + kerf);
    const joins = length > SAME_SIZE;
    return {
      size,
      pitch: size + (joins ? kerf : spacing),
      shared: joins ? length : 0,
      flush: length / sizes[1 - axis],
    };
  });
  // Tiles reach into each other's boxes along one axis at most, or diagonal neighbours could meet.
  const interlocked = [x, y].flatMap((repeat, axis): [Repeat, Repeat][] => {
    const pitch = closestPitch(rating, members, axis, repeat.size);
    const closer = { ...repeat, pitch, shared: pitch < repeat.size ? sharedAt(axis, pitch) : 0, flush: 0 };
    return closer.shared > SAME_SIZE ? [axis === 0 ? [closer, y] : [x, closer]] : [];
  });
  const area = members.length * Math.abs(pathArea(part.geometry.outline));
  const choices = [[x, y] as [Repeat, Repeat], ...interlocked];
  return highest(
    choices.map((repeats) => ({ part, members, repeats, shared, area })),
    worthOf,
  );
}

/** Where a copy stops, a kerf away, when it is pushed in along the axis. */
function closestPitch(rating: Rating, members: Placement[], axis: number, size: number): number {
  const { kerf } = cuttingOf(rating.job);
  const rotation = -90 * axis;
  const toFrame = poseMapper({ x: 0, y: 0, rotation, mirrored: false });
  const turned = members.map((one) => ({ ...one, ...toFrame(one), rotation: one.rotation + rotation }));
  const apart = size + 2 * kerf;
  const [own, ahead] = [turned, moved(turned, apart, 0)].map((placements) =>
    placements.map((one) => bodyOf(rating.job, rating.partOf(one), one, 0)),
  );
  const travel = Math.min(
    ...own.flatMap(({ ring, box }) => ahead.map((next) => freeTravel(ring, next.ring, kerf, box))),
  );
  return apart - travel;
}

function sharedAmong({ job }: Rating, placements: Placement[]): number {
  return sumOf(jointsAmong(blockMembers(job, placements), cuttingOf(job).kerf), ({ start, end }) => end - start);
}

export function moved(placements: Placement[], x: number, y: number): Placement[] {
  return placements.map((one) => ({ ...one, x: one.x + x, y: one.y + y }));
}
