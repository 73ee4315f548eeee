import { describe, expect, test } from 'vitest';
import { MAX_DXF_BYTES } from '../../src-core/drawing/limits';
import { importDrawing } from '../../src-core/drawing/import-drawing';
import { InputError } from '../../src-core/input-error';
import {
  binaryDxf,
  block,
  circle,
  corners,
  dxf,
  entity,
  groupsOf,
  insert,
  layer,
  line,
  on,
  problems,
  read,
  rectangle,
  rows,
  spline,
} from './drawings';

const PLATE = [rectangle(0, 0, 100, 50.5), circle(20, 20, 5)];
const plain = dxf(PLATE);
const vertices = corners(0, 0, 100, 50.5).flatMap(([x, y]) => entity('VERTEX', 10, x, 20, y));
const scrambled = corners(0, 0, 100, 50.5).map(([x, y], i, all) =>
  entity('LINE', 10, x, 11, all[(i + 1) % 4][0], 20, y, 21, all[(i + 1) % 4][1]),
);

describe('the same plate, however it is written', () => {
  test.each([
    ['CRLF', plain.replaceAll('\n', '\r\n')],
    ['CR', plain.replaceAll('\n', '\r')],
    ['a byte-order mark', `\uFEFF${plain}`],
    ['UTF-16', Buffer.from(`\uFEFF${plain}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from(plain, 'utf16le').swap16()],
    ['binary', binaryDxf(groupsOf(PLATE), 2)],
    ['binary R12', binaryDxf(groupsOf(PLATE), 1)],
    ['a leading blank line', `\n${plain}`],
    ['no EOF', plain.replace('0\nEOF\n', '')],
    ['junk after EOF', `${plain}\x1ajunk`],
    ['no ENDTAB', dxf(PLATE, { layers: [layer('0')] }).replace('0\nENDTAB\n', '')],
    ['$XCLIPFRAME 2', dxf(PLATE, { header: [9, '$XCLIPFRAME', 290, 2] })],
    ['decimal commas', plain.replaceAll('50.5', '50,5')],
    ['a wrong vertex count', plain.replace('90\n4', '90\n2')],
    ['vertex ids and comments', plain.replaceAll('42\n0\n', '42\n0\n91\n7\n999\nnote\n')],
    ['a POLYLINE with no SEQEND', dxf([[...entity('POLYLINE', 70, 1), ...vertices], PLATE[1]])],
    ['both x before both y', dxf([...scrambled, PLATE[1]])],
    ['junk in a block that is not used', dxf(PLATE, { blocks: [block('OLD', circle(0, 0, 'NaN'))] })],
  ])('%s', (_, file) => {
    const drawing = read(file);
    expect(rows(drawing)).toEqual([[1, 1, 4971]]);
    expect(drawing.warnings).toEqual([]);
  });
});

test.each([
  ['UTF-8', Buffer.from(dxf([on('Детали', PLATE[0])])), 'Детали'],
  [
    'a code page',
    Buffer.from(dxf([on('\xc4\xe5\xf2', PLATE[0])], { header: [9, '$DWGCODEPAGE', 3, 'ANSI_1251'] }), 'latin1'),
    'Дет',
  ],
  [
    'Shift JIS',
    Buffer.from(dxf([on('\x8a\x4f\x8c\x60', PLATE[0])], { header: [9, '$DWGCODEPAGE', 3, 'ANSI_932'] }), 'latin1'),
    '外形',
  ],
  ['escapes', dxf([on('Au\\U+00DFen', PLATE[0])]), 'Außen'],
])('layer names in %s', (_, file, name) => {
  expect(read(file).parts[0].geometry.outline.layer).toBe(name);
});

describe('a file that cannot be read is named, with the cause', () => {
  const chain = (depth) =>
    Array.from({ length: depth }, (_, i) => block(`B${i}`, i + 1 < depth ? insert(`B${i + 1}`, 0, 0) : PLATE[0]));
  const doubling = Array.from({ length: 40 }, (_, i) =>
    block(`B${i}`, insert(`B${i + 1}`, 0, 0), insert(`B${i + 1}`, 1, 0)),
  );

  test.each([
    ['empty', '', /empty/],
    ['a DWG', 'AC1027\0\0\0', /DWG/],
    ['a PDF', '%PDF-1.7\n', /PDF/],
    ['prose', 'Dear Sir,\nplease cut ten.', /not a DXF/],
    ['cut short', plain.slice(0, plain.indexOf('CIRCLE') - 2), /cut short/],
    ['binary, cut short', binaryDxf(groupsOf(PLATE), 2).subarray(0, -40), /cut short/],
    ['a line lost', plain.replace('0\nCIRCLE', 'CIRCLE'), /damaged at line \d+/],
    ['NaN', dxf([PLATE[0], circle(20, 'NaN', 5)]), /CIRCLE at line \d+ has "NaN"/],
    ['a number out of range', dxf([line(0, 0, '1e300', 0)]), /"1e300"/],
    ['a missing radius', dxf([entity('CIRCLE', 10, 0, 20, 0)]), /lacks a number/],
    [
      'wrong knots',
      dxf([
        spline(
          2,
          [0, 1],
          [
            [0, 0],
            [5, 5],
            [9, 0],
          ],
        ),
      ]),
      /SPLINE.*knots/,
    ],
    [
      'a block in itself',
      dxf([insert('A', 0, 0)], { blocks: [block('A', insert('B', 0, 0)), block('B', insert('a', 0, 0))] }),
      /contains itself/,
    ],
    ['a heap of circles', dxf(Array.from({ length: 200 }, (_, i) => circle(i / 10, 0, 30))), /lie across each other/],
    ['65 levels of blocks', dxf([insert('B0', 0, 0)], { blocks: chain(65) }), /64 levels/],
    ['blocks that multiply', dxf([insert('B0', 0, 0)], { blocks: doubling }), /2,000,000 entities/],
    ['a vast array', dxf([insert('B0', 0, 0, 70, 30000, 71, 30000, 44, 1, 45, 1)], { blocks: chain(1) }), /2,000,000/],
  ])('%s', (_, file, cause) => {
    expect(() => read(file)).toThrow(InputError);
    expect(() => read(file)).toThrow(new RegExp(`^plate\\.dxf: .*${cause.source}`));
  });

  test('too large', () => {
    expect(() => importDrawing('big.dxf', new Uint8Array(MAX_DXF_BYTES + 1))).toThrow(/big\.dxf.*100 MB/);
  });

  test('an array of more closed shapes than memory would hold is refused', () => {
    const array = insert('B', 0, 0, 70, 1400, 71, 1400, 44, 20, 45, 20);
    expect(() => read(dxf([array], { blocks: [block('B', circle(0, 0, 5))] }))).toThrow(/300,000 closed shapes/);
  }, 30_000);

  test('so is an array of too many marks', () => {
    const array = insert('B', 0, 0, 70, 1000, 71, 501, 44, 20, 45, 20);
    expect(() => read(dxf([array], { blocks: [block('B', on('ETCH', line(0, 0, 5, 5)))] }))).toThrow(/500,000 marks/);
  }, 30_000);

  test('64 levels of blocks are within the limit', () => {
    expect(rows(read(dxf([insert('B0', 0, 0)], { blocks: chain(64) })))).toEqual([[1, 0, 5050]]);
  });
});

describe('what is not cut', () => {
  test('hidden things and annotations are noted and need no review', () => {
    const layers = [layer('Frozen', 70, 1), layer('Off', 62, -1), layer('Later', 70, 2)];
    const hidden = [
      on('FROZEN', circle(50, 20, 2)),
      on('Off', circle(60, 20, 2)),
      circle(70, 20, 2, 60, 1),
      circle(80, 20, 2, 67, 1),
    ];
    const drawing = read(
      dxf([PLATE[0], on('Later', PLATE[1]), ...hidden, entity('DIMENSION'), entity('HATCH')], { layers }),
    );
    expect(rows(drawing)).toEqual([[1, 1, 4971]]);
    expect(drawing.needsReview).toBe(false);
    expect(drawing.warnings.map(({ message }) => message).join()).toMatch(
      /1 dimension, 1 filled area.*Frozen, Off.*paper space/,
    );
  });

  test.each([
    ['a region', entity('REGION'), 'skipped'],
    ['a mesh', entity('POLYLINE', 70, 64), 'skipped'],
    ['a missing block', insert('GONE', 0, 0), 'damaged'],
    ['a tilted hole', circle(0, 30, 3, 210, 0.5, 220, 0, 230, 0.8), 'damaged'],
  ])('%s needs a review', (_, extra, kind) => {
    expect(problems(read(dxf([...PLATE, extra])))).toContain(kind);
  });
});
