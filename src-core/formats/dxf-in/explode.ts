// Expands blocks and resolves layers, colours and line types, leaving what a CAD program would show in model space.
import { addCount } from '../../collections';
import { type Colour, colourIndex, nearestColourIndex } from '../../drawing/colours';
import { MAX_CLOSED_SHAPES, MAX_COORDINATE, MAX_SPANS, pastLimit, Refusal } from '../../drawing/limits';
import type { Curve, Origin, Sketch } from '../../drawing/sketch';
import type { Path } from '../../geometry/path';
import type { Point } from '../../geometry/point';
import { posePath } from '../../geometry/pose';
import type { Stroke } from '../../job/part';
import { checkBlocks } from './block-check';
import type { DxfDocument, Layer } from './document';
import type { Entity, EntityOf } from './entities';
import { arcStart, type CurveEntity, entityPath, hasEqualAngles, slopes } from './entity-path';
import { textLines } from './entity-text';
import { type Frame, gridOf, insertFrame, mapPoint, sameAxes, scaleFrame } from './frame';
import { EXPORT_AGAIN } from './groups';

/** What was passed over or changed on the way. */
export interface Omissions {
  /** Counts by kind of entity. */
  skipped: Map<string, number>;
  hiddenLayers: Set<string>;
  missingBlocks: Map<string, Point>;
  /** Where the first curve that is not flat lies. */
  sloping: Point | null;
}

/** What an entity is drawn with, and what the entities of a block inherit from its reference. */
interface Pen extends Origin {
  layer: Layer;
  colour: Colour;
  lineType: string;
}

/** Names that CAD programs give to the blocks of their notes, symbols and dimensions. */
const ANNOTATION_BLOCK = /^(SW_(NOTE|TABLE|CENTER|DATUM|GTOL|SF|WELD|BALLOON)|\*[DT]\d+$)|CENT(ER|RE).?MARK/i;
const DASHED_NAME = /DASH|DOT|HIDDEN|CENTER|PHANTOM|DIVIDE|ACAD_ISO/;

export function explode(document: DxfDocument, mmPerUnit: number): Sketch & Omissions {
  checkBlocks(document);
  const exploder = new Exploder(document);
  const pen = {
    layer: exploder.layerNamed('0'),
    colour: { color: 7 },
    lineType: 'CONTINUOUS',
    group: 0,
    annotation: false,
  };
  exploder.draw(document.modelSpace, scaleFrame(mmPerUnit), pen);
  return exploder.result;
}

class Exploder {
  readonly result: Sketch & Omissions = {
    curves: [],
    labels: [],
    skipped: new Map(),
    hiddenLayers: new Set(),
    missingBlocks: new Map(),
    sloping: null,
  };
  private readonly layers: Map<string, Layer>;
  private readonly fitted = new Map<CurveEntity, { frame: Frame; path: Path }>();
  private readonly trueColours = new Map<number, Colour>();
  private groups = 0;
  private spans = 0;
  private closedShapes = 0;

  constructor(private readonly document: DxfDocument) {
    this.layers = new Map(document.layers);
  }

  layerNamed(name: string): Layer {
    const key = name.toUpperCase();
    const layer = this.layers.get(key) ?? { name, color: 7, lineType: 'CONTINUOUS', frozen: false, off: false };
    this.layers.set(key, layer);
    return layer;
  }

  draw(entities: Entity[], frame: Frame, inherited: Pen): void {
    const { skipped, hiddenLayers } = this.result;
    for (const entity of entities) {
      const pen = this.penFor(entity, inherited);
      // A block on a layer that is only off still shows what it holds on other layers.
      if (pen.layer.frozen || (pen.layer.off && entity.type !== 'INSERT')) hiddenLayers.add(pen.layer.name);
      else if (entity.type === 'DAMAGED') throw new Refusal(`${entity.cause}. ${EXPORT_AGAIN}`);
      else if (entity.type === 'SKIPPED') addCount(skipped, entity.kind, 1);
      else if (entity.type === 'INSERT') this.drawBlock(entity, frame, pen);
      else if (entity.type === 'TEXT' || entity.type === 'MTEXT') this.drawText(entity, frame, pen);
      else this.drawCurve(entity, frame, pen);
    }
  }

  private colourOf({ colorIndex, rgb }: Entity, layer: Layer, inherited: Pen): Colour {
    const own = colorIndex > 0 && colorIndex < 256;
    if (rgb !== undefined) return own ? { color: colorIndex, rgb } : this.trueColour(rgb);
    if (own) return { color: colorIndex };
    if (colorIndex === 0) return inherited.colour;
    return layer.rgb === undefined ? { color: colourIndex(layer) } : this.trueColour(layer.rgb);
  }

  private trueColour(rgb: number): Colour {
    const colour = this.trueColours.get(rgb) ?? { color: nearestColourIndex(rgb), rgb };
    this.trueColours.set(rgb, colour);
    return colour;
  }

  private penFor(entity: Entity, inherited: Pen): Pen {
    const { layer: name, lineType } = entity;
    const layer = name === '0' ? inherited.layer : this.layerNamed(name);
    return {
      layer,
      colour: this.colourOf(entity, layer, inherited),
      lineType: lineType === 'BYBLOCK' ? inherited.lineType : lineType === 'BYLAYER' ? layer.lineType : lineType,
      group: inherited.group,
      annotation: inherited.annotation,
    };
  }

  private drawBlock(insert: EntityOf<'INSERT'>, frame: Frame, pen: Pen): void {
    const block = this.document.blocks.get(insert.name.toUpperCase());
    if (!block || (block.external && block.entities.length === 0)) {
      const { x, y } = mapPoint(frame, insert.position);
      return void this.result.missingBlocks.set(insert.name, { x, y });
    }
    const [columns, rows] = gridOf(insert);
    const annotation = pen.annotation || ANNOTATION_BLOCK.test(insert.name);
    for (let copy = 0; copy < columns * rows; copy++) {
      const placed = insertFrame(frame, insert, block.base, copy % columns, Math.floor(copy / columns));
      this.draw(block.entities, placed, { ...pen, annotation, group: pen.group || ++this.groups });
    }
  }

  private drawText(entity: EntityOf<'TEXT' | 'MTEXT'>, frame: Frame, { layer, colour, group, annotation }: Pen): void {
    const lines = textLines(entity, frame).filter(
      ({ x, y, height }) => Math.abs(x) + Math.abs(y) + height < MAX_COORDINATE,
    );
    this.count(lines.length);
    for (const line of lines)
      this.result.labels.push({ mark: { ...line, layer: layer.name, ...colour }, group, annotation });
  }

  private drawCurve(entity: CurveEntity, frame: Frame, { layer, colour, lineType, group, annotation }: Pen): void {
    const { vertices, closed } = this.pathOf(entity, frame, group > 0);
    if (vertices.length < 2) return;
    if (!vertices.every(({ x, y, bulge }) => Math.abs(x) + Math.abs(y) + Math.abs(bulge) < 2 * MAX_COORDINATE))
      throw new Refusal(`a ${entity.type} on layer "${layer.name}" lies impossibly far away. ${EXPORT_AGAIN}`);
    this.count(vertices.length - 1);
    if (closed && ++this.closedShapes > MAX_CLOSED_SHAPES) throw pastLimit(MAX_CLOSED_SHAPES, 'closed shapes');
    if (!this.result.sloping && slopes(entity, frame)) this.result.sloping = { x: vertices[0].x, y: vertices[0].y };
    const dashed = this.document.lineTypes.get(lineType) ?? DASHED_NAME.test(lineType);
    const stroke: Stroke = { vertices, closed, layer: layer.name, color: colour.color };
    if (colour.rgb !== undefined) stroke.rgb = colour.rgb;
    if (dashed) stroke.lineType = lineType;
    const curve: Curve = { stroke, dashed, group, annotation };
    if (entity.type === 'ARC' && hasEqualAngles(entity)) curve.fullArcStart = arcStart(entity, frame);
    this.result.curves.push(curve);
  }

  /** Fitting is slow, so a curve in a block that is only moved is fitted once. */
  private pathOf(entity: CurveEntity, frame: Frame, inBlock: boolean): Path {
    if (!inBlock || (entity.type !== 'SPLINE' && entity.type !== 'ELLIPSE')) return entityPath(entity, frame);
    const last = this.fitted.get(entity);
    if (last && sameAxes(last.frame, frame)) {
      const [x, y] = [frame.origin.x - last.frame.origin.x, frame.origin.y - last.frame.origin.y];
      return posePath(last.path, { x, y, rotation: 0, mirrored: false });
    }
    const path = entityPath(entity, frame);
    this.fitted.set(entity, { frame, path });
    return path;
  }

  private count(spans: number): void {
    this.spans += spans;
    if (this.spans > MAX_SPANS) throw pastLimit(MAX_SPANS, 'lines and arcs');
  }
}
