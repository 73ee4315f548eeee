// A font of capitals, each a few single strokes on a grid 4 wide and 6 high. Two digits are a point's x and y.
import type { Point } from '../../geometry/point';

const GLYPH_WIDTH = 4;
const GLYPH_HEIGHT = 6;
const ADVANCE = 5.5;

const GLYPHS: Record<string, string> = {
  ' ': '',
  '0': '100105163645413010 1135',
  '1': '152620 1030',
  '2': '05163645440040',
  '3': '05163645443323 334241301001',
  '4': '30360242',
  '5': '460604344341301001',
  '6': '36260401103041423303',
  '7': '064610',
  '8': '13040516364544331302011030414233',
  '9': '10204245361605041343',
  A: '002640 1232',
  B: '00063645443303 3342413000',
  C: '4536160501103041',
  D: '00062644422000',
  E: '46060040 0333',
  F: '460600 0333',
  G: '45361605011030414323',
  H: '0006 4046 0343',
  I: '1636 2620 1030',
  J: '4641301001',
  K: '0006 4602 1340',
  L: '060040',
  M: '0006234640',
  N: '00064046',
  O: '100105163645413010',
  P: '00063645443303',
  Q: '100105163645413010 2240',
  R: '00063645443303 2340',
  S: '453616050413334241301001',
  T: '0646 2620',
  U: '060110304146',
  V: '062046',
  W: '0610243046',
  X: '0046 0640',
  Y: '062346 2320',
  Z: '06460040',
  '-': '1333',
  _: '0040',
  '+': '0343 2125',
  '=': '0242 0444',
  '.': '2021',
  ',': '2110',
  ':': '2122 2425',
  '/': '0046',
  '#': '1016 3036 0242 0444',
  '(': '36252130',
  ')': '16252110',
  '&': '4004051625240201102042',
  '%': '0046 0516 3041',
  "'": '2624',
  '"': '1614 3634',
  '×': '0145 0541',
  '°': '1526352415',
  Ø: '100105163645413010 0046',
};

export interface StrokeText {
  /** About the middle of the text, at a height of 1. */
  strokes: Point[][];
  width: number;
}

/** Small letters become capitals and accents are dropped. Null for a text with any other character than the font's. */
export function strokeText(text: string): StrokeText | null {
  const characters = [...text.toUpperCase().normalize('NFKD').replace(/\p{M}/gu, '').replace(/\s+/g, ' ').trim()];
  if (!characters.every((character) => Object.hasOwn(GLYPHS, character))) return null;
  const width = (characters.length - 1) * ADVANCE + GLYPH_WIDTH;
  const strokes = characters.flatMap((character, i) =>
    (GLYPHS[character].match(/\d+/g) ?? []).map((stroke) =>
      (stroke.match(/../g) ?? []).map(([x, y]) => ({
        x: (i * ADVANCE + Number(x) - width / 2) / GLYPH_HEIGHT,
        y: Number(y) / GLYPH_HEIGHT - 0.5,
      })),
    ),
  );
  return { strokes, width: width / GLYPH_HEIGHT };
}
