// Rewrites an entity in the one form that dxf-parser reads correctly: known groups only, complete, in order, and
// with every number checked.
import { unescapeText } from './code-page';
import { BadValue, type DxfRecord } from './record';

/** A code, and its default unless it is required. */
type Field = [code: number, fallback?: number];

const POINT: Field[] = [[10], [20], [30, 0]];
const SECOND_POINT: Field[] = [[11], [21], [31, 0]];
const NAME_OR_TEXT = { INSERT: 2, TEXT: 1, MTEXT: 1 };

// prettier-ignore
const FIELDS = new Map<string, Field[]>([
  ['LINE', [...POINT, ...SECOND_POINT]],
  ['CIRCLE', [...POINT, [40]]],
  ['ARC', [...POINT, [40], [50, 0], [51, 360]]],
  ['ELLIPSE', [...POINT, ...SECOND_POINT, [40, 1], [41, 0], [42, 2 * Math.PI]]],
  ['INSERT', [[10, 0], [20, 0], [30, 0], [41, 1], [42, 1], [43, 1], [50, 0], [70, 1], [71, 1], [44, 0], [45, 0]]],
  ['TEXT', [...POINT, [40, 1], [50, 0]]],
  ['MTEXT', [...POINT, [40, 1], [50, 0], [71, 1]]],
]);

const SPLINE_CODES = new Set([10, 20, 30, 11, 21, 31, 12, 22, 32, 13, 23, 33, 40, 41, 70, 71]);
const POLYLINE_CLOSED = 1;
const POLYLINE_MESH = 16 | 64;
const SPLINE_FRAME_VERTEX = 16;

/** The entity as DXF text, or null for a kind that is not read. `vertices` are those of a POLYLINE. */
export function mendEntity(record: DxfRecord, vertices: DxfRecord[]): string | null {
  if (record.type === 'LWPOLYLINE') return polylineText(record, lightVertices(record));
  if (record.type === 'SPLINE') return splineText(record);
  if (record.type === 'POLYLINE') {
    if (record.setting(70, 0) & POLYLINE_MESH) return null;
    const drawn = vertices.filter((vertex) => !(vertex.setting(70, 0) & SPLINE_FRAME_VERTEX));
    const corner = (vertex: DxfRecord): Corner => [
      vertex.digits(10),
      vertex.digits(20),
      vertex.digits(30, 0),
      vertex.digits(42, 0),
    ];
    return polylineText(record, drawn.map(corner));
  }
  const type = record.type === 'ATTRIB' ? 'TEXT' : record.type;
  const fields = FIELDS.get(type);
  if (!fields) return null;
  let text = `0\n${type}\n`;
  for (const [code, fallback] of fields) text += `${code}\n${record.digits(code, fallback)}\n`;
  if (type === 'INSERT' || type === 'TEXT' || type === 'MTEXT') text += `${NAME_OR_TEXT[type]}\n${wording(record)}\n`;
  if (type === 'MTEXT' && record.codes.includes(11))
    text += `50\n${(Math.atan2(record.number(21, 0), record.number(11)) * 180) / Math.PI}\n`;
  return text;
}

/** An INSERT's block name, or a text's words. */
function wording({ type, codes, values }: DxfRecord): string {
  const wanted = type === 'INSERT' ? [2] : type === 'MTEXT' ? [1, 3] : [1];
  return unescapeText(values.filter((_, i) => wanted.includes(codes[i])).join('')).replace(/[\r\n]/g, ' ');
}

type Corner = [x: string, y: string, z: string, bulge: string];

function lightVertices(record: DxfRecord): Corner[] {
  const elevation = record.digits(38, 0);
  const corners: Corner[] = [];
  let ys = 0;
  record.codes.forEach((code, i) => {
    if (code === 10) corners.push([record.digitsAt(i), '', elevation, '0']);
    else if (code === 20 && ys++ < corners.length) corners[ys - 1][1] = record.digitsAt(i);
    else if (code === 42 && corners.length > 0) corners[corners.length - 1][3] = record.digitsAt(i);
  });
  if (ys !== corners.length || corners.some(([, y]) => y === '')) throw new BadValue('has half a point');
  return corners;
}

function polylineText(record: DxfRecord, corners: Corner[]): string {
  const head = `0\nLWPOLYLINE\n70\n${record.number(70, 0) & POLYLINE_CLOSED}\n90\n${corners.length}\n`;
  const cornerText = ([x, y, z, bulge]: Corner): string =>
    `10\n${x}\n20\n${y}\n30\n${z}\n${bulge === '0' ? '' : `42\n${bulge}\n`}`;
  return head + corners.map(cornerText).join('');
}

function splineText(record: DxfRecord): string {
  const count = (code: number): number => record.codes.filter((other) => other === code).length;
  if (count(10) !== count(20) || count(11) !== count(21)) throw new BadValue('has half a point');
  const groups = record.codes.map((code, i) => (SPLINE_CODES.has(code) ? `${code}\n${record.digitsAt(i)}\n` : ''));
  return `0\nSPLINE\n${groups.join('')}`;
}
