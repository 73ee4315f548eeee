// The properties that an element inherits, and the paint that they give it.
import { BLACK, type Colour, parseColour, parseShare } from './colour';
import type { FillRule } from './fill-rule';
import type { Declared } from './stylesheet';
import { DEFAULT_FONT_SIZE, type LengthBasis, parseSvgLength } from './values';

type Paint = Colour | 'none' | 'currentcolor';

export interface Style {
  visible: boolean;
  colour: Colour;
  fill: Paint;
  fillOpacity: number;
  fillRule: FillRule;
  stroke: Paint;
  strokeOpacity: number;
  /** In user units, as is the font's size. */
  strokeWidth: number;
  dashed: boolean;
  hasMarkers: boolean;
  fontSize: number;
  textAnchor: string;
}

/** The one colour that a shape is read in: its line's, or else its fill's. */
export interface Ink {
  rgb: number;
  filled: boolean;
}

export const INITIAL_STYLE: Style = {
  visible: true,
  colour: BLACK,
  fill: BLACK,
  fillOpacity: 1,
  fillRule: 'nonzero',
  stroke: 'none',
  strokeOpacity: 1,
  strokeWidth: 1,
  dashed: false,
  hasMarkers: false,
  fontSize: DEFAULT_FONT_SIZE,
  textAnchor: 'start',
};

const MARKERS = ['marker', 'marker-start', 'marker-mid', 'marker-end'];

/** `colourAt` gives the colour that stands for a gradient or pattern. A value that is junk leaves the inherited one. */
export function inheritStyle(
  parent: Style,
  declared: Declared,
  basis: LengthBasis,
  colourAt: (url: string) => Colour | undefined,
): Style {
  const read = <Value>(property: string, parse: (text: string) => Value | null): Value | null => {
    const text = declared.get(property);
    return !text || text === 'inherit' ? null : parse(text);
  };
  const length = (whole: number) => (text: string) => {
    const value = parseSvgLength(text, basis, whole);
    return value >= 0 ? value : null;
  };
  const paint = (text: string): Paint | null => {
    const word = text.toLowerCase();
    if (word === 'none' || word === 'currentcolor') return word;
    // A shape whose colour cannot be had is still drawn.
    if (/^(url|var)\(/.test(word)) return colourAt(text) ?? parseColour(word.replace(/^[^),]*[),]\s*/, '')) ?? BLACK;
    return parseColour(text);
  };
  const markers = MARKERS.flatMap((property) => declared.get(property) ?? []);
  return {
    visible: read('visibility', (text) => text !== 'hidden' && text !== 'collapse') ?? parent.visible,
    colour: read('color', parseColour) ?? parent.colour,
    fill: read('fill', paint) ?? parent.fill,
    fillOpacity: read('fill-opacity', parseShare) ?? parent.fillOpacity,
    fillRule: read<FillRule>('fill-rule', (text) => (text === 'evenodd' ? text : 'nonzero')) ?? parent.fillRule,
    stroke: read('stroke', paint) ?? parent.stroke,
    strokeOpacity: read('stroke-opacity', parseShare) ?? parent.strokeOpacity,
    strokeWidth: read('stroke-width', length(basis.viewport.width)) ?? parent.strokeWidth,
    dashed: read('stroke-dasharray', hasGaps) ?? parent.dashed,
    hasMarkers: markers.length > 0 ? markers.some((text) => text.startsWith('url')) : parent.hasMarkers,
    fontSize: read('font-size', length(parent.fontSize)) ?? parent.fontSize,
    textAnchor: read('text-anchor', String) ?? parent.textAnchor,
  };
}

/** A list of odd length is said twice, so each of its numbers is a gap once. */
function hasGaps(dashes: string): boolean {
  const lengths = dashes.split(/[\s,]+/).map(parseFloat);
  return lengths.some((length, i) => length > 0 && (i % 2 === 1 || lengths.length % 2 === 1));
}

/** Null where nothing is painted. A line of no width is a hairline, unless there is a fill to show instead. */
export function inkOf(style: Style): Ink | null {
  const shown = (paint: Paint, opacity: number): Colour | null => {
    const colour = paint === 'currentcolor' ? style.colour : paint;
    return colour !== 'none' && colour.alpha > 0 && opacity > 0 ? colour : null;
  };
  const [stroke, fill] = [shown(style.stroke, style.strokeOpacity), shown(style.fill, style.fillOpacity)];
  if (stroke && (style.strokeWidth > 0 || !fill)) return { rgb: stroke.rgb, filled: false };
  return fill && { rgb: fill.rgb, filled: true };
}
