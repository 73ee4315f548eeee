import { svgPathData } from '../../geometry/svg-path';
import { formatLength, type Unit } from '../../units';
import { colourHex, colourRgb } from '../../drawing/colours';
import { dashPattern } from './line-types';
import { isText, type Plot, type PlotItem } from './plot';

const ANCHORS = { left: 'start', centre: 'middle', right: 'end' };
/** DXF gives the height of a capital letter, which is about this share of a font's size. */
const CAPITAL_HEIGHT = 0.72;

/** The page has the plot's true size. Inside it, one unit is a millimetre and y runs up. */
export function writeSvg({ box, items }: Plot, unit: Unit): Uint8Array {
  const [width, height] = [box.maxX, box.maxY].map((side) => formatLength(side, unit, 6) + unit);
  const [right, top] = [box.maxX, box.maxY].map((side) => formatLength(side, 'mm', 6));
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${right} ${top}">`,
    `<g transform="matrix(1 0 0 -1 0 ${top})" fill="none" stroke-width="0.25" font-family="sans-serif">`,
    ...items.map(element),
    '</g>',
    '</svg>',
  ];
  return new TextEncoder().encode(`${lines.join('\n')}\n`);
}

function element(item: PlotItem): string {
  const layer = `data-layer="${escapeXml(item.layer)}"`;
  const color = colourHex(colourRgb(item));
  const dashes = item.lineType ? ` stroke-dasharray="${dashPattern(item.lineType).map(Math.abs).join(' ')}"` : '';
  if (!isText(item)) return `<path ${layer} stroke="${color}"${dashes} d="${svgPathData(item)}"/>`;
  const [x, y, angle, size] = [item.x, item.y, item.rotation, item.height / CAPITAL_HEIGHT].map((n) => +n.toFixed(4));
  const place = `transform="translate(${x} ${y}) rotate(${angle}) scale(1 -1)" text-anchor="${ANCHORS[item.align]}"`;
  return `<text ${layer} fill="${color}" font-size="${size}" ${place}>${escapeXml(item.text)}</text>`;
}

function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
