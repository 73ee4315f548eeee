// What the numbers in a drawing say about their own unit.
import { sumOf } from '../collections';
import { type Box, boxHeight, boxWidth } from '../geometry/box';
import { pathBox } from '../geometry/path';
import type { DrawnPart } from './drawing';
import { DRAWING_UNITS, type DrawingUnit } from './drawing-units';
import { boxSize } from './outlines/contour';
import type { UnitEvidence } from './reader';

export interface LikelierUnit {
  unit: DrawingUnit;
  /** A clause, as in "Inches are likelier: its holes are very small." */
  reason: string;
}

/** In the drawing's own numbers. */
interface Sizes {
  /** The sides of parts and holes, each once. */
  all: number[];
  /** The sides of parts. */
  sides: number[];
  /** From the smallest. */
  holes: number[];
  longest: number;
}

/** Sizes are written to three decimals or more. */
const ROUNDING = 0.0006;
/** Twelve feet. */
const LONGEST_INCHES = 144;
/** Few parts are shorter in millimetres. */
const SHORT = 30;
/** Few holes are smaller in millimetres. */
const TINY_HOLE = 1;
/** Few drawings in inches have no smaller hole, and fewer still are this long too. */
const HUGE_HOLE = 2.5;
const VERY_LONG_INCHES = 60;
/** The weight of signs at which to ask. A stated unit takes twice as much to be doubted. */
const ENOUGH = 2;
const MOST_SIZES = 200;

const isMultiple = (size: number, step: number, slack = ROUNDING): boolean =>
  Math.abs(size - step * Math.round(size / step)) <= slack;

export function likelierUnit(parts: DrawnPart[], read: DrawingUnit, evidence: UnitEvidence): LikelierUnit | null {
  if (parts.length === 0 || evidence.kind === 'inferred') return null;
  const sizes = sizesOf(parts, read.mm);
  if (read.name === 'in') return inMillimetres(sizes);
  if (read.name !== 'mm') return null;
  return inInches(sizes, evidence) ?? (evidence.kind === 'none' ? converted(sizes) : null);
}

function sizesOf(parts: DrawnPart[], mmPerUnit: number): Sizes {
  const some = parts.slice(0, MOST_SIZES);
  const outlines = some.map(({ geometry }) => pathBox(geometry.outline));
  const holes = some.flatMap(({ geometry }) => geometry.holes.slice(0, MOST_SIZES)).map(pathBox);
  const sidesOf = (boxes: Box[]): number[] => [
    ...new Set(
      boxes.flatMap((box) => [boxWidth(box), boxHeight(box)]).map((mm) => Number((mm / mmPerUnit).toFixed(4))),
    ),
  ];
  const sides = sidesOf(outlines);
  return {
    all: sidesOf(outlines.concat(holes)),
    sides,
    holes: holes.map((box) => boxSize(box) / mmPerUnit).sort((a, b) => a - b),
    longest: Math.max(...sides),
  };
}

/** Eighths, sixteenths or thirty-seconds, in a drawing whose sizes are mostly such fractions or rounder. */
function hasFractions({ all }: Sizes, finerThan: number): boolean {
  const onGrid = all.filter((size) => isMultiple(size, 1 / 32));
  return 2 * onGrid.length >= all.length && onGrid.some((size) => !isMultiple(size, finerThan));
}

function inInches(sizes: Sizes, evidence: UnitEvidence): LikelierUnit | null {
  const { holes, longest } = sizes;
  if (longest > LONGEST_INCHES) return null;
  const fine = hasFractions(sizes, 1 / 4);
  const signs: [holds: boolean, weight: number, reason: string][] = [
    [fine, 2, 'its sizes are in sixteenths or the like'],
    [holes.length > 0 && holes[holes.length >> 1] < TINY_HOLE, 2, 'its holes would be under a millimetre'],
    [!fine && hasFractions(sizes, 1 / 2), 1, 'its sizes are in quarters'],
    [evidence.kind === 'none' && evidence.imperial === true, 1, 'it has imperial settings'],
    [evidence.kind === 'none' && longest < SHORT, 1, 'it would be very small'],
  ];
  const found = signs.filter(([holds]) => holds);
  if (sumOf(found, ([, weight]) => weight) < (evidence.kind === 'stated' ? 2 * ENOUGH : ENOUGH)) return null;
  return { unit: DRAWING_UNITS.in, reason: found.map(([, , reason]) => reason).join(', and ') };
}

function inMillimetres(sizes: Sizes): LikelierUnit | null {
  const { holes, longest } = sizes;
  const likelier = longest > VERY_LONG_INCHES && holes[0] >= HUGE_HOLE && !hasFractions(sizes, 1 / 4);
  return likelier ? { unit: DRAWING_UNITS.mm, reason: 'even its smallest hole would be very large' } : null;
}

/** A drawing that was made in millimetres and written in another unit has sides that are round only once converted. */
function converted({ sides }: Sizes): LikelierUnit | null {
  if (sides.length < 2 || sides.some((side) => isMultiple(side, 0.01, ROUNDING / 4))) return null;
  const { px, pt } = DRAWING_UNITS;
  const unit = [px, pt, DRAWING_UNITS.in].find(({ mm }) =>
    sides.every((side) => isMultiple(side * mm, 1, 3 * ROUNDING * Math.max(1, mm / 3))),
  );
  return unit ? { unit, reason: 'its sides then come to whole millimetres' } : null;
}
