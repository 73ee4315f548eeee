import { expect, test } from 'vitest';
import { Contour } from '../../src-core/drawing/outlines/contour';
import { readPartList } from '../../src-core/formats/part-list/read-part-list';
import { shapeArea } from '../../src-core/geometry/shape';
import { InputError } from '../../src-core/input-error';
import { Random } from '../../src-core/random';
import {
  arc,
  binaryDxf,
  block,
  circle,
  corners,
  dxf,
  entity,
  FLIPPED,
  groupsOf,
  insert,
  layer,
  line,
  looseLines,
  on,
  polyline,
  read,
  spline,
  text,
} from './drawings';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 250);
const ODD_VALUES = [
  '',
  '0',
  '-1',
  '1',
  '2',
  '50',
  '100',
  '1e-9',
  '1e4',
  '1e999',
  'NaN',
  '__proto__',
  'EOF',
  'ENDSEC',
  'BLOCK',
  'VERTEX',
  '"',
  '\0',
];
const GROUPS = groupsOf(
  [
    ...looseLines(corners(0, 0, 100, 50)),
    arc(20, 20, 5, 0, 180),
    line(15, 20, 25, 20),
    polyline([
      [40, 10, 0.5],
      [50, 10],
      [50, 20],
    ]),
    entity('ELLIPSE', 10, 70, 20, 30, 11, 8, 21, 0, 40, 0.5),
    spline(
      2,
      [0, 0, 0, 1, 2, 2, 2],
      [
        [200, 0],
        [240, 0, 2],
        [240, 40],
        [200, 0],
      ],
    ),
    entity('SPLINE', 70, 1, 11, 300, 21, 0, 11, 330, 21, 0, 11, 320, 21, 30),
    on('Bend', line(60, 0, 60, 50), text(5, 40, 'A')),
    insert('DOT', -10, 40, 70, 2, 44, 6, 41, 2, ...FLIPPED),
  ],
  { layers: [layer('Bend', 62, 3, 70, 0)], blocks: [block('DOT', circle(0, 0, 1))] },
);

function mutate(items, random, odd) {
  const mutated = [...items];
  for (let edits = 1 + random.below(3); edits > 0; edits--) {
    const at = random.below(mutated.length);
    const edit = random.below(10);
    if (edit === 0) mutated.splice(at, 1 + random.below(4));
    else if (edit === 1) mutated.splice(at, 0, ...mutated.slice(random.below(mutated.length)).slice(0, 12));
    else if (edit === 2 && random.below(4) === 0) mutated.length = at;
    else mutated[at | 1] = odd();
  }
  return mutated;
}

/** Null for a clean refusal. Any other exception fails the test. */
function attempt(run) {
  try {
    return run();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

function expectSound(drawing) {
  JSON.stringify(structuredClone(drawing), (key, value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) expect.fail(`${key} is ${value}`);
    return value;
  });
  if (drawing.parts.length === 0) expect(drawing.needsReview).toBe(true);
  for (const { geometry } of drawing.parts) {
    expect(shapeArea(geometry)).toBeGreaterThan(0);
    for (const stroke of [geometry.outline, ...geometry.holes]) expect(new Contour(stroke).knots(1)).toEqual([]);
  }
}

test.each([
  ['text', (random) => mutate(GROUPS, random, () => random.pick(ODD_VALUES)).join('\n')],
  ['binary', (random) => mutate(binaryDxf(GROUPS, 2), random, () => random.below(256))],
])('a mutated %s DXF gives sound parts or a refusal', (_, make) => {
  const random = new Random(1);
  const drawings = Array.from({ length: ROUNDS }, () => attempt(() => read(make(random)))).filter(Boolean);
  drawings.forEach(expectSound);
  expect(drawings.length).toBeGreaterThan(ROUNDS / 10);
});

test('scribbles on a grid give sound parts', () => {
  const random = new Random(2);
  const step = () => 10 * random.below(5) + random.pick([0, 0, 0, 0.03, 0.2]);
  const point = () => [step(), step()];
  const makers = [
    () => line(...point(), ...point()),
    () => looseLines(corners(...point(), 10 + step(), 10 + step())).flat(),
    () => circle(...point(), 5 + step() / 2),
    () => arc(...point(), 10, 90 * random.below(4), 90 * random.below(4)),
    () => polyline(Array.from({ length: 2 + random.below(4) }, () => [...point(), random.pick([0, 0, 1, -0.4])])),
  ];
  for (let round = 0; round < ROUNDS; round++) {
    const entities = Array.from({ length: 1 + random.below(7) }, () => random.pick(makers)());
    expectSound(
      read(dxf(entities), { closeGaps: random.pick([0, 1, 30]), sharedEdges: random.pick([undefined, 'split']) }),
    );
  }
});

test('a mutated part list gives sound rows or a refusal', () => {
  const random = new Random(3);
  const tokens = 'File;Length;Width;Qty;Thickness;Rotation\na.dxf;;;4;1,5;90\n;120,5;80;10;3;free\n'
    .split(/([;\n])/)
    .slice(1);
  for (let round = 0; round < ROUNDS; round++) {
    const file = `File${mutate(tokens, random, () => random.pick(ODD_VALUES)).join('')}`;
    for (const { source, quantity } of attempt(() => readPartList('list.csv', Buffer.from(file)))?.rows ?? []) {
      expect(Number.isInteger(quantity) && quantity > 0).toBe(true);
      expect(source.kind === 'file' ? source.file.length : source.length * source.width).toBeGreaterThan(0);
    }
  }
});
