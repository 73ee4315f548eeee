import type { PartSource } from '../drawing/kept-drawing';
import { boxCorners } from '../geometry/box';
import { circlePath, type Path, polygonPath } from '../geometry/path';
import type { Point } from '../geometry/point';
import type { Shape } from '../geometry/shape';

export interface Styled {
  layer: string;
  /** AutoCAD colour index, 1 to 255. */
  color: number;
  /** The true colour as 0xRRGGBB, where the drawing gives one. `color` is then the nearest index. */
  rgb?: number;
  /** The line type's name, where it is not continuous. */
  lineType?: string;
}

/** A path as it was drawn, in millimetres. */
export interface Stroke extends Path, Styled {
  /** Of a mark: whether it is a slit, which is cut through. Read it with `isSlit`. */
  through?: boolean;
}

/** From one baseline to the next, in text heights, as CAD programs set it. */
export const LINE_PITCH = 5 / 3;

export interface TextMark extends Point, Styled {
  text: string;
  height: number;
  /** Degrees. */
  rotation: number;
}

/** What is drawn of a part, in its file's own coordinates. Marks and texts travel with it and take no room. */
export interface PartGeometry extends Shape<Stroke> {
  /** Bend lines, engraving, pockets and open strokes. */
  marks: Stroke[];
  texts: TextMark[];
}

/** Older jobs do not say, and cut every open line on the layer of an outline or a hole. */
export function isSlit(mark: Stroke, { outline, holes }: PartGeometry): boolean {
  return (
    mark.through ?? (!mark.closed && (outline.layer === mark.layer || holes.some(({ layer }) => layer === mark.layer)))
  );
}

/** The angles a part may take: multiples of a step in degrees (360 is "as drawn"), a list, or any. */
export type RotationRule = { kind: 'step'; degrees: number } | { kind: 'list'; angles: number[] } | { kind: 'free' };

/** Parts nest only on stock of the same material. An empty name or a null thickness is "not stated". */
export interface Material {
  material: string;
  thickness: number | null;
}

/** Whom a part is made for. */
export interface OrderDetails {
  order?: string;
  customer?: string;
  /** As YYYY-MM-DD. */
  due?: string;
}

export interface Part extends Material, OrderDetails {
  /** Unique among a job's parts. */
  id: number;
  /** Only where it is not the id plus one. Read it with `partNumber`. */
  number?: number;
  name: string;
  source?: PartSource;
  /** Counts up each time the drawing is replaced. */
  revision?: number;
  geometry: PartGeometry;
  /** For one set. */
  quantity: number;
  rotation: RotationRule;
  mirror: boolean;
  /** When stock runs out, higher goes first. */
  priority: number;
  /** Uses spare room only, up to its quantity, and never adds a sheet. */
  filler: boolean;
  /** Whether it may share edges, where that differs from the job's setting. */
  commonLines?: boolean;
}

export function createPart(id: number, name: string, geometry: PartGeometry, settings: Partial<Part> = {}): Part {
  return {
    id,
    name,
    geometry,
    quantity: 1,
    rotation: { kind: 'step', degrees: 90 },
    mirror: false,
    priority: 0,
    filler: false,
    material: '',
    thickness: null,
    ...settings,
  };
}

/** What the operator calls the part, for as long as it is in the job. */
export function partNumber({ id, number }: Pick<Part, 'id' | 'number'>): number {
  return number ?? id + 1;
}

/** Numbers the parts from 1 in their order, whatever their ids. */
export function numberedInOrder(parts: Part[]): Part[] {
  return parts.map((part, i) => (partNumber(part) === i + 1 ? part : { ...part, number: i + 1 }));
}

/** Geometry that came from no drawing, on layer 0. */
export function plainGeometry(outline: Path, holes: Path[] = []): PartGeometry {
  const stroke = (path: Path): Stroke => ({ ...path, layer: '0', color: 7 });
  return { outline: stroke(outline), holes: holes.map(stroke), marks: [], texts: [] };
}

export function rectanglePath(length: number, width: number): Path {
  return polygonPath(boxCorners({ minX: 0, minY: 0, maxX: length, maxY: width }));
}

export function rectangleGeometry(length: number, width: number): PartGeometry {
  return plainGeometry(rectanglePath(length, width));
}

export function discGeometry(diameter: number): PartGeometry {
  return plainGeometry(circlePath({ x: diameter / 2, y: diameter / 2 }, diameter / 2));
}

/** In degrees, or null for any angle. */
export function allowedAngles(rule: RotationRule): number[] | null {
  if (rule.kind === 'free') return null;
  if (rule.kind === 'list') return rule.angles;
  return Array.from({ length: Math.ceil(360 / rule.degrees - 1e-9) }, (_, k) => k * rule.degrees);
}
