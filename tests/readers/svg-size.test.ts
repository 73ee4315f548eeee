import { expect, test } from 'vitest';
import { applyFix } from '../../src-core/drawing/options';
import { problems, sizeOf } from '../import/drawings';
import { importSvg, INKSCAPE, said, stroked, svg } from './files';

const BAR = stroked('<rect width="360" height="180"/>');
const ILLUSTRATOR = '<!-- Generator: Adobe Illustrator 24.1.0, SVG Export Plug-In . SVG Version: 6.00 Build 0)  -->';
const inkscape = (version, page) => `${INKSCAPE} inkscape:version="${version}" ${page}`;
const lengthOf = (drawing) => sizeOf(drawing.parts[0].geometry.outline)[0];

test.each([
  ['width="400mm" height="200mm" viewBox="0 0 400 200"', 360, 'mm'],
  ['width="20cm" height="10cm" viewBox="-5,-5,400,200"', 180, 'cm'],
  ['width="4in" height="2in" viewBox="0 0 400 200"', 91.44, 'in'],
  ['width="400pt" height="200pt" viewBox="0 0 400 200"', 127, 'pt'],
  ['width="40pc" height="20pc" viewBox="0 0 400 200"', 152.4, 'mm'],
  ['width=" 2e2MM " viewBox="0 0 400 200"', 180, 'mm'],
  ['width="100%" height="100mm" viewBox="0 0 400 200"', 180, 'mm'],
  ['width="10cm" height="500mm" viewBox="0 0 400 200"', 90, 'cm'],
  ['style="width:200mm;height:100mm" viewBox="0 0 400 200"', 180, 'mm'],
  ['width="210mm" height="297mm"', 95.25, 'mm'],
  [inkscape('0.91 r13725', 'width="200mm" height="100mm" viewBox="0 0 400 200"'), 180, 'mm'],
])('a page of %s is exact', async (root, length, unit) => {
  const drawing = await importSvg(svg(BAR, root));
  expect([lengthOf(drawing), drawing.statedUnit, problems(drawing)]).toEqual([length, unit, []]);
});

test('a shape in Q is in quarter millimetres', async () => {
  const drawing = await importSvg(svg('<rect width="150Q" height="80Q"/>', 'width="100mm" height="100mm"'));
  expect([lengthOf(drawing), problems(drawing)]).toEqual([37.5, []]);
});

test('a file with no page keeps its shapes, and asks their size', async () => {
  const drawing = await importSvg(svg(BAR, ''));
  expect([lengthOf(drawing), problems(drawing)]).toEqual([95.25, ['units']]);
});

test.each([
  ['Inkscape 0.48', svg(BAR, inkscape('0.48.4 r9939', 'width="400" height="200"')), 101.6],
  ['Inkscape 0.48', svg(BAR, inkscape('0.48.4 r9939', 'width="210mm" height="297mm"')), 101.6],
  ['Inkscape 0.92', svg(BAR, inkscape('0.92.4 (5da689c313)', 'width="400" height="200"')), 95.25],
  ['Inkscape 1.3', svg(BAR, inkscape('1.3', 'width="800px" height="400px" viewBox="0 0 400 200"')), 190.5],
  ['Illustrator', svg(BAR, 'x="0px" y="0px" viewBox="0 0 400 200"', ILLUSTRATOR), 127],
  ['Illustrator', svg(BAR, 'id="Layer_1" data-name="Layer 1" viewBox="0 0 400 200"'), 127],
  ['OpenSCAD', svg(`<title>OpenSCAD Model</title>${BAR}`, 'width="400" height="200" viewBox="0 0 400 200"'), 360],
  ['A4', svg(BAR, 'width="744.09448" height="1052.3622"', '<!-- Created with Inkscape -->'), 101.6],
  ['true sizes', svg(stroked('<rect width="50mm" height="1in"/>'), ''), 50],
])('pixels go by the program, and the size is shown: %s', async (reason, file, length) => {
  const drawing = await importSvg(file);
  expect([lengthOf(drawing), drawing.statedUnit, problems(drawing)]).toEqual([length, null, []]);
  expect(said(drawing)).toMatch(new RegExp(`${reason}.* \\d+(\\.\\d+)? × `));
});

test.each([
  ['no program', svg(BAR, 'viewBox="0 0 400 200"'), 95.25],
  ['a width that is junk', svg(BAR, 'width="400,5mm" viewBox="0 0 400 200"'), 95.25],
  ['a Letter page in points', svg(BAR, 'viewBox="0 0 612 792"'), 127],
  ['Inkscape of no version', svg(BAR, 'width="400" height="200"', '<!-- Created with Inkscape -->'), 95.25],
  ['an old page in a new Inkscape', svg(BAR, inkscape('1.2', 'width="744.09" height="1052.36"')), 95.25],
  [
    'Illustrator through Inkscape',
    svg(BAR, inkscape('1.2', 'viewBox="0 0 400 200"'), `<?xml version="1.0" standalone="no"?>${ILLUSTRATOR}`),
    95.25,
  ],
  ['Inkscape through Illustrator', svg(BAR, inkscape('1.2', 'viewBox="0 0 400 200"'), ILLUSTRATOR), 127],
  ["Illustrator's layer name", svg(BAR, 'id="Layer_1" viewBox="0 0 400 200"'), 127],
  ['CorelDRAW', svg(BAR, 'width="400px" height="200px"', '<!-- Creator: CorelDRAW X7 -->'), 95.25],
])('the operator is asked about %s', async (_, file, length) => {
  const drawing = await importSvg(file);
  expect([lengthOf(drawing), problems(drawing)]).toEqual([length, ['units']]);
});

test('each other reading is one click away, and ends the question', async () => {
  const file = svg(BAR, 'width="800" height="400" viewBox="0 0 400 200"');
  const [{ fix, otherFixes }] = (await importSvg(file)).warnings;
  const readings = await Promise.all([fix!, ...otherFixes!].map((each) => importSvg(file, applyFix({}, each))));
  expect(readings.map(lengthOf)).toEqual(expect.arrayContaining([254, 203.2, 720, 360]));
  expect(readings.flatMap(problems)).toEqual([]);
});

test('shapes that would fill a page in millimetres, but for its missing viewBox, are asked about', async () => {
  const file = svg(BAR, 'width="380mm" height="200mm"');
  const drawing = await importSvg(file);
  const mended = await importSvg(file, applyFix({}, drawing.warnings[0].fix!));
  expect([lengthOf(drawing), problems(drawing), lengthOf(mended), problems(mended)]).toEqual([
    95.25,
    ['units'],
    360,
    [],
  ]);
});

test('y runs up from the foot of the page, so that nothing is mirrored', async () => {
  const { parts } = await importSvg(svg('<polygon points="10,10 70,10 10,40"/>'));
  const corners = parts[0].geometry.outline.vertices.map(({ x, y }) => `${x} ${y}`);
  expect(corners.sort()).toEqual(['10 60', '10 90', '70 90']);
});
