// Which program wrote a file, and so how large one of its pixels is.
import { DRAWING_UNITS, type DrawingUnit } from '../../drawing/drawing-units';
import type { SvgDocument } from './xml';

export interface Program {
  name: string;
  pixel: DrawingUnit;
  /** False where it depends on a version or a setting that the file does not record. */
  sure: boolean;
}

export function pixelsAt(perInch: number): DrawingUnit {
  return { name: `px${perInch}`, mm: DRAWING_UNITS.in.mm / perInch, words: `pixels, ${perInch} to the inch` };
}

export const OLD_INKSCAPE_PIXEL = pixelsAt(90);
/** From this version on, Inkscape counts 96 to the inch. */
const INKSCAPE_AT_96 = 0.92;

const { px, pt, mm } = DRAWING_UNITS;
const ILLUSTRATOR = /Adobe Illustrator|ns\.adobe\.com\/AdobeIllustrator|<svg[^<>]{0,500}\sdata-name=|\.cls-1\s*[,{]/;
/** What is left after an optimiser: its page's style, or its first layer's name. */
const LIKE_ILLUSTRATOR = /<svg[^<>]{0,500}(enable-background[:=]"?new|\sid="(Layer|Ebene|Calque|Capa|Livello|Laag)_1")/;

/** By what each leaves at the start of a file. The first that matches holds. */
const PROGRAMS: [RegExp, Program][] = [
  [/Created with Inkscape|xmlns:inkscape=/, { name: 'Inkscape', pixel: px, sure: false }],
  [ILLUSTRATOR, { name: 'Illustrator', pixel: pt, sure: true }],
  [LIKE_ILLUSTRATOR, { name: 'Illustrator', pixel: pt, sure: false }],
  [/CorelDRAW|CorelCorpID/, { name: 'CorelDRAW', pixel: px, sure: false }],
  [/xmlns:serif=/, { name: 'Affinity', pixel: pt, sure: false }],
  [/Generator: Sketch/, { name: 'Sketch', pixel: pt, sure: false }],
  [/<title>OpenSCAD Model/, { name: 'OpenSCAD', pixel: mm, sure: true }],
];

export function programOf({ root, head }: SvgDocument): Program | undefined {
  const version = /^\d+(\.\d+)*/.exec(root.attributes.get('inkscape:version') ?? '')?.[0];
  if (!version) return PROGRAMS.find(([signature]) => signature.test(head))?.[1];
  const pixel = parseFloat(version) < INKSCAPE_AT_96 ? OLD_INKSCAPE_PIXEL : px;
  if (!ILLUSTRATOR.test(head)) return { name: `Inkscape ${version}`, pixel, sure: true };
  // Each keeps the other's marks, and takes its pixels for its own. Only Inkscape declares the file standalone.
  return { name: 'Illustrator and Inkscape', pixel: head.includes('standalone=') ? pixel : pt, sure: false };
}
