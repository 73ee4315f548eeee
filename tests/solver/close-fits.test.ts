// Jobs that fit one sheet with 0.2 mm to spare, by construction.
import { expect, test } from 'vitest';
import { circlePath } from '../../src-core/geometry/path';
import { discGeometry, plainGeometry, rectangleGeometry } from '../../src-core/job/part';
import { frame, jobOf, nestVerified, sheet } from './jobs';

const SPARE = 0.2;
const spacing = 5;
const gap = spacing + SPARE;

function sheetsTaken(parts: Parameters<typeof jobOf>[0], length: number, width: number) {
  const { sheets, unplaced } = nestVerified(jobOf(parts, [sheet(length + SPARE, width + SPARE)], { spacing }), {
    work: 20,
  });
  expect(unplaced).toBe(0);
  return sheets;
}

test.each([70, 800])('a disc goes in a hole of %d, and one that is too large does not', (hole) => {
  const side = 1.2 * hole;
  const withDisc = (diameter: number) => sheetsTaken([[frame(side, hole)], [discGeometry(diameter)]], side, side);
  expect([withDisc(hole - 2 * gap), withDisc(hole - 2 * spacing + SPARE)]).toEqual([1, 2]);
});

test('flanges go in flanges', () => {
  const circle = (radius: number) => circlePath({ x: 0, y: 0 }, radius);
  const radii = [0, 1, 2, 3, 4].map((k) => 400 - k * (50 + gap));
  const flanges = radii.map((radius): [ReturnType<typeof plainGeometry>] => [
    plainGeometry(circle(radius), [circle(radius - 50)]),
  ]);
  expect(sheetsTaken(flanges, 800, 800)).toBe(1);
});

test('curved ribs stack', () => {
  const [chord, thickness, bulge] = [520, 44, 0.22];
  const vertices = [
    { x: 0, y: 0, bulge: 0 },
    { x: thickness, y: 0, bulge },
    { x: thickness, y: chord, bulge: 0 },
    { x: 0, y: chord, bulge: -bulge },
  ];
  const pitch = thickness + gap / Math.cos(2 * Math.atan(bulge));
  const length = 15 * pitch + thickness + (bulge * chord) / 2;
  expect(sheetsTaken([[plainGeometry({ vertices, closed: true }), 16]], length, chord)).toBe(1);
});

test.each([
  [23, 22, 16, 5, 3],
  [42, 86, 82, 15, 11],
  [52, 43, 26, 7, 3],
])('%d equal plates are loaded lying and standing', (count, across, up, a, b) => {
  const size = (cells: number) => 12.3 * cells - spacing;
  expect(sheetsTaken([[rectangleGeometry(size(a), size(b)), count]], size(across), size(up))).toBe(1);
});
