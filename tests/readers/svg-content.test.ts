import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readSvg } from '../../src-core/formats/svg-in/read-svg';
import { problems, rows } from '../import/drawings';
import { importSvg, IN_MM, INKSCAPE, PLATE, PLATE_ROWS, said, stroked, svg } from './files';

const BOX = '<rect width="20" height="20"/>';
const curvesOf = (file) => readSvg(Buffer.from(file)).draw(1).curves;
const layersOf = (file) => curvesOf(file).map(({ stroke }) => stroke.layer);
const layer = (name, body, more = '') => `<g inkscape:groupmode="layer" inkscape:label="${name}" ${more}>${body}</g>`;
const FROM_INKSCAPE = `${IN_MM} ${INKSCAPE} inkscape:version="1.3"`;

test("Inkscape's layers are layers, and its groups are not", () => {
  const body = `<g id="bracket">${BOX}</g>${layer('Front', `<g id="text12">${BOX}</g>`)}`;
  const nested = layer('Engrave', layer('Logo', BOX) + layer('Cut', BOX));
  expect(layersOf(svg(body + nested, FROM_INKSCAPE))).toEqual(['0', 'Front', 'Engrave - Logo', 'Cut']);
});

test("Illustrator's and CorelDRAW's layers have their names back", () => {
  const ids = ['Cut_x20_lines_1_', '_x33_mm_ply', 'Layer_x0020_1', 'Layer_2', 'g12', 'a" data-name="Gravür'];
  const file = svg(
    ids.map((id) => `<g id="${id}"><g id="inner-group">${BOX}</g></g>`.replace('inner-group', 'lid')).join(''),
  );
  expect(layersOf(file)).toEqual(['Cut lines', '3mm ply', 'Layer 1', 'Layer 2', '0', 'Gravür']);
});

test('an editable Illustrator file is read through its entities and its switch', async () => {
  const doctype = `<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [
    <!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/"> <!ENTITY st0 "fill:none;stroke:#FF0000;">]>`;
  const body = `<switch><foreignObject requiredExtensions="&ns_ai;"/><g i:extraneous="self"><g id="Front">
    <rect style="&st0;" width="50" height="30"/></g></g></switch><i:pgf><![CDATA[ eJzs ]]></i:pgf>`;
  const { parts, warnings } = await importSvg(svg(body, `${IN_MM} xmlns:i="&ns_ai;"`, doctype));
  expect(parts[0].geometry.outline).toMatchObject({ layer: 'Front', color: 1, rgb: 0xff0000 });
  expect(warnings).toEqual([]);
});

test("Boxes.py's colours say what is cut", async () => {
  const body = `<g id="p-0" fill="none"><path d="M9 9h80v40h-80z" stroke="rgb(0,0,0)"/><path d="M20 20h9v9h-9z" stroke="rgb(0,0,255)"/>
    <path d="M50 20h9v9h-9z" stroke="rgb(0,255,0)"/><text x="40" y="40" font-size="4" fill="rgb(255,0,0)">Lid</text></g>`;
  const drawing = await importSvg(svg(body, IN_MM, '<!-- Created with Boxes.py -->'));
  expect([rows(drawing), problems(drawing), drawing.parts[0].geometry.marks.length]).toEqual([[[1, 1, 3119]], [], 1]);
});

test.each([
  ['stroke="#0F8"', 0x00ff88],
  ['stroke="Teal" fill="red"', 0x008080],
  ['style="stroke: rgb(100%, 0%, 50%) /* pink */"', 0xff0080],
  ['stroke="hsl(240 100% 50%)"', 0x0000ff],
  ['stroke="#123456 icc-color(print, 1, 0, 0, 0)"', 0x123456],
  ['stroke="currentColor" color="lime"', 0x00ff00],
  ['class="a" stroke="blue"', 0xff0000],
  ['class="a b" style="stroke:blue"', 0xffff00],
  ['fill="url(#fade)"', 0xffa500],
  ['fill="blue" stroke="red" stroke-opacity="0"', 0x0000ff],
])('the colour of %s', (paint, rgb) => {
  const defs = `<style><![CDATA[ .b{stroke:yellow !important} .x,.a{stroke:red} ]]></style>
    <linearGradient id="fade"><stop stop-color="orange"/></linearGradient>`;
  expect(curvesOf(svg(`${defs}<rect width="9" height="9" ${paint}/>`))[0].stroke.rgb).toBe(rgb);
});

test('a dashed line is a mark', async () => {
  const drawing = await importSvg(svg(PLATE + stroked('<path d="M60 10v40" stroke-dasharray="2,1"/>')));
  expect([rows(drawing), drawing.parts[0].geometry.marks.length]).toEqual([PLATE_ROWS, 1]);
});

test.each([
  ['<text x="50" y="30" font-size="5">No. <tspan>7</tspan></text>', /Live text.*"No\. 7".*Object to Path/],
  ['<flowRoot><flowRegion><rect width="9" height="9"/></flowRegion><flowPara>Hi</flowPara></flowRoot>', /"Hi"/],
  ['<image href="logo.png" width="9" height="9"/>', /1 image.*trace/],
  [layer('Old', BOX, 'style="display:none"'), /layer is hidden: "Old"/],
  [`<g opacity="0">${BOX}</g>`, /1 hidden object/],
  [`<g fill="none">${BOX}</g>`, /no stroke and no fill/],
  ['<script>throw 1</script>', /not run/],
  ['<rect width="100%" height="100%" fill="#eee"/>', /background/],
])('%s is left out with a note', async (extra, words) => {
  const drawing = await importSvg(svg(extra + PLATE, FROM_INKSCAPE));
  expect([rows(drawing), problems(drawing)]).toEqual([PLATE_ROWS, []]);
  expect(said(drawing)).toMatch(words);
});

const clipped = (width) =>
  `<clipPath id="c"><rect width="${width}" height="99"/></clipPath><g clip-path="url(#c)">${PLATE}</g>`;

test.each([
  [PLATE + stroked('<text x="50" y="30" font-size="9">A</text>'), /drawn like the cuts/],
  [clipped(50), /Release the clip/],
  [`<svg width="50" height="99">${PLATE}</svg>`, /clip hides/],
  [`<mask id="m">${BOX}</mask><g mask="url(#m)">${PLATE}</g>`, /Release the mask/],
  [`${PLATE}<use href="other.svg#hole"/>`, /never opened: "other.svg#hole"/],
  [`<g id="all">${PLATE}<use href="#all"/></g>`, /holds itself/],
  [`${PLATE}<circle id="bore" r="2,5"/>`, /cannot be read.*"bore"/],
  [`${PLATE}<path id="slot" d="M50 20 L NaN 3"/>`, /cannot be read.*"slot"/],
  [`<g id="moved" transform="scale(2">${PLATE}</g>`, /cannot be read.*"moved"/],
  [`<style>@import "cut.css";</style>${PLATE}`, /styles are in another file/],
])('%s asks for a look', async (body, words) => {
  const drawing = await importSvg(svg(body));
  expect([rows(drawing), drawing.needsReview]).toEqual([PLATE_ROWS, true]);
  expect(said(drawing)).toMatch(words);
});

test('a clip that hides nothing is passed over', async () => {
  expect((await importSvg(svg(clipped(90)))).warnings).toEqual([]);
});

const NAMED = svg(`<g id="Größe">${PLATE}</g>`);

test.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${NAMED}`)],
  ['UTF-16', Buffer.from(`\uFEFF<?xml version="1.0" encoding="UTF-16"?>${NAMED}`, 'utf16le')],
  ['Latin-1', Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${NAMED}`, 'latin1')],
  ['blank lines first', `\r\n\r\n<?xml version="1.0"?>${NAMED}`],
  ['no namespace', NAMED.replace(/xmlns="[^"]*"/, '')],
  ['prefixed names', NAMED.replace(/<(\/?)/g, '<$1s:').replace('xmlns', 'xmlns:s')],
])('a file with %s reads the same', async (_, file) => {
  const drawing = await importSvg(file);
  expect([rows(drawing), drawing.layers[0].name]).toEqual([PLATE_ROWS, 'Größe']);
});

const levels = (count, write) => Array.from({ length: count }, (_, i) => write(i + 1, i)).join('');
const entityBomb = levels(7, (i, before) => `<!ENTITY e${i} "${`&e${before};`.repeat(10)}">`);
const useBomb = levels(30, (i, before) => `<g id="u${i}">${`<use href="#u${before}"/>`.repeat(2)}</g>`);

test.each([
  ['empty', '', /empty/],
  ['of another kind', 'name,quantity', /not an SVG/],
  ['compressed', gzipSync(NAMED), /plain SVG/],
  ['cut short', NAMED.slice(0, -30), /cut short/],
  ['badly nested', svg('\n\n<g></a>'), /damaged near line 3/],
  ['reaching for a file', svg('&x;', IN_MM, '<!DOCTYPE svg [<!ENTITY x SYSTEM "parts.xml">]>'), /never opened/],
  ['endless by entities', svg('&e7;', IN_MM, `<!DOCTYPE svg [<!ENTITY e0 "ha">${entityBomb}]>`), /limit.*entities/],
  ['endless by use', svg(`<defs><g id="u0"/>${useBomb}</defs><use href="#u30"/>`), /limit of 500,000 elements/],
  ['too deep', svg('<g>'.repeat(300) + '</g>'.repeat(300)), /limit of 256 levels/],
  ['too far', svg('<path d="M0 0h1e300v9z"/>'), /far away/],
])('a file that is %s is refused by name', async (_, file, words) => {
  await expect(importSvg(file)).rejects.toThrow(new RegExp(`^plate\\.svg: .*${words.source}`));
});
