import { describe, expect, test } from 'vitest';
import { roleFromName } from '../../src-core/drawing/layers/layer-names';
import {
  block,
  circle,
  corners,
  dxf,
  entity,
  fixed,
  insert,
  line,
  looseLines,
  on,
  polyline,
  problems,
  read,
  rectangle,
  rows,
  sizeOf,
  text,
} from './drawings';

const PLATE = [rectangle(0, 0, 100, 50), circle(20, 20, 5)];
const roles = ({ layers }) => Object.fromEntries(layers.map(({ name, role }) => [name, role]));

describe('equal parts', () => {
  const ell = polyline([
    [0, 0],
    [60, 0],
    [60, 10],
    [10, 10],
    [10, 30],
    [0, 30],
  ]);
  const blocks = [
    block('L', ell),
    block('P', ...PLATE),
    block('D', circle(0, 0, 30), circle(10, 0, 2), circle(0, 15, 2)),
  ];

  test.each([
    ['turned copies are one row', [insert('L', 0, 0), insert('L', 200, 0, 50, 33)], [2]],
    ['so are turned discs with holes', [insert('D', 0, 0), insert('D', 200, 0, 50, 33)], [2]],
    ['a mirror image is not', [insert('L', 0, 0), insert('L', 200, 0, 41, -1)], [1, 1]],
    ['unless it is symmetric', [PLATE[0], ...looseLines(corners(200, 0, 50, 100).reverse())], [2]],
    ['a hole elsewhere is not', [...PLATE, rectangle(200, 0, 100, 50), circle(220.05, 20, 5)], [1, 1]],
    [
      'nor a different mark',
      [insert('P', 0, 0), insert('P', 200, 0), on('Bend', line(50, 0, 50, 50), line(260, 0, 260, 50))],
      [1, 1],
    ],
  ])('%s', (_, entities, quantities) => {
    expect(read(dxf(entities, { blocks })).parts.map(({ quantity }) => quantity)).toEqual(quantities);
  });
});

test('a part in a hole is its own part, and takes its own marks', () => {
  const drawing = read(
    dxf([rectangle(0, 0, 120, 120), circle(60, 60, 50), circle(60, 60, 44), on('Etch', line(50, 60, 70, 60))]),
  );
  expect(drawing.parts.map(({ name, geometry }) => [name, geometry.holes.length, geometry.marks.length])).toEqual([
    ['plate-1', 1, 0],
    ['plate-2', 0, 1],
  ]);
  expect(drawing.needsReview).toBe(false);
});

describe('layers', () => {
  test.each([
    [
      'mark',
      'BEND,IV_BEND_DOWN,SHEETMETAL_BEND_LINES_UP,UP_CENTERLINES,Biegelinie,Gravure,Pliage,Gięcie,Гравировка,折弯线,Pocket 3mm,Kiss-Cut',
    ],
    [
      'ignore',
      'Defpoints,BEND_EXTENT,IV_TANGENT,Hidden (ISO),Bemaßung,Title Block,CENTERLINES,No cut,SHEET,Размеры,Dimensions',
    ],
    ['cut', 'OUTER_PROFILES,IV_INTERIOR_PROFILES,Edge.Cuts,Through Hole,Cut text,Découpe,Visible (ANSI)'],
    [null, '0,Layer 1,Bookmark,Textile,Frame,Sheet 1,Centerpiece,constructor'],
  ])('%s by name', (role, names) => {
    for (const name of names.split(',')) expect([name, roleFromName(name)]).toEqual([name, role]);
  });

  test('marks and texts travel with their part, and the operator can overrule the guess', () => {
    const marks = on('Pocket', circle(70, 20, 5), circle(70, 20, 5), circle(100, 25, 4), line(50, -10, 50, 60));
    const file = dxf([
      ...PLATE,
      marks,
      entity('MTEXT', 10, 30, 20, 40, 40, 3, 1, '{\\fArial|b0;A-1}\\P%%c5'),
      text(500, 0, 'elsewhere'),
    ]);
    const [{ geometry }] = read(file).parts;
    expect(geometry.marks.map(sizeOf)).toEqual([
      [10, 10],
      [8, 8],
      [0, 50],
    ]);
    expect(geometry.texts.map((mark) => mark.text)).toEqual(['A-1', 'Ø5']);
    expect(read(file).needsReview).toBe(false);
    expect(read(file, { layerRoles: { POCKET: 'ignore' } })).toMatchObject({
      parts: [{ geometry: { marks: [] } }],
      layers: [{ guessed: true }, { name: 'Pocket', role: 'ignore', guessed: false, entities: 4 }],
    });
  });

  test('dashed lines leave the cut layer, and centre marks are left out', () => {
    const drawing = read(
      dxf([...PLATE, line(50, 0, 50, 50, 6, 'CENTERX2'), line(12, 20, 28, 20), line(20, 12, 20, 28)]),
    );
    expect(roles(drawing)).toEqual({ 0: 'cut', '0-DASHED': 'mark' });
    expect(drawing.parts[0].geometry.marks.map((mark) => mark.layer)).toEqual(['0-DASHED']);
    expect(drawing.needsReview).toBe(false);
  });

  test('a drawing that is all on a mark layer still gives its part', () => {
    const drawing = read(dxf([on('Engrave', ...PLATE)]));
    expect([rows(drawing), problems(drawing)]).toEqual([[[1, 1, 4921]], ['layer']]);
  });

  test('holes inside an outline on an ignored layer are not parts in silence', () => {
    const file = dxf([on('Border', PLATE[0]), PLATE[1]]);
    expect(read(file).needsReview).toBe(true);
    expect(rows(fixed(file, 'layer'))).toEqual([[1, 1, 4921]]);
  });

  test('closed outlines on a layer ignored by name are not lost in silence', () => {
    const file = dxf([...PLATE, on('Reference plate', rectangle(200, 0, 40, 40))]);
    expect(problems(read(file))).toEqual(['layer']);
    expect(fixed(file, 'layer').parts).toHaveLength(2);
  });

  test('a garment pattern is cut on layer 1, in its own unit, size by size', () => {
    const piece = (size, width) =>
      block(
        size,
        on('1', rectangle(0, 0, width, 10), text(1, 1, 'Piece Name: Cuff'), text(1, 2, `Size: ${size}`)),
        on('8', circle(5, 5, 1)),
        on('84', rectangle(0, 0, width, 10)),
      );
    const drawing = read(
      dxf([insert('S', 0, 0), insert('M', 0, 0), text(0, 0, 'Units: ENGLISH')], {
        units: 0,
        blocks: [piece('S', 10), piece('M', 20)],
      }),
    );
    expect(
      drawing.parts.map(({ name, geometry }) => [
        name,
        ...sizeOf(geometry.outline),
        geometry.holes.length,
        geometry.marks.length,
      ]),
    ).toEqual([
      ['Cuff S', 254, 254, 0, 1],
      ['Cuff M', 508, 254, 0, 1],
    ]);
  });
});

describe('borders', () => {
  const frames = [rectangle(-60, -110, 400, 280), ...looseLines(corners(-50, -100, 380, 260))];
  const titleBlock = [
    line(180, -100, 180, -70),
    line(180, -70, 330, -70),
    line(180, -85, 330, -85),
    circle(300, -92, 4),
    text(185, -80, 'Bracket'),
    text(185, -95, 'Scale 1:1'),
  ];
  const table = [
    rectangle(150, 80, 80, 30),
    line(190, 80, 190, 110),
    line(150, 90, 230, 90),
    line(150, 100, 230, 100),
    ...[82, 92, 102].map((y) => text(152, y, 'A1')),
  ];

  test('frames, title block and table are left out, and can be brought back', () => {
    const file = dxf([...frames, ...titleBlock, ...table, ...PLATE]);
    expect([rows(read(file)), problems(read(file))]).toEqual([[[1, 1, 4921]], ['border', 'border']]);
    expect(fixed(file, 'border').parts.length).toBeGreaterThan(1);
  });

  test('a bare page outline is kept, and dropped in one click', () => {
    const file = dxf([rectangle(-10, -10, 297, 210), ...PLATE]);
    expect(problems(read(file))).toEqual(['border', 'island']);
    expect(problems(fixed(file, 'border'))).toEqual([]);
    expect(rows(fixed(file, 'border'))).toEqual([[1, 1, 4921]]);
  });

  test('a labelled panel with bend lines, and a picture frame, are parts', () => {
    const panel = [
      rectangle(0, 0, 300, 200),
      circle(150, 100, 5),
      line(0, 20, 300, 20),
      line(20, 0, 20, 200),
      text(30, 22, 'UP 90'),
      text(22, 90, 'UP 90'),
    ];
    expect(rows(read(dxf(panel)))).toEqual([[1, 1, 59921]]);
    expect(read(dxf([rectangle(0, 0, 300, 200), rectangle(10, 10, 280, 180)]))).toMatchObject({
      parts: [{ quantity: 1 }],
      warnings: [],
    });
  });
});

describe('units', () => {
  test.each([
    [1, {}, 'in', 2540, false],
    [5, {}, 'cm', 1000, false],
    [6, {}, 'm', 100000, true],
    [0, {}, null, 100, false],
    [0, { defaultUnit: 'in' }, null, 2540, false],
    [4, { defaultUnit: 'in' }, 'mm', 100, false],
    [1, { unit: 'mm' }, 'in', 100, false],
  ])('header %d with %o', (units, options, statedUnit, width, needsReview) => {
    const drawing = read(dxf([PLATE[0], circle(20, 20, 1)], { units }), options);
    expect(drawing).toMatchObject({ statedUnit, needsReview });
    expect(sizeOf(drawing.parts[0].geometry.outline)[0]).toBe(width);
  });

  test.each([
    [1, 153, /3886 × 3886 mm/, 153],
    [0, 4, /4 × 4 mm/, 101.6],
    [0, 40, /states no unit/, 1016],
  ])('header %d and a side of %d shows the size and offers the other unit', (units, side, message, mended) => {
    const file = dxf([rectangle(0, 0, side, side)], { units });
    expect(read(file).warnings[0].message).toMatch(message);
    expect(sizeOf(fixed(file, 'units').parts[0].geometry.outline)[0]).toBe(mended);
  });
});
