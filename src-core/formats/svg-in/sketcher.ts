// Makes the curves and labels of a sketch from the shapes and texts that a scene shows.
import { nearestColourIndex } from '../../drawing/colours';
import { roleFromName } from '../../drawing/layers/layer-names';
import { MAX_CLOSED_SHAPES, MAX_COORDINATE, MAX_SPANS, pastLimit } from '../../drawing/limits';
import { Contour } from '../../drawing/outlines/contour';
import { piecesOf } from '../../drawing/outlines/piece';
import type { Curve, Label, Sketch } from '../../drawing/sketch';
import { JOIN } from '../../drawing/tolerance';
import { type Box, boxHeight, boxHolds, boxWidth, growBox } from '../../geometry/box';
import { type Path, pathArea, pathBox } from '../../geometry/path';
import { posePath } from '../../geometry/pose';
import { pointAt } from '../../geometry/span';
import type { Styled } from '../../job/part';
import { filledEdges } from './fill-rule';
import type { Findings } from './findings';
import { hiddenFills } from './hidden-fills';
import type { Outline } from './path-data';
import { type Canvas, type Clip, type Context, describe } from './scene';
import { outlineOf } from './shapes';
import { type Ink, inkOf } from './style';
import { placeLine, type TextLine } from './text';
import { traceSubpath } from './trace';
import { determinant, type Matrix } from './transform';
import type { SvgElement } from './xml';

/** Millimetres. A wider stroke may be meant as the material itself. */
const WIDE_STROKE = 3;
/** Millimetres. Programs round the page and its clips, often to whole pixels. */
const EDGE_SLACK = 0.3;
const WHITE = 0xffffff;
const ALWAYS_SIMPLE = new Set(['rect', 'circle', 'ellipse']);

interface Traced {
  paths: Path[];
  faulty: boolean;
}

export class Sketcher implements Canvas {
  /** The curves of each shape. */
  private readonly shapes: Curve[][] = [];
  private readonly labels: (Label & { ink: Ink })[] = [];
  private readonly clones = new Map<SvgElement, Traced & { form: string; matrix: Matrix }>();
  private readonly clipEdges = new WeakMap<Clip, Contour | null>();
  private readonly colourIndices = new Map<number, number>();
  private startsWithBackground = false;
  private spans = 0;
  private closedShapes = 0;

  /** `page` is in millimetres. */
  constructor(
    private readonly page: Box | null,
    private readonly findings: Findings,
  ) {}

  drawShape(element: SvgElement, context: Context): void {
    const { style, group, matrix } = context;
    const ink = inkOf(style);
    if (style.hasMarkers) this.findings.add('marker');
    if (!ink || (ink.filled && element.name === 'line')) return this.findings.add('unpainted');
    const { paths, faulty } = group > 0 ? this.traceClone(element, context, ink) : trace(element, context, ink);
    if (faulty) this.findings.add('faulty', describe(element), paths.at(-1)?.vertices.at(-1));
    if (paths.length === 0) return;
    if (this.shapes.length === 0) this.startsWithBackground = this.isBackground(element, paths, ink);
    const dashed = style.dashed && !ink.filled;
    const styled = { ...this.styled(context.layer, ink), ...(dashed && { lineType: 'DASHED' }) };
    const curves = paths.map(({ vertices, closed }) => {
      this.count(vertices.length);
      if (closed && ++this.closedShapes > MAX_CLOSED_SHAPES) throw pastLimit(MAX_CLOSED_SHAPES, 'closed shapes');
      return { stroke: { vertices, closed, ...styled }, dashed, filled: ink.filled, group, annotation: false };
    });
    this.shapes.push(curves);
    if (!ink.filled && style.strokeWidth * Math.sqrt(Math.abs(determinant(matrix))) > WIDE_STROKE)
      this.findings.add('wideStroke');
    this.checkCropping(paths, context);
  }

  drawText(lines: TextLine[], { matrix, layer, group }: Context): void {
    for (const line of lines) {
      const [ink, mark] = [inkOf(line.style), placeLine(line, matrix)];
      if (!ink || !(Math.abs(mark.x) + Math.abs(mark.y) + mark.height < MAX_COORDINATE)) continue;
      this.count(mark.text.length);
      this.labels.push({ mark: { ...mark, ...this.styled(layer, ink) }, ink, group, annotation: false });
    }
  }

  finish(): Sketch {
    const background = this.startsWithBackground && this.shapes.length > 1;
    if (background) this.findings.add('background');
    const shapes = background ? this.shapes.slice(1) : this.shapes;
    const curves = shapes.flat();
    // Beside stroked outlines, fills are engraving, and may overlap freely.
    if (curves.every(({ filled }) => filled))
      for (const place of hiddenFills(shapes.map((edges) => edges.map(({ stroke }) => stroke))))
        this.findings.add('hiddenFill', '', place);
    this.reportText(curves);
    return { curves, labels: this.labels.map(({ mark, group, annotation }) => ({ mark, group, annotation })) };
  }

  /** Text may be meant for cutting where it is painted as the cuts are: stroked, or filled if nothing is stroked. */
  private reportText(curves: Curve[]): void {
    const stroked = curves.filter(({ filled }) => !filled);
    const cutColours = new Set((stroked.length > 0 ? stroked : curves).map(({ stroke }) => stroke.rgb));
    for (const { mark, ink } of this.labels) {
      const likeCut = ink.filled === (stroked.length === 0) && cutColours.has(ink.rgb);
      const doubtful = likeCut && (roleFromName(mark.layer) ?? 'cut') === 'cut';
      this.findings.add(doubtful ? 'textLikeCut' : 'text', mark.text, mark);
    }
  }

  /** Fitting is slow, so a clone that is only moved is fitted once. */
  private traceClone(element: SvgElement, context: Context, ink: Ink): Traced {
    const { matrix, basis, style } = context;
    const form = JSON.stringify([matrix.slice(0, 4), basis, ink.filled && style.fillRule]);
    const last = this.clones.get(element);
    const [x, y] = [4, 5].map((i) => matrix[i] - (last?.matrix[i] ?? 0));
    if (last?.form === form && Math.hypot(x, y) < MAX_COORDINATE)
      return { ...last, paths: last.paths.map((path) => posePath(path, { x, y, rotation: 0, mirrored: false })) };
    const traced = trace(element, context, ink);
    this.clones.set(element, { ...traced, form, matrix });
    return traced;
  }

  /** A coloured rectangle of the page's size may be a plate that the page was fitted to. */
  private isBackground({ attributes }: SvgElement, [path, ...others]: Path[], { filled, rgb }: Ink): boolean {
    if (!filled || !this.page || others.length > 0 || (rgb !== WHITE && attributes.get('width') !== '100%'))
      return false;
    const box = growBox(pathBox(path), -JOIN);
    const rectangular = Math.abs(pathArea(path)) >= boxWidth(box) * boxHeight(box);
    return rectangular && boxHolds(growBox(box, EDGE_SLACK), this.page);
  }

  private checkCropping(paths: Path[], { clips, masked }: Context): void {
    const page = this.page && growBox(this.page, EDGE_SLACK);
    const offPage = page && paths.find((path) => !boxHolds(page, pathBox(path)));
    const clipped = paths.find((path) => clips.some((clip) => this.mayHide(clip, path)));
    if (offPage) this.findings.add('offPage', '', offPage.vertices[0]);
    if (clipped) this.findings.add('clip', '', clipped.vertices[0]);
    if (masked) this.findings.add('mask', '', paths[0].vertices[0]);
  }

  /** Most clips are only the edge of the page, and hide nothing. */
  private mayHide(clip: Clip, path: Path): boolean {
    if (!this.clipEdges.has(clip)) {
      const edges = clip.outline ? traceOutline(clip.outline, clip.matrix) : [];
      const [only] = edges.length === 1 ? edges : [];
      this.count(only?.vertices.length ?? 0);
      this.clipEdges.set(clip, only ? new Contour({ ...only, closed: true, layer: '', color: 0 }) : null);
    }
    const edge = this.clipEdges.get(clip);
    if (!edge) return true;
    const stroke = { ...path, layer: '', color: 0 };
    const middles = edge.divide(piecesOf(stroke)).map(({ piece }) => pointAt(piece, 0.5));
    return middles.concat(path.vertices).some((point) => edge.side(point, EDGE_SLACK) === 'outside');
  }

  private styled(layer: string, { rgb }: Ink): Styled {
    let color = this.colourIndices.get(rgb);
    if (!color) this.colourIndices.set(rgb, (color = nearestColourIndex(rgb)));
    return { layer, color, rgb };
  }

  private count(spans: number): void {
    this.spans += spans;
    if (this.spans > MAX_SPANS) throw pastLimit(MAX_SPANS, 'lines and arcs');
  }
}

function traceOutline({ subpaths }: Outline, matrix: Matrix): Path[] {
  return subpaths.flatMap((subpath) => traceSubpath(subpath, matrix) ?? []);
}

function trace(element: SvgElement, { matrix, basis, style }: Context, { filled }: Ink): Traced {
  const outline = outlineOf(element, basis);
  const paths = traceOutline(outline, matrix);
  const needsRule = filled && !ALWAYS_SIMPLE.has(element.name);
  return { paths: needsRule ? filledEdges(paths, style.fillRule) : paths, faulty: outline.faulty };
}
