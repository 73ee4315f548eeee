// Writes small SVG and DWG files for the readers' tests.
import * as acad from '@node-projects/acad-ts';
import { importAnyDrawing } from '../../src-core/drawing/import-drawing';

export const IN_MM = 'width="200mm" height="100mm" viewBox="0 0 200 100"';
export const INKSCAPE = 'xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"';

export const svg = (body, root = IN_MM, prolog = '') =>
  `${prolog}<svg xmlns="http://www.w3.org/2000/svg" ${root}>${body}</svg>`;
export const stroked = (body) => `<g fill="none" stroke="black" stroke-width="0.1">${body}</g>`;
export const PLATE = stroked('<rect x="10" y="10" width="80" height="40"/><circle cx="30" cy="30" r="5"/>');
/** As `rows` gives it. */
export const PLATE_ROWS = [[1, 1, 3121]];

export const importSvg = (text, options?) => importAnyDrawing('plate.svg', Buffer.from(text), options);
export const importDwg = (bytes, options?) => importAnyDrawing('plate.dwg', bytes, options);
export const said = ({ warnings }) => warnings.map(({ message }) => message).join('\n');

export const DWG_VERSIONS = ['AC1014', 'AC1015', 'AC1018', 'AC1021', 'AC1024', 'AC1027', 'AC1032'];

export const xyz = (x, y, z = 0) => new acad.XYZ(x, y, z);
export const made = (entity, settings) => Object.assign(entity, settings);

export function dwgRectangle(x, y, width, height) {
  const corners = [0, 1, 3, 2].map((k) => new acad.XY(x + width * (k & 1), y + height * (k >> 1)));
  return made(new acad.LwPolyline(corners), { isClosed: true });
}

/** `draw` gives the entities of model space. */
export function dwg(draw, version = 'AC1032', unit = acad.UnitsType.Millimeters) {
  const drawing = new acad.CadDocument(acad.ACadVersion[version]);
  drawing.header!.insUnits = unit;
  for (const entity of draw(drawing)) drawing.entities!.add(entity);
  return acad.DwgWriter.writeToBuffer(drawing);
}

export const plateDwg = (version?, unit?) =>
  dwg(() => [dwgRectangle(10, 10, 80, 40), new acad.Circle(xyz(30, 30), 5)], version, unit);
