// Walks the document as a renderer would, and hands on each visible shape and text with all that it inherits.
import { pastLimit } from '../../drawing/limits';
import { type Colour, parseColour, parseShare } from './colour';
import type { Findings } from './findings';
import { DEFAULT_LAYER, LayerNamer } from './layers';
import { MAX_DEPTH, MAX_ELEMENTS } from './limits';
import type { Page } from './page';
import type { Outline } from './path-data';
import { outlineOf, rectangleOutline, SHAPES } from './shapes';
import { inheritStyle, INITIAL_STYLE, type Style } from './style';
import type { Declared, Stylesheet } from './stylesheet';
import { linesOf, type TextLine } from './text';
import { compose, determinant, fitViewBox, type Matrix, parseTransform, translation, viewBoxOf } from './transform';
import { type LengthBasis, lengthReader, type Size } from './values';
import { addressOf, findReferenced, type SvgDocument, type SvgElement } from './xml';

export interface Clip {
  /** Null where it is more than one plain shape. */
  outline: Outline | null;
  matrix: Matrix;
}

export interface Context {
  /** From user units to millimetres. */
  matrix: Matrix;
  basis: LengthBasis;
  style: Style;
  layer: string;
  /** Numbers the outermost `use` that it is in, or is 0. */
  group: number;
  clips: Clip[];
  masked: boolean;
}

export interface Canvas {
  drawShape(element: SvgElement, context: Context): void;
  drawText(lines: TextLine[], context: Context): void;
}

const GROUPS = new Set(['g', 'a', 'svg', 'switch']);
const DRAWN = new Set([...SHAPES, ...GROUPS, 'use', 'text', 'flowRoot', 'image', 'foreignObject']);
/** Illustrator and Inkscape keep a gradient's colours one or two links away. */
const GRADIENT_LINKS = 4;

export class Scene {
  private readonly layers: LayerNamer;
  /** The elements that are being drawn, from the root down. */
  private readonly open = new Set<SvgElement>();
  private visits = 0;
  private groups = 0;

  constructor(
    private readonly svg: SvgDocument,
    private readonly stylesheet: Stylesheet,
    private readonly findings: Findings,
    private readonly canvas: Canvas,
  ) {
    this.layers = new LayerNamer(svg);
  }

  draw({ matrix, viewport, userUnitsPerMm }: Page, mmPerUnit: number): void {
    this.visit(this.svg.root, {
      matrix: compose([mmPerUnit, 0, 0, mmPerUnit, 0, 0], matrix),
      basis: { viewport, fontSize: INITIAL_STYLE.fontSize, perMm: userUnitsPerMm },
      style: INITIAL_STYLE,
      layer: DEFAULT_LAYER,
      group: 0,
      clips: [],
      masked: false,
    });
  }

  /** `use` is the element that refers to this one, if any does. */
  private visit(element: SvgElement, outer: Context, use?: SvgElement): void {
    if (++this.visits > MAX_ELEMENTS) throw pastLimit(MAX_ELEMENTS, 'elements');
    const { name, children } = element;
    if (!DRAWN.has(name) && !(use && name === 'symbol')) return;
    if (this.open.has(element)) return this.findings.add('loop', describe(element));
    if (this.open.size > MAX_DEPTH) throw pastLimit(MAX_DEPTH, 'levels of groups');
    const context = this.enter(element, outer);
    if (!context) return;
    this.open.add(element);
    if (name === 'use') this.visitOriginal(element, context);
    else if (name === 'switch')
      children
        .filter(isChoice)
        .slice(0, 1)
        .forEach((child) => this.visit(child, context));
    else if (name === 'symbol' || GROUPS.has(name)) {
      const hasViewport = name === 'symbol' || (name === 'svg' && element.parent);
      const inner = hasViewport ? this.enterViewport(element, context, use) : context;
      if (inner) for (const child of children) this.visit(child, inner);
    } else if (!context.style.visible) this.findings.add('hidden');
    else this.drawLeaf(element, context);
    this.open.delete(element);
  }

  private drawLeaf(element: SvgElement, context: Context): void {
    const { name } = element;
    if (name === 'image') return this.findings.add('image');
    if (name === 'foreignObject') return this.findings.add('foreign');
    const { style, basis } = context;
    const placed = { ...context, layer: this.layers.layerOfStyle(style) ?? context.layer };
    if (SHAPES.has(name)) return this.canvas.drawShape(element, placed);
    const spanStyle = (span: SvgElement, outer: Style): Style | null => {
      if (++this.visits > MAX_ELEMENTS) throw pastLimit(MAX_ELEMENTS, 'elements');
      const declared = this.stylesheet.declaredFor(span);
      return isHidden(declared) ? null : this.inherit(outer, declared, basis);
    };
    this.canvas.drawText(linesOf(element, style, basis, spanStyle), placed);
  }

  /** Null for an element that is not shown. */
  private enter(element: SvgElement, outer: Context): Context | null {
    const declared = this.stylesheet.declaredFor(element);
    const layer = this.layers.layerOf(element, outer.layer);
    const style = this.inherit(outer.style, declared, outer.basis);
    const basis = style.fontSize === outer.basis.fontSize ? outer.basis : { ...outer.basis, fontSize: style.fontSize };
    const matrix = this.transformed(outer.matrix, element, basis);
    if (isHidden(declared) || determinant(matrix) === 0) {
      if (layer === outer.layer || element.name !== 'g') this.findings.add('hidden');
      else if (element.children.length > 0) this.findings.add('hiddenLayer', layer);
      return null;
    }
    const clip = this.clipOf(declared.get('clip-path') ?? 'none', matrix, basis);
    const masked = outer.masked || (declared.get('mask') ?? 'none') !== 'none';
    return {
      matrix,
      basis,
      style,
      layer,
      masked,
      group: outer.group,
      clips: clip ? [...outer.clips, clip] : outer.clips,
    };
  }

  private inherit(outer: Style, declared: Declared, basis: LengthBasis): Style {
    return declared.size === 0 ? outer : inheritStyle(outer, declared, basis, (url) => this.gradientColour(url));
  }

  private transformed(outer: Matrix, element: SvgElement, basis: LengthBasis): Matrix {
    const declared = this.stylesheet.declaredFor(element);
    const written = declared.get('transform');
    // SVG 1.1, which drawing programs follow, gives a symbol no transform.
    if (!written || element.name === 'symbol') return outer;
    const own = parseTransform(written, declared.get('transform-origin'), basis);
    const aboutOwnBox = /^(fill|stroke|content|border)-box/.test(declared.get('transform-box') ?? '');
    if (!own || aboutOwnBox) this.findings.add('faulty', describe(element));
    return own ? compose(outer, own) : outer;
  }

  private visitOriginal(use: SvgElement, context: Context): void {
    const original = findReferenced(this.svg, addressOf(use));
    if (!original) return this.findings.add('missing', addressOf(use) || describe(use));
    const length = lengthReader(use.attributes, context.basis);
    const shift = translation(length('x'), length('y'));
    if (!shift.every(Number.isFinite)) return this.findings.add('faulty', describe(use));
    const group = context.group || ++this.groups;
    this.visit(original, { ...context, matrix: compose(context.matrix, shift), group }, use);
  }

  private enterViewport(element: SvgElement, context: Context, use?: SvgElement): Context | null {
    const { attributes } = element;
    const { basis } = context;
    const own = lengthReader(attributes, basis);
    const side = (name: keyof Size): number => {
      const written = own(name, basis.viewport[name]);
      return use ? lengthReader(use.attributes, basis)(name, written) : written;
    };
    const port = { x: own('x'), y: own('y'), width: side('width'), height: side('height') };
    const outline = rectangleOutline(port);
    if (outline.subpaths.length === 0) {
      this.findings.add(outline.faulty ? 'faulty' : 'hidden', describe(element));
      return null;
    }
    const overflows = /^(visible|auto)$/.test(this.stylesheet.declaredFor(element).get('overflow') ?? '');
    return {
      ...context,
      matrix: compose(compose(context.matrix, translation(port.x, port.y)), fitViewBox(attributes, port)),
      basis: { ...basis, viewport: viewBoxOf(attributes) ?? port },
      clips: overflows ? context.clips : [...context.clips, { outline, matrix: context.matrix }],
    };
  }

  private clipOf(reference: string, matrix: Matrix, basis: LengthBasis): Clip | null {
    const clipPath = findReferenced(this.svg, reference);
    if (!clipPath) return /^(none|url\()/.test(reference) ? null : { outline: null, matrix };
    const drawn = clipPath.children.filter(({ name }) => DRAWN.has(name));
    // Illustrator keeps the clip's shape apart, and refers to it.
    const shape = drawn[0]?.name === 'use' ? findReferenced(this.svg, addressOf(drawn[0])) : drawn[0];
    const plain = drawn.length === 1 && clipPath.attributes.get('clipPathUnits') !== 'objectBoundingBox';
    if (!plain || !shape || !SHAPES.has(shape.name)) return { outline: null, matrix };
    const steps = [...new Set([clipPath, drawn[0], shape])];
    return {
      outline: outlineOf(shape, basis),
      matrix: steps.reduce((outer, step) => this.transformed(outer, step, basis), matrix),
    };
  }

  /** That of its first stop. */
  private gradientColour(url: string): Colour | undefined {
    let gradient = findReferenced(this.svg, url);
    for (let link = 0; gradient && link < GRADIENT_LINKS; link++) {
      const stop = gradient.children.find(({ name }) => name === 'stop');
      if (stop)
        return { rgb: parseColour(this.stylesheet.declaredFor(stop).get('stop-color') ?? '')?.rgb ?? 0, alpha: 1 };
      gradient = findReferenced(this.svg, addressOf(gradient));
    }
    return undefined;
  }
}

function isHidden(declared: Declared): boolean {
  return declared.get('display') === 'none' || parseShare(declared.get('opacity') ?? '') <= 0;
}

/** Whether a `switch` may choose it. Illustrator's first choice is its own private data. */
function isChoice({ name, attributes }: SvgElement): boolean {
  const foreign = name === 'foreignObject' || attributes.has('requiredExtensions');
  return DRAWN.has(name) && !foreign && /(^|,)\s*en\b/.test(attributes.get('systemLanguage') ?? 'en');
}

/** What the operator can search for in the drawing program. */
export function describe({ name, attributes }: SvgElement): string {
  return attributes.get('id') ?? name;
}
