import { boxHeight, boxWidth } from '../../geometry/box';
import { svgPathData } from '../../geometry/svg-path';
import type { Offcut } from '../../job/offcut';
import { numberHeight, type SheetScene } from '../../job/sheet-scene';
import { rounded } from './figures';

/** In points: the room on a landscape page, above the start of the parts table. */
const ROOM = { width: 716, height: 310 };
const BORDER = 2;
/** A number too large for its part is still printed, since a part without one cannot be sorted. */
const NUMBER_SIZES = { least: 3.5, most: 11 };

/** In greys, for any printer. Its width and height are in points. */
export function sheetSvg({ box, shape, pieces }: SheetScene, offcut: Offcut | null): string {
  const scale = Math.min(ROOM.width / boxWidth(box), ROOM.height / boxHeight(box));
  const [width, height] = [boxWidth(box), boxHeight(box)].map((side) => Math.ceil(side * scale) + 2 * BORDER);
  const [left, bottom] = [BORDER - box.minX * scale, BORDER + box.maxY * scale];
  const line = (points: number): string => `stroke-width="${points / scale}"`;

  const figures = [...new Map(pieces.map(({ number, figure }) => [number, figure]))].map(([number, { paths }]) => {
    const marks = paths.marks && `<path d="${paths.marks}" fill="none" stroke="#777" ${line(0.3)}/>`;
    const body = `<path d="${paths.body}" fill="#dde4ec" fill-rule="evenodd" stroke="#222" ${line(0.45)}/>`;
    return `<g id="p${number}">${body}${marks}</g>`;
  });
  const stock = [
    `<path d="${svgPathData(shape.outline)}" fill="#fff" stroke="#000" ${line(1)}/>`,
    offcut &&
      `<path d="${svgPathData(offcut.shape.outline)}" fill="none" stroke="#555" ${line(0.6)} stroke-dasharray="${4 / scale} ${3 / scale}"/>`,
    ...shape.holes.map((defect) => `<path d="${svgPathData(defect)}" fill="#555"/>`),
  ];
  const copies = pieces.map(
    ({ number, figure, placement }) => `<use xlink:href="#p${number}" transform="${figure.transformAt(placement)}"/>`,
  );
  const numbers = pieces.map(({ number, figure, placement }) => {
    const spot = figure.labelAt(placement);
    const size = Math.max(NUMBER_SIZES.least, Math.min(NUMBER_SIZES.most, numberHeight(number, spot.radius * scale)));
    const [x, y] = [left + spot.x * scale, bottom - spot.y * scale + 0.35 * size].map((value) => rounded(value, 2));
    return `<text x="${x}" y="${y}" font-size="${rounded(size, 1)}">${number}</text>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<defs>${figures.join('')}</defs>`,
    `<g transform="matrix(${scale} 0 0 ${-scale} ${left} ${bottom})" stroke-linejoin="round">${stock.join('')}${copies.join('')}</g>`,
    `<g font-family="Roboto, Arial, sans-serif" text-anchor="middle">${numbers.join('')}</g></svg>`,
  ].join('');
}
