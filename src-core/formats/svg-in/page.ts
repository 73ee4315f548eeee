// The size of the page, and what the file says about the size of its unit.
import type { ImportWarning } from '../../drawing/drawing';
import { DRAWING_UNITS, type DrawingUnit, unitWords } from '../../drawing/drawing-units';
import { createFix } from '../../drawing/options';
import type { InferredUnit, UnitEvidence } from '../../drawing/reader';
import type { Curve } from '../../drawing/sketch';
import { problem } from '../../drawing/warning';
import { boxHeight, boxWidth, mergeBoxes } from '../../geometry/box';
import { pathBox } from '../../geometry/path';
import { roughSize, say } from '../../message';
import { OLD_INKSCAPE_PIXEL, pixelsAt, type Program, programOf } from './programs';
import { SHAPES } from './shapes';
import type { Declared } from './stylesheet';
import { compose, fitViewBox, type Matrix, viewBoxOf } from './transform';
import { MM_PER_PHYSICAL_UNIT, parseQuantity, type Quantity, type Size } from './values';
import type { SvgDocument } from './xml';

/** The drawing's unit is that of the page's width and height, whatever the `viewBox` makes of it inside. */
export interface Page {
  unit: Exclude<UnitEvidence, { kind: 'none' }>;
  /** In the drawing's unit. Null where the file gives none. */
  size: Size | null;
  /** From user units to the drawing's, with y up from the foot of the page. */
  matrix: Matrix;
  /** In user units. */
  viewport: Size;
  userUnitsPerMm: number;
  /** It has a true size and no `viewBox`, so its shapes are in pixels all the same. */
  holdsPixels: boolean;
}

const { px, pt, mm, cm } = DRAWING_UNITS;
const STATED_UNITS = new Map(Object.entries({ mm, cm, pt, in: DRAWING_UNITS.in }));
const USUAL_PIXELS = [px, pt, OLD_INKSCAPE_PIXEL, mm];
/** A browser's, for percentages in a file that gives no size. */
const DEFAULT_VIEWPORT = { width: 300, height: 150 };
/** Short side first, in millimetres. */
const PAPERS = Object.entries({
  A5: [148, 210],
  A4: [210, 297],
  A3: [297, 420],
  A2: [420, 594],
  Letter: [215.9, 279.4],
});
/** Programs round a page to whole pixels. */
const PAPER_SLACK_PIXELS = 0.6;
/** Shares of each side. */
const FILLS_PAGE = { least: 0.7, most: 1.02 };

/** `declared` is the root's, since a style may give the size. */
export function pageOf(svg: SvgDocument, declared: Declared): Page {
  const { attributes } = svg.root;
  const program = programOf(svg);
  const box = viewBoxOf(attributes);
  const sides = ['width', 'height'].map((name) => absolute(declared.get(name)) ?? absolute(attributes.get(name)));
  const physical = sides.find((side) => side && MM_PER_PHYSICAL_UNIT.has(side.unit));
  // Without a viewBox the shapes are in pixels, even on a page in millimetres.
  const pixel = !physical || program?.pixel === OLD_INKSCAPE_PIXEL ? (program?.pixel ?? px) : px;
  const stated = physical && (box || pixel === px) ? (STATED_UNITS.get(physical.unit) ?? mm) : undefined;
  const [width, height] = sides.map(
    (side) => side && (side.number * (MM_PER_PHYSICAL_UNIT.get(side.unit) ?? pixel.mm)) / (stated ?? pixel).mm,
  );
  const size = box ? completeSize(width, height, box) : width && height ? { width, height } : null;
  const scale = stated ? pixel.mm / stated.mm : 1;
  const fitted: Matrix = box && size ? fitViewBox(attributes, size) : [scale, 0, 0, scale, 0, 0];
  const unit: Page['unit'] = stated ? { kind: 'stated', unit: stated } : inferUnit(svg, program, size, fitted[0]);
  return {
    unit,
    size,
    matrix: compose([1, 0, 0, -1, 0, size?.height ?? 0], fitted),
    viewport: box ?? (size ? { width: size.width / scale, height: size.height / scale } : DEFAULT_VIEWPORT),
    userUnitsPerMm: 1 / (stated ? pixel : unit.unit).mm,
    holdsPixels: !!stated && !box,
  };
}

/** Scripts often forget the `viewBox`. Asks if the shapes would fill the page, had they been in its unit. */
export function missingViewBoxWarnings(
  { unit: { unit }, size, holdsPixels }: Page,
  curves: Curve[],
  mmPerUnit: number,
): ImportWarning[] {
  if (!holdsPixels || !size || mmPerUnit !== unit.mm || unit === pt) return [];
  const box = mergeBoxes(curves.map(({ stroke }) => pathBox(stroke)));
  const [width, height] = [boxWidth(box), boxHeight(box)];
  const shares = [width / px.mm / size.width, height / px.mm / size.height];
  if (!shares.every((share) => share > FILLS_PAGE.least && share < FILLS_PAGE.most)) return [];
  const growth = unit.mm / px.mm;
  const words = say`The page is in ${unitWords(unit)}, but the shapes are in pixels, which makes the drawing ${roughSize(width, height)}.`;
  const fix = createFix(say`Read as ${unitWords(unit)} (${roughSize(width * growth, height * growth)})`, {
    scale: unit.mm * growth,
  });
  return [problem('units', words, null, fix)];
}

/** Null for a percentage, which says nothing of the true size, and for junk. */
function absolute(text: string | undefined): Quantity | null {
  const side = parseQuantity(text);
  if (!side || !(side.number > 0 && side.number < Infinity)) return null;
  return side.unit === '' || side.unit === 'px' || MM_PER_PHYSICAL_UNIT.has(side.unit) ? side : null;
}

function completeSize(width: number | null, height: number | null, box: Size): Size {
  const scale = width ? width / box.width : height ? height / box.height : 1;
  return { width: width ?? box.width * scale, height: height ?? box.height * scale };
}

/** `zoom` is the pixels to one unit of the `viewBox`. */
function inferUnit(svg: SvgDocument, program: Program | undefined, size: Size | null, zoom: number): InferredUnit {
  const inferred = (unit: DrawingUnit, sure: boolean, reason: string): InferredUnit => {
    const inside = { name: 'viewBox mm', mm: 1 / zoom, words: 'millimetres inside the page' };
    const offered = USUAL_PIXELS.concat(Math.abs(zoom - 1) > 0.01 ? inside : []);
    return { kind: 'inferred', unit, sure, reason, alternatives: offered.filter((other) => other.mm !== unit.mm) };
  };
  const paper = size && paperOf(size);
  if (program?.sure) {
    // Inkscape offers to leave an old drawing's pixels as they are, which shrinks it.
    const shrunk = program.pixel === px && paper && paper.unit !== px;
    const doubt = shrunk ? `, but its page is ${paper.name} in ${paper.unit.words}` : '';
    return inferred(program.pixel, !shrunk, `${program.name} wrote this file${doubt}.`);
  }
  if (!viewBoxOf(svg.root.attributes) && shapesArePhysical(svg))
    return inferred(px, true, 'Its shapes have their true sizes.');
  if (paper)
    return inferred(paper.unit, !!program, `The file gives no true size, but its page has the form of ${paper.name}.`);
  const writer = program ? `the size of a pixel from ${program.name} varies` : 'does not say which program wrote it';
  return inferred(program?.pixel ?? px, false, `The file gives no true size, and ${writer}.`);
}

/** The paper that a page in pixels is, at one of the usual resolutions. */
function paperOf({ width, height }: Size): { name: string; unit: DrawingUnit } | undefined {
  const sides = [width, height].sort((a, b) => a - b);
  return [...USUAL_PIXELS, pixelsAt(300)]
    .flatMap((unit) => PAPERS.map(([name, paper]) => ({ name, unit, paper })))
    .find(({ unit, paper }) => paper.every((side, i) => Math.abs(side / unit.mm - sides[i]) < PAPER_SLACK_PIXELS));
}

function shapesArePhysical({ elements }: SvgDocument): boolean {
  const shapes = elements.filter(({ name }) => SHAPES.has(name));
  return shapes.every(({ attributes }) =>
    ['width', 'r', 'rx', 'x2'].some((name) =>
      MM_PER_PHYSICAL_UNIT.has(parseQuantity(attributes.get(name))?.unit ?? ''),
    ),
  );
}
