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

/** By what each leaves at the start of a file. The first that matches holds. */
const PROGRAMS: [RegExp, Program][] = [
  [/Created with Inkscape|xmlns:inkscape=/, { name: 'Inkscape', pixel: px, sure: false }],
  [ILLUSTRATOR, { name: 'Illustrator', pixel: pt, sure: true }],
  [/<svg[^<>]{0,500}enable-background[:=]"?new/, { name: 'Illustrator', pixel: pt, sure: false }],
  [/CorelDRAW|CorelCorpID/, { name: 'CorelDRAW', pixel: px, sure: false }],
  [/xmlns:serif=/, { name: 'Affinity', pixel: pt, sure: false }],
  [/Generator: Sketch/, { name: 'Sketch', pixel: pt, sure: false }],
  [/<title>OpenSCAD Model/, { name: 'OpenSCAD', pixel: mm, sure: true }],
];

export function programOf({ root, head }: SvgDocument): Program | undefined {
  const version = parseFloat(root.attributes.get('inkscape:version') ?? '');
  if (Number.isNaN(version)) return PROGRAMS.find(([signature]) => signature.test(head))?.[1];
  const pixel = version < INKSCAPE_AT_96 ? OLD_INKSCAPE_PIXEL : px;
  // Inkscape opens Illustrator's pixels as its own, so such a drawing may have shrunk unnoticed.
  return {
    name: `Inkscape ${/^[\d.]*/.exec(root.attributes.get('inkscape:version') ?? '')?.[0]}`,
    pixel,
    sure: !ILLUSTRATOR.test(head),
  };
}
