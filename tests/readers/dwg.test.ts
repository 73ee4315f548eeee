import * as acad from '@node-projects/acad-ts';
import { expect, test } from 'vitest';
import { checkSectionMap2007 } from '../../src-core/formats/dwg-in/damage';
import { pathBox } from '../../src-core/geometry/path';
import * as twin from '../import/drawings';
import { problems, rows, sizeOf } from '../import/drawings';
import { dwg, DWG_VERSIONS, dwgRectangle, importDwg, made, PLATE_ROWS, plateDwg, said, xyz } from './files';

const KNOTS = [0, 0, 0, 0, 1, 1, 1, 1];
const CONTROLS = [
  [300, 0],
  [300, 60],
  [380, 60],
  [380, 0],
];

function everyKind() {
  const bracket = new acad.BlockRecord('Bracket');
  bracket.entities.add(dwgRectangle(0, 0, 40, 20));
  bracket.entities.add(new acad.Circle(xyz(10, 10), 3));
  const slot = made(new acad.Polyline2D(), { isClosed: true });
  for (const [x, y, bulge] of [
    [0, 100, 0],
    [60, 100, 1],
    [60, 130, 0],
    [0, 130, 0],
  ])
    slot.vertices.push(made(new acad.Vertex2D(xyz(x, y)), { bulge }));
  // The library's writer does not number a polyline's own objects.
  slot.vertices.seqend = new acad.Seqend();
  [...slot.vertices, slot.vertices.seqend].forEach((own, i) => made(own, { handle: 0x1000 + i, owner: slot }));
  const spline = made(new acad.Spline(), { degree: 3 });
  spline.knots.push(...KNOTS);
  spline.controlPoints.push(...CONTROLS.map(([x, y]) => xyz(x, y)));
  return [
    made(new acad.Insert(bracket), { insertPoint: xyz(0, 0) }),
    made(new acad.Insert(bracket), { insertPoint: xyz(100, 0), rotation: Math.PI / 2, xScale: -1 }),
    slot,
    made(new acad.TextEntity('A1'), { insertPoint: xyz(20, 110), height: 3 }),
    made(new acad.Arc(xyz(-200, 0), 30, 0, Math.PI), { normal: xyz(0, 0, -1) }),
    new acad.Line(xyz(170, 0), xyz(230, 0)),
    spline,
    new acad.Line(xyz(300, 0), xyz(380, 0)),
    made(new acad.Ellipse(), { center: xyz(200, 100), majorAxisEndPoint: xyz(40, 0), radiusRatio: 0.5 }),
  ];
}

const TWIN = twin.dxf(
  [
    twin.insert('Bracket', 0, 0),
    twin.insert('Bracket', 100, 0, 50, 90, 41, -1),
    twin.polyline([
      [0, 100],
      [60, 100, 1],
      [60, 130],
      [0, 130],
    ]),
    twin.text(20, 110, 'A1'),
    twin.arc(-200, 0, 30, 0, 180, ...twin.FLIPPED),
    twin.line(170, 0, 230, 0),
    twin.spline(3, KNOTS, CONTROLS),
    twin.line(300, 0, 380, 0),
    twin.entity('ELLIPSE', 10, 200, 20, 100, 11, 40, 21, 0, 40, 0.5),
  ],
  { blocks: [twin.block('Bracket', twin.rectangle(0, 0, 40, 20), twin.circle(10, 10, 3))] },
);

test.each(DWG_VERSIONS)("%s gives its DXF twin's parts", async (version) => {
  const [drawing, expected] = [await importDwg(dwg(everyKind, version)), twin.read(TWIN)];
  expect(expected.parts.length).toBeGreaterThanOrEqual(5);
  expect([rows(drawing), drawing.box, problems(drawing)]).toEqual([rows(expected), expected.box, []]);
  expect(drawing.parts.flatMap(({ geometry }) => geometry.texts)).toMatchObject([{ text: 'A1', x: 20, y: 110 }]);
});

test.each([
  ['Chord', 1],
  ['SquareRoot', 0.5],
  ['Uniform', 0],
])('a spline of fit points with %s knots is the natural cubic through them', async (spacing, power) => {
  const flags1 = acad.SplineFlags1.MethodFitPoints | acad.SplineFlags1.UseKnotParameter;
  const spline = made(new acad.Spline(), { degree: 3, flags1, knotParametrization: acad.KnotParametrization[spacing] });
  spline.fitPoints.push(xyz(0, 0), xyz(0, 30), xyz(120, 80));
  const { loose } = await importDwg(dwg(() => [spline]));
  // From 0 to 0 with a second derivative that rises to `bend`, x dips lowest at 1/√3 of the way.
  const [first, second] = [30 ** power, 130 ** power];
  const bend = (3 * 120) / second / (first + second);
  expect(pathBox(loose[0]).minX).toBeCloseTo((-bend * first ** 2) / (9 * Math.sqrt(3)), 1);
});

test('the unit is that which the file states, and R14 states none', async () => {
  const inches = await importDwg(plateDwg('AC1018', acad.UnitsType.Inches));
  expect([inches.statedUnit, sizeOf(inches.parts[0].geometry.outline)]).toEqual(['in', [2032, 1016]]);
  expect((await importDwg(plateDwg('AC1014'))).statedUnit).toBeNull();
});

test.each(['AC1015', 'AC1032'])('%s keeps its layers, and says what is not read', async (version) => {
  const file = dwg((drawing) => {
    const on = (name, settings, entity) => made(entity, { layer: made(new acad.Layer(name), settings) });
    drawing.paperSpace.entities.add(dwgRectangle(0, 0, 297, 210));
    return [
      on('Outline', { color: new acad.Color(3) }, dwgRectangle(10, 10, 80, 40)),
      made(new acad.Circle(xyz(30, 30), 5), { color: new acad.Color(3) }),
      on('Old', { isOn: false }, new acad.Circle(xyz(50, 30), 5)),
      made(new acad.Circle(xyz(70, 30), 5), { isInvisible: true }),
      new acad.Point(xyz(1, 1)),
      new acad.Face3D(),
    ];
  }, version);
  const drawing = await importDwg(file);
  expect([rows(drawing), problems(drawing)]).toEqual([PLATE_ROWS, ['skipped']]);
  expect(drawing.parts[0].geometry.outline).toMatchObject({ layer: 'Outline', color: 3 });
  for (const words of [/1 3DFACE/, /1 point/, /frozen or off: Old/, /paper space/])
    expect(said(drawing)).toMatch(words);
});

test('an entity that the library fails on is reported, and those after it are still read', async () => {
  const flat = made(new acad.Ellipse(), { _radiusRatio: 0 });
  const drawing = await importDwg(
    dwg(() => [dwgRectangle(10, 10, 80, 40), flat, new acad.Circle(xyz(30, 30), 5)], 'AC1015'),
  );
  expect([rows(drawing), problems(drawing)]).toEqual([PLATE_ROWS, ['skipped']]);
  expect(said(drawing)).toMatch(/1 faulty ELLIPSE/);
});

test.each([
  ['empty', () => Buffer.alloc(0), /empty/],
  ['of another kind', () => Buffer.from('hello there'), /not a DWG/],
  ['newer', () => Buffer.concat([Buffer.from('AC1040'), plateDwg().subarray(6)]), /AC1040\) is newer than 2018/],
  ['from R12', () => Buffer.from('AC1009\0\0\0'), /AC1009\) is old.*Save it as/],
  ['only a version', () => Buffer.from('AC1015'), /damaged/],
  ['cut short', () => plateDwg().subarray(0, 3000), /damaged or was cut short.*RECOVER/],
])('a file that is %s is refused by name', async (_, make, words) => {
  await expect(importDwg(make())).rejects.toThrow(new RegExp(`^plate\\.dwg: .*${words.source}`));
});

test('a section map from 2007 may not claim more than it holds', () => {
  const map = Buffer.alloc(64 + 8 + 56);
  map.writeBigUInt64LE(8n, 32);
  map.writeBigUInt64LE(1n, 56);
  expect(() => checkSectionMap2007(map)).not.toThrow();
  map.writeBigUInt64LE(2n ** 40n, 32);
  expect(() => checkSectionMap2007(map)).toThrow(/damaged/);
});
