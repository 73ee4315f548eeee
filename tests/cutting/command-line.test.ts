import DxfParser from 'dxf-parser';
import { expect, it } from 'vitest';
import { plateDxf, rectangleCorners, workshop } from '../output/cli';

const FILES = { 'plate.dxf': plateDxf(rectangleCorners(80, 50), 6) };
const NEST = 'nest plate.dxf:12 --sheet 600x300 --spacing 5 --margin 10 --work 1 --threads 1 --json --out cut';
const layersOf = (text) => new DxfParser().parseSync(text).entities.map(({ layer }) => layer);

it('writes shared edges on COMMON, and the offcut line last', async () => {
  const shop = workshop(FILES);
  const { status, json } = await shop.run(`${NEST} --kerf 0.2 --common-lines --offcut-line --etch number`);
  expect(status).toBe(0);
  const layers = layersOf(shop.read(`cut/${json.sheets[0].file}`));
  expect([layers[0], ...layers.slice(-2)]).toEqual(['ETCH', 'CUT', 'OFFCUT']);
  expect(layers.filter((layer) => layer === 'CUT')).toHaveLength(13);
  expect(layers).toContain('COMMON');
});

it("takes a machine's profile from a file", async () => {
  const profile = { name: 'Ours', kerf: 6, format: 'dxf-r2000', styles: { hole: { layer: 'INSIDE' } } };
  const shop = workshop({ ...FILES, 'ours.json': JSON.stringify(profile) });
  const { json, stderr } = await shop.run(`${NEST} --machine ours.json`);
  const text = shop.read(`cut/${json.sheets[0].file}`);
  expect(stderr).toContain('less than the kerf of 6 mm');
  expect(text).toContain('AC1015');
  expect(layersOf(text).filter((layer) => layer === 'INSIDE')).toHaveLength(12);
});

it.each([
  ['--common-lines', 'needs the width of the cut'],
  ['--machine missing.json', 'missing.json: there is no such file'],
  ['--machine bad.json', 'bad.json is not a machine profile'],
])('refuses %s', async (flags, message) => {
  const { status, stderr } = await workshop({ ...FILES, 'bad.json': '{"name":"x","kerf":-1}' }).run(`${NEST} ${flags}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
