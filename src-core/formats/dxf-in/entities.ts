// Entities as dxf-parser gives them once their groups are mended, with what it drops put back.
import type { IArcEntity, IEllipseEntity, IInsertEntity, ILineEntity, ILwpolylineEntity } from 'dxf-parser';
import type { IMtextEntity, IPoint, ITextEntity } from 'dxf-parser';

export type Vector = IPoint;

export interface SplineData {
  degree: number;
  closed: boolean;
  knots: number[];
  weights: number[];
  controlPoints: Vector[];
  fitPoints: Vector[];
  /** At most one each. */
  startTangents: Vector[];
  endTangents: Vector[];
}

/** What every entity has. */
export interface Common {
  layer: string;
  /** 0 is by block and 256 by layer. */
  colorIndex: number;
  /** The true colour, which overrides the index. */
  rgb?: number;
  /** Upper case. */
  lineType: string;
  extrusion: Vector;
}

type Fields<Type, Parsed, Keys extends keyof Parsed> = { type: Type } & Pick<Parsed, Keys>;
type Placing = 'position' | 'xScale' | 'yScale' | 'zScale' | 'rotation';
type Grid = 'columnCount' | 'rowCount' | 'columnSpacing' | 'rowSpacing';

export type Body =
  | Fields<'LINE', ILineEntity, 'vertices'>
  | Fields<'ARC', IArcEntity, 'center' | 'radius' | 'startAngle' | 'endAngle'>
  | Fields<'CIRCLE', IArcEntity, 'center' | 'radius'>
  | Fields<'ELLIPSE', IEllipseEntity, 'center' | 'majorAxisEndPoint' | 'axisRatio' | 'startAngle' | 'endAngle'>
  | Fields<'LWPOLYLINE', ILwpolylineEntity, 'vertices' | 'shape'>
  | ({ type: 'SPLINE' } & SplineData)
  | Fields<'INSERT', IInsertEntity, 'name' | Placing | Grid>
  | Fields<'TEXT', ITextEntity, 'text' | 'startPoint' | 'textHeight' | 'rotation'>
  | Fields<'MTEXT', IMtextEntity, 'text' | 'position' | 'height' | 'rotation' | 'attachmentPoint'>
  /** Of a kind that is not read. */
  | { type: 'SKIPPED'; kind: string }
  /** Refuses the drawing only if it turns out to be visible. */
  | { type: 'DAMAGED'; cause: string };

export type Entity = Common & Body;
export type EntityOf<Type extends Entity['type']> = Extract<Entity, { type: Type }>;
