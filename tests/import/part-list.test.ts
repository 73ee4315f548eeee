import { describe, expect, test } from 'vitest';
import { listedFileFinder } from '../../src-core/formats/part-list/part-list';
import { readPartList } from '../../src-core/formats/part-list/read-part-list';
import { formatLength, parseLength } from '../../src-core/units';

const read = (file, unit?) => readPartList('order.csv', Buffer.from(file), unit);
const LIST =
  'File,Length,Width,Quantity,Material,Thickness,Rotation,Priority\nbügel.dxf,,,4,Steel,1.5,180,2\n,1200.5,80,10,Alu,3,free,\n';
const GERMAN =
  'Datei;Länge (mm);Breite [mm];Stück;Werkstoff;Dicke;Drehung;Priorität\nbügel.dxf;;;4;Steel;1,5;180°;2\n;1.200,5;80;10;Alu;3;frei;\n';

test.each([
  ['as it is', LIST],
  ['UTF-16 with tabs', Buffer.from(`\uFEFF${LIST.replaceAll(',', '\t')}`, 'utf16le')],
  ['Windows-1252 and CRLF', Buffer.from(LIST.replaceAll('\n', '\r\n'), 'latin1')],
  ['UTF-8 with a stray byte', Buffer.concat([Buffer.from('Für Müller \n'), Buffer.of(0xff, 10), Buffer.from(LIST)])],
  ['German, with decimal commas', GERMAN],
  ['a separator line', `sep=;\n${GERMAN}`],
  ['a title, blank rows and a total', `Order 17, for Monday\n\n${LIST.replace('\n', '\n,,,\n')}\nTotal,,,14\n`],
  ['shouted, padded headings', LIST.replace(/^.*/, (line) => line.toUpperCase().replaceAll(',', ' , '))],
])('a part list reads the same: %s', (_, file) => {
  expect(read(file)).toMatchObject({
    problems: [],
    rows: [
      {
        source: { kind: 'file', file: 'bügel.dxf' },
        quantity: 4,
        settings: { material: 'Steel', thickness: 1.5, rotation: { degrees: 180 }, priority: 2 },
      },
      {
        source: { kind: 'rectangle', length: 1200.5, width: 80 },
        quantity: 10,
        settings: { thickness: 3, rotation: { kind: 'free' } },
      },
    ],
  });
});

test.each([
  ['Name,Size,Qty\nShim,4 x 2in,1', 'mm', 101.6, 50.8],
  ['Width,Height,Qty\n4,1 1/2,1', 'in', 101.6, 38.1],
  ['Length (cm),Width (cm)\n20,5', 'in', 200, 50],
  ['Length,Width,Qty\nin,in,pcs\n4,2,1', 'mm', 101.6, 50.8],
  ['Length;Width\n1.250;2,5', 'mm', 1250, 2.5],
])('rectangle sizes in %j', (file, unit, length, width) => {
  expect(read(file, unit).rows[0].source).toEqual({ kind: 'rectangle', length, width });
});

test.each([
  ['10;20;many', /quantity "many"/],
  ['10;20;2,5', /whole number/],
  ['10;;1', /width is missing/],
  ['-5;20;1', /negative/],
  ['1.250;20;1', /1250 or 1\.25/],
  ['10;20;1;5', /more cells/],
  ['"10;20;1', /length/],
])('the bad row %j is named and the rest load', (row, cause) => {
  const { rows, problems } = read(`Length;Width;Qty\n${row}\n30;40;2`);
  expect(rows).toMatchObject([{ row: 3, quantity: 2 }]);
  expect(problems).toEqual([expect.stringMatching(new RegExp(`^order\\.csv, row 2.*${cause.source}`))]);
});

test('a list of files needs no headings, and Cyrillic names survive their code page', () => {
  expect(read(Buffer.from('parts\\\xef\xeb\xe8\xf2\xe0.dxf;3', 'latin1')).rows).toMatchObject([
    { source: { file: 'parts/плита.dxf' }, quantity: 3 },
  ]);
});

test('an unknown quantity heading is not passed over in silence', () => {
  expect(read('File,Wanted\na.dxf,3').problems).toEqual([expect.stringContaining('Wanted')]);
});

test.each(['', 'PK\x03\x04', 'one,two\n1,2', 'File,Qty\n'])('%j is refused by name', (file) => {
  expect(() => read(file)).toThrow(/^order\.csv: /);
});

test.each([
  ['right/arm', ['right/arm.dxf']],
  ['C:/old/ARM.dxf', ['left/Arm.DXF', 'right/arm.dxf']],
  ['leg', ['Leg.dxf']],
  ['foot', []],
])('the listed file %s may mean %j', (listed, meant) => {
  expect(listedFileFinder(['left/Arm.DXF', 'right/arm.dxf', 'archive/leg.dxf', 'Leg.dxf'])(listed)).toEqual(meant);
});

test.each([
  'Length (feet),Width (feet),Qty\n2,1,1',
  'Länge [Zoll],Breite [Zoll],Anzahl\n24,12,1',
  'Length in inches,Width in inches,Qty\n24,12,1',
  'Length (in),Width,Qty\n24,12,1',
  'Length,Width,Qty\nfeet,feet,pcs\n2,1,1',
  'Length,Width,Qty,Unit\n60.96,30.48,1,centimetres',
  'Length,Width,Qty,Unit\n24,12,1,in.',
  'Size,Qty\n2x1ft,1',
])('the unit in %j is not passed over', (file) => {
  expect(read(file).rows[0].source).toEqual({ kind: 'rectangle', length: 609.6, width: 304.8 });
});

describe('typed lengths', () => {
  test.each([
    ['12,5', 'mm', 12.5],
    [' 12.5 ', 'mm', 12.5],
    ['3/16', 'in', 4.7625],
    ['1 1/2', 'in', 38.1],
    ['1½"', 'mm', 38.1],
    ['4ft', 'mm', 1219.2],
    [`4'6"`, 'mm', 1371.6],
    ['25mm', 'in', 25],
    ['1 250,5', 'mm', 1250.5],
    ['0,125', 'in', 3.175],
  ])('%s', (text, unit, mm) => {
    expect(parseLength(text, unit)).toEqual({ ok: true, mm });
  });

  test.each([
    ['', /Enter/],
    ['-3', /negative/],
    ['1,250', /1250 or 1\.250/],
    ['3/0', /not a length/],
    ['12 kg', /not a length/],
    ['1.2.3', /not a length/],
  ])('%j is explained', (text, problem) => {
    expect(parseLength(text, 'mm')).toEqual({ ok: false, problem: expect.stringMatching(problem) });
  });

  test('are shown without trailing zeros', () => {
    expect([formatLength(1219.2, 'in'), formatLength(12.5, 'mm')]).toEqual(['48', '12.5']);
  });
});
