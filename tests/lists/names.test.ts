import { expect, test } from 'vitest';
import { factsInNames } from '../../src-core/intake/names';

test.each([
  ['Steel_3mm/side plate QTY_4.dxf', { quantity: 4, material: 'Steel', thickness: 3 }],
  ['5mm 2x knife.dxf', { quantity: 2, thickness: 5 }],
  ['2x 5mm knife.dxf', { quantity: 2, thickness: 5 }],
  ['rib_x12_1.5mm_AlMg3.dxf', { quantity: 12, thickness: 1.5, material: 'AlMg3' }],
  ['Edelstahl 1.4301/Blende t=2,5 - 10 Stk.DXF', { quantity: 10, thickness: 2.5, material: 'Edelstahl 1.4301' }],
  ['stainless 304 16ga/lid (6 off).svg', { quantity: 6, thickness: 1.588, material: 'stainless 304' }],
  ['A36/0.25in/foot qty 3.dwg', { quantity: 3, thickness: 6.35, material: 'A36' }],
  ['foot 3-16in.dxf', { thickness: 4.7625 }],
  ['Mild steel/10mm/x5/Alu 2mm cover.dxf', { quantity: 5, thickness: 2, material: 'Alu' }],
  ['Q235/plate 100x50 Q8.dxf', { quantity: 8, material: 'Q235' }],
  ['Steel3mm/rib x 4.dxf', { quantity: 4, material: 'Steel', thickness: 3 }],
  ['.125 6061-T6/4 x rib.dxf', { quantity: 4, material: '6061-T6', thickness: 3.175 }],
  ['rib qty_04.dxf', { quantity: 4 }],
  ['Lasche_2St.dxf', { quantity: 2 }],
  ['Steel/brass knob holder.dxf', { material: 'brass', doubt: expect.stringContaining('Steel') }],
  ['plate 100x50x3mm 2pcs.dxf', { quantity: 2, thickness: 3 }],
])('%s', (path, facts) => {
  expect(factsInNames(path)).toEqual(facts);
});

test.each([
  'plate 100x50.dxf',
  'plate 20 x 40 mm.dxf',
  'M8x20 washer.dxf',
  'spacer 120mm.dxf',
  'ring Ø20mm.dxf',
  'tab 8mm hole.dxf',
  'box4/part-304.dxf',
  'pedal.dxf',
  '2027 Q3/Al Smith/1st try.dxf',
])('%s says nothing of the order', (path) => {
  expect(factsInNames(path)).toEqual({});
});

test.each(['2x rib x3.dxf', 'rib 3mm 5mm.dxf', 'rib_1_5mm.dxf'])('%s is doubted, and nothing is taken', (path) => {
  expect(factsInNames(path)).toEqual({ doubt: expect.any(String) });
});
