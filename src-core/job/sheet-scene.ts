// A sheet made ready for drawing, on the screen or in the report.
import { type Box, boxCentre, mergeBoxes } from '../geometry/box';
import { type LabelSpot, labelSpot } from '../geometry/label-spot';
import { type Path, pathBox } from '../geometry/path';
import type { Point } from '../geometry/point';
import { type Pose, poseMapper, posePath } from '../geometry/pose';
import type { Shape } from '../geometry/shape';
import { svgPathData, svgShapeData } from '../geometry/svg-path';
import { gapsFor, type Job, sheetGaps } from './job';
import type { Placement, SheetLayout } from './layout';
import { type Part, type PartGeometry, partNumber } from './part';
import { boxFinder } from './placed-box';
import { type Stock, stockShape } from './stock';

/** A part's curves as SVG path data about its own middle, since graphics hold too few digits for a far-off drawing. */
export class PartGraphic {
  readonly centre: Point;
  readonly boxAt: (pose: Pose) => Box;
  private data?: { body: string; marks: string };
  private spot?: LabelSpot;

  constructor(readonly geometry: PartGeometry) {
    this.centre = boxCentre(pathBox(geometry.outline));
    this.boxAt = boxFinder(geometry.outline);
  }

  get paths(): { body: string; marks: string } {
    const { outline, holes, marks } = this.geometry;
    const centred = (path: Path): Path =>
      posePath(path, { x: -this.centre.x, y: -this.centre.y, rotation: 0, mirrored: false });
    return (this.data ??= {
      body: svgShapeData({ outline: centred(outline), holes: holes.map(centred) }),
      marks: marks.map((mark) => svgPathData(centred(mark))).join(''),
    });
  }

  /** Puts `paths` where the placement says. */
  transformAt(pose: Pose): string {
    const { x, y } = poseMapper(pose)(this.centre);
    return `translate(${x} ${y}) rotate(${pose.rotation})${pose.mirrored ? ' scale(-1 1)' : ''}`;
  }

  labelAt(pose: Pose): LabelSpot {
    this.spot ??= labelSpot(this.geometry);
    const { x, y } = poseMapper(pose)(this.spot);
    return { x, y, radius: this.spot.radius };
  }
}

/** One placed copy of a part. */
export interface ScenePart {
  placement: Placement;
  /** Among the sheet's placements. */
  index: number;
  part: Part;
  /** What the operator calls the part. */
  number: number;
  graphic: PartGraphic;
  /** @deprecated Use `graphic`. */
  figure: PartGraphic;
  box: Box;
}

export interface SheetScene {
  stock: Stock;
  /** A roll ends one margin past its furthest part. */
  shape: Shape;
  box: Box;
  margin: number;
  parts: ScenePart[];
  /** @deprecated Use `parts`. */
  pieces: ScenePart[];
}

const graphics = new WeakMap<PartGeometry, PartGraphic>();

export function graphicOf(geometry: PartGeometry): PartGraphic {
  let graphic = graphics.get(geometry);
  if (!graphic) graphics.set(geometry, (graphic = new PartGraphic(geometry)));
  return graphic;
}

/** Null when the job lacks the sheet's stock. Parts that it lacks are left out. */
export function sheetScene(job: Job, sheet: SheetLayout): SheetScene | null {
  const stock = job.stock.find(({ id }) => id === sheet.stock);
  if (!stock) return null;
  const byId = new Map(job.parts.map((part) => [part.id, { part, number: partNumber(part) }]));
  const parts = sheet.placements.flatMap((placement, index) => {
    const known = byId.get(placement.part);
    if (!known) return [];
    const graphic = graphicOf(known.part.geometry);
    return { ...known, placement, index, graphic, figure: graphic, box: graphic.boxAt(placement) };
  });
  const { margin } = parts.length > 0 ? sheetGaps(job, sheet) : gapsFor(job, stock);
  const emptyLength = stock.form.kind === 'roll' ? 2 * stock.form.width : 0;
  const end = parts.length > 0 ? mergeBoxes(parts.map(({ box }) => box)).maxX + margin : emptyLength;
  const shape = stockShape(stock.form, end);
  return { stock, shape, box: pathBox(shape.outline), margin, parts, pieces: parts };
}

/** The height of the largest number that fits in a circle of this radius. */
export function numberHeight(number: number, radius: number): number {
  return (2 * radius) / Math.hypot(0.6 * String(number).length, 0.8);
}
