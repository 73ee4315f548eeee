// Small drawings for the journeys, and a reader for exported files that shares nothing with the app's importer.
import DxfParser from 'dxf-parser';

type Groups = (string | number)[];

export const line = (x0: number, y0: number, x1: number, y1: number, layer = 'CUT'): Groups =>
  `0|LINE|8|${layer}|10|${x0}|20|${y0}|11|${x1}|21|${y1}`.split('|');

export const circle = (x: number, y: number, radius: number, layer = 'CUT'): Groups =>
  `0|CIRCLE|8|${layer}|10|${x}|20|${y}|40|${radius}`.split('|');

export function rectangle(length: number, width: number, gap = 0): Groups {
  return [
    line(gap, 0, length, 0),
    line(length, 0, length, width),
    line(length, width, 0, width),
    line(0, width, 0, 0),
  ].flat();
}

/** `units` is the header's code: 4 for millimetres, 1 for inches. */
export function drawing(name: string, entities: Groups[], units = 4) {
  const header = [0, 'SECTION', 2, 'HEADER', 9, '$INSUNITS', 70, units, 0, 'ENDSEC'];
  const groups = [...header, 0, 'SECTION', 2, 'ENTITIES', ...entities.flat(), 0, 'ENDSEC', 0, 'EOF'];
  return { name, content: `${groups.join('\n')}\n` };
}

export const PLATE = drawing('plate.dxf', [rectangle(200, 100), circle(50, 50, 10)]);
export const WASHER = drawing('washer.dxf', [circle(0, 0, 30), circle(0, 0, 8)]);

export interface Contour {
  layer: string;
  radius?: number;
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

interface Entity {
  type: string;
  layer: string;
  radius?: number;
  center?: { x: number; y: number };
  vertices?: { x: number; y: number }[];
}

export function contoursOf(dxf: string): Contour[] {
  const entities = new DxfParser().parseSync(dxf)!.entities as Entity[];
  return entities
    .filter(({ type }) => type !== 'TEXT')
    .map(({ layer, radius, center, vertices = [center!] }) => {
      const [xs, ys, reach] = [vertices.map(({ x }) => x), vertices.map(({ y }) => y), radius ?? 0];
      const [minX, minY] = [Math.min(...xs) - reach, Math.min(...ys) - reach];
      return { layer, radius, minX, minY, maxX: Math.max(...xs) + reach, maxY: Math.max(...ys) + reach };
    });
}
