import DxfParser from 'dxf-parser';
import { describe, expect, it } from 'vitest';
import { STARTING_MACHINES } from '../../src-core/cutting/machine';
import { NO_CUTTING_SETTINGS, withMachine } from '../../src-core/cutting/settings';
import { exportLayout, exportSheets } from '../../src-core/formats/export/export-layout';
import { isExportName } from '../../src-core/formats/export/file-names';
import { DEFAULT_EXPORT } from '../../src-core/formats/export/options';
import { circlePath, pathArea, pathBox } from '../../src-core/geometry/path';
import { posePath } from '../../src-core/geometry/pose';
import { rectanglePath } from '../../src-core/job/part';
import { at, demoJob } from './demo-job';

function exported(options, change = () => undefined) {
  const demo = demoJob();
  change(demo);
  const [{ name, bytes }] = exportLayout(demo.job, demo.layout, options);
  expect(isExportName(name, { ...DEFAULT_EXPORT, ...options })).toBe(true);
  const text = new TextDecoder(/ANSI_936/.test(new TextDecoder().decode(bytes)) ? 'gbk' : 'utf-8').decode(bytes);
  return { name, text, ...(options.format !== 'svg' && new DxfParser().parseSync(text)) };
}

const pathOf = ({ vertices }) => ({ closed: true, vertices: vertices.map(({ x, y, bulge = 0 }) => ({ x, y, bulge })) });

describe.each([
  ['dxf-r12', 'POLYLINE'],
  ['dxf-r2000', 'LWPOLYLINE'],
])('%s', (format, polyline) => {
  it('keeps layers and colours, with marks first and then inside before outside', () => {
    const { name, entities } = exported({ format });
    expect(name).toBe('sheet-01_508x254mm_x2.dxf');
    expect(
      entities.map(({ type, layer, colorIndex, radius, shape }) => [type, layer, colorIndex, radius ?? shape]),
    ).toEqual([
      ['TEXT', 'ENGRAVE', 6, undefined],
      [polyline, 'BEND', 5, false],
      [polyline, 'CUT', 1, true],
      ['CIRCLE', '0', 7, 40],
      ['CIRCLE', 'CUT', 1, 50],
      [polyline, 'CUT', 1, true],
    ]);
  });

  it('keeps the arc and the text of a flipped part the right way round', () => {
    const { entities } = exported({ format });
    const tab = pathOf(entities[2]);
    expect(pathBox(tab)).toEqual({ minX: 270, minY: 20, maxX: 400, maxY: 80 });
    expect(pathArea(tab)).toBeCloseTo(6000 + 450 * Math.PI);
    expect(entities[0]).toMatchObject({ text: 'A-17', halign: 2, endPoint: { x: 370, y: 25 }, rotation: 0 });
  });

  it('writes inches, with the outline and labels when asked', () => {
    const { name, entities, header } = exported({ format, unit: 'in', sheetOutline: true, labels: true });
    expect(name).toBe('sheet-01_20x10in_x2.dxf');
    expect(header.$INSUNITS).toBe(format === 'dxf-r12' ? undefined : 1);
    expect(entities.at(-1).layer).toBe('SHEET');
    expect(pathBox(pathOf(entities.at(-1)))).toEqual({ minX: 0, minY: 0, maxX: 20, maxY: 10 });
    expect(entities.filter(({ layer }) => layer === 'LABELS').map(({ text }) => text)).toEqual([
      'frame',
      'disc',
      'tab',
    ]);
  });

  it('keeps hostile names as text', () => {
    const { name, entities } = exported({ format, labels: true }, ({ job }) => {
      job.parts[1].name = 'ß\n0\nEOF 5%%d ^J';
      job.parts[1].geometry.outline.layer = 'a/b\r\n线अ';
      job.parts[0].geometry.outline.layer = 'a*b 线अ';
      job.parts[2].geometry.outline.layer = 'labels';
      job.stock[0].material = '../Stål: <3>';
    });
    expect(name).toBe('sheet-01_508x254mm_x2_Stål-3.dxf');
    expect(entities[1].text).toBe('\\U+00DF 0 EOF 5%%%%%%d ^ J');
    const layers = entities.map(({ layer }) => layer);
    expect(layers).toEqual(expect.arrayContaining(['a_b 线U0905', 'a_b 线U0905-2', 'labels-2']));
  });
});

it('gives every R2000 record its own handle, below the seed', () => {
  const lines = exported({ format: 'dxf-r2000' }).text.split('\r\n');
  const values = (...codes) =>
    lines.filter((_, i) => i % 2 && codes.includes(+lines[i - 1])).map((hex) => parseInt(hex, 16));
  const [seed, ...handles] = values(5, 105);
  expect(new Set(handles).size).toBe(handles.length);
  expect(Math.max(...handles)).toBeLessThan(seed);
  expect([0, ...handles]).toEqual(expect.arrayContaining([...new Set(values(330, 340, 350, 390))]));
});

it('moves marks that a machine would cut off the layers and colours that are cut', () => {
  const { entities } = exported({}, ({ job }) => {
    const { marks } = job.parts[2].geometry;
    const ring = { ...circlePath({ x: 60, y: 40 }, 5), layer: 'CUT', color: 1 };
    marks.push({ ...marks[0], layer: 'CUT', through: false }, { ...marks[0], layer: '0' }, ring);
  });
  const marks = entities.slice(1, 5).map(({ layer, colorIndex }) => `${layer} ${colorIndex}`);
  expect(marks.sort()).toEqual(['0-MARK 5', 'BEND 5', 'CUT-MARK 3', 'CUT-MARK 5']);
});

it("puts the origin at a remnant's corner, and ends a roll a margin past its last part", () => {
  const { entities } = exported({}, ({ job }) => {
    job.stock[0].form = {
      kind: 'remnant',
      shape: { outline: posePath(rectanglePath(900, 900), at(0, -100, -50)), holes: [] },
    };
  });
  expect(entities.find(({ radius }) => radius === 40).center).toMatchObject({ x: 210, y: 160 });
  const { name } = exported({}, ({ job }) => (job.stock[0].form = { kind: 'roll', width: 300 }));
  expect(name).toBe('sheet-01_410x300mm_x2.dxf');
});

it('draws a repeated sheet as often as it is cut in a single file', () => {
  const { name, entities } = exported({ singleFile: true });
  expect(name).toBe('all-2-sheets_mm.dxf');
  expect(entities.filter(({ radius }) => radius === 40).map(({ center }) => center.y)).toEqual([110, 389.4]);
});

it('writes SVG at true size, with arcs and escaped names', () => {
  const { text } = exported({ format: 'svg', unit: 'in', labels: true }, ({ job }) => (job.parts[0].name = '<b>&'));
  expect(text).toContain('width="20in" height="10in" viewBox="0 0 508 254"');
  expect(text).toMatch(/stroke="#ff0000" d="[^"]*300 80A30 30 0 0 1 270 50A30 30 0 0 1 300 20[^"]*Z"/);
  expect(text).toContain('>&#60;b&#62;&#38;</text>');
});

it('refuses a layout that fails the verifier', () => {
  expect(() => exported({}, ({ job }) => (job.spacing = 11))).toThrow(
    /cannot be exported.*"frame" and "disc" are 10 mm/,
  );
});

it('offers layer names that R12 allows, and keeps different ones apart', () => {
  const long = 'A very long name for a layer, by any standard';
  const { tables } = exported({ strictNames: true }, ({ job }) => {
    const [frame, disc, tab] = job.parts.map(({ geometry }) => geometry);
    [frame.outline.layer, frame.holes[0].layer, disc.outline.layer] = ['Visible (ISO)', 'visible [iso]', 'Rez Ж é'];
    tab.marks[0].through = false;
    [tab.outline.layer, tab.marks[0].layer, tab.texts[0].layer] = [long, long, `${long} at all`];
  });
  expect(Object.keys(tables.layer.layers).sort()).toEqual([
    '0',
    'A_VERY_LONG_NAME_FOR_A_LAY-MARK',
    'A_VERY_LONG_NAME_FOR_A_LAYER_-2',
    'A_VERY_LONG_NAME_FOR_A_LAYER_BY',
    'REZ_U0416_E',
    'VISIBLE_ISO',
    'VISIBLE_ISO-2',
  ]);
});

describe('line types and true colours', () => {
  const restyle = ({ job }) => {
    const { marks } = job.parts[2].geometry;
    const [bend] = marks;
    marks[0] = { ...bend, lineType: 'Center2', color: 5, rgb: 0x0101f0 };
    marks.push({ ...bend, color: 5, rgb: 0x0202e8 }, { ...bend, layer: 'SCORE', color: 1, rgb: 0xff0000 });
  };

  it.each(['dxf-r12', 'dxf-r2000'])('stay apart in %s', (format) => {
    const { entities, tables } = exported({ format }, restyle);
    const marks = entities.filter(({ layer }) => ['BEND', 'SCORE'].includes(layer));
    expect(marks.map(({ lineType }) => lineType).sort()).toEqual(['Center2', undefined, undefined]);
    expect(tables.lineType.lineTypes.Center2.pattern).toEqual([12, -2, 2, -2]);
    expect(new Set([1, 7, ...marks.map(({ colorIndex }) => colorIndex)]).size).toBe(5);
  });

  it('are exact in SVG, unless a mark has a colour that is cut', () => {
    const { text } = exported({ format: 'svg' }, restyle);
    expect(text).toContain('stroke="#0101f0" stroke-dasharray="12 2 2 2"');
    expect(text).toContain('stroke="#0202e8" d=');
    expect(text).toMatch(/data-layer="SCORE" stroke="#(?!ff0000|000000)/);
  });
});

it("writes each operation on the machine's layer and colour", () => {
  const styles = { outline: { layer: 'OUT', color: 2 }, hole: { layer: 'IN' }, mark: { layer: 'IN', color: 2 } };
  const { entities } = exported({}, ({ job }) => {
    job.cutting = withMachine(NO_CUTTING_SETTINGS, { ...STARTING_MACHINES[0], styles });
  });
  expect(new Set(entities.map(({ layer, colorIndex }) => `${layer} ${colorIndex}`))).toEqual(
    new Set(['OUT 2', 'IN 1', 'IN-MARK 5']),
  );
  // A CIRCLE has neither a start nor a direction.
  expect(entities.map(({ type }) => type)).not.toContain('CIRCLE');
});

it('exports chosen sheets under their own numbers, whatever the quantities', () => {
  const { job, layout } = demoJob();
  const files = exportSheets(job, [{ ...layout.sheets[0], count: 1, number: 7 }]);
  expect(files.map(({ name }) => name)).toEqual(['sheet-07_508x254mm_x1.dxf']);
  expect(files[0].bytes).toEqual(exportLayout(job, layout)[0].bytes);
});
