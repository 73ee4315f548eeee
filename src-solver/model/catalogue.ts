// Every figure and orientation that one thread knows, and the collision queries between them.
import { boxHeight, boxWidth, growBox } from '../../src-core/geometry/box';
import { pathBox } from '../../src-core/geometry/path';
import { cosSin, normaliseDegrees, posePath } from '../../src-core/geometry/pose';
import { type Shape, shapeArea } from '../../src-core/geometry/shape';
import { type Polygon, turnPolygon } from '../geometry/polygon';
import { type Kernel, loadKernel } from '../kernel/kernel';
import { distinctTurns, type Turn } from './angles';
import { FieldCache } from './field-cache';
import type { Figure, Orientation, Placed } from './figure';
import { type Level, type OutlineRecipe, Outlines } from './outlines';

export interface FigureSpec {
  shape: Shape;
  recipe: OutlineRecipe;
  turns: Turn[];
  /** Present when it may take any angle: further turns, for a wider search. */
  extraTurns?: Turn[];
  obstacle?: boolean;
}

/** In degrees. Small turns move by multiples of this, so that their fields are met again. */
const TURN_STEP = 0.5;
const TURNS_REMEMBERED = 2048;

export class Catalogue {
  readonly kernel: Kernel;
  readonly orientations: Orientation[] = [];
  readonly fields: FieldCache;
  /** Overlaps no deeper than this count as touching. */
  readonly touch: number;
  /** The kernel asks this while it separates. */
  mustStop = (): boolean => false;
  private readonly byFigure: Map<number, Orientation>[] = [];
  private readonly sampling = new Map<Figure, Orientation[]>();
  private charged = 0;

  /** `slack` is how far a polygon may fall short of its figure: see `pinchRing`. */
  constructor(
    readonly slack: number,
    fieldMegabytes: number,
  ) {
    this.touch = slack / 2;
    this.kernel = loadKernel(
      {
        findField: (a, b) => this.fields.find(this.orientations[a], this.orientations[b]),
        fieldsDropped: () => this.fields.forget(),
        turned: (id, steps) => this.turned(this.orientations[id], steps).id,
        mustStop: () => this.mustStop(),
      },
      fieldMegabytes,
    );
    this.kernel.setTouch(this.touch);
    this.fields = new FieldCache(this.kernel, slack, (work) => this.charge(work));
  }

  /** All the work done so far, in look-ups. It is the same on every run. */
  get work(): number {
    return this.kernel.lookUpCount() + this.charged;
  }

  /** Counts other work as this many look-ups. */
  charge(lookUps: number): void {
    this.charged += lookUps;
  }

  addFigure({ shape: source, recipe, turns, extraTurns, obstacle = false }: FigureSpec): Figure {
    const box = pathBox(source.outline);
    const origin = { x: (box.minX + box.maxX) / 2, y: (box.minY + box.maxY) / 2 };
    const centring = { x: -origin.x, y: -origin.y, rotation: 0, mirrored: false };
    const shape = {
      outline: posePath(source.outline, centring),
      holes: source.holes.map((hole) => posePath(hole, centring)),
    };
    const [id, outlines, free] = [this.byFigure.length, new Outlines(shape, recipe), extraTurns !== undefined];
    const figure: Figure = { id, shape, origin, outlines, obstacle, free, choices: [], wideChoices: [] };
    this.byFigure.push(new Map());
    const seen = new Set<string>();
    const orient = ({ degrees, mirrored }: Turn): Orientation => this.orient(figure, degrees, mirrored);
    figure.choices = distinctTurns(shape, turns, seen).map(orient);
    figure.wideChoices = [...figure.choices, ...distinctTurns(shape, extraTurns ?? [], seen).map(orient)];
    this.sampleFrom(figure, figure.choices);
    return figure;
  }

  /** Made on first use and kept. Callers that roam over angles should round them, and stop once `crowded`. */
  orient(figure: Figure, angle: number, mirrored = false): Orientation {
    const degrees = normaliseDegrees(angle);
    const key = turnKey(degrees, mirrored);
    const known = this.byFigure[figure.id].get(key);
    if (known) return known;
    const id = this.orientations.length;
    if (id >= this.kernel.MAX_ORIENTATIONS.value) throw new RangeError('Too many orientations.');
    const outline = posePath(figure.shape.outline, { x: 0, y: 0, rotation: degrees, mirrored });
    const orientation = {
      id,
      figure,
      degrees,
      mirrored,
      box: growBox(pathBox(outline), figure.outlines.recipe.growth),
    };
    const { minX, minY, maxX, maxY } = orientation.box;
    this.orientations.push(orientation);
    this.byFigure[figure.id].set(key, orientation);
    this.kernel.setTurn(id, ...cosSin(degrees), mirrored ? -1 : 1);
    this.kernel.setBox(id, minX, minY, maxX, maxY);
    if (this.sampling.has(figure)) this.describe([orientation]);
    this.charge(100 + 3 * outline.vertices.length);
    return orientation;
  }

  get crowded(): boolean {
    return this.orientations.length > 0.8 * this.kernel.MAX_ORIENTATIONS.value;
  }

  /** Has the separator choose among these, which must be the figure's `choices` or `wideChoices`. */
  sampleFrom(figure: Figure, choices: Orientation[]): void {
    this.sampling.set(figure, choices);
    this.describe([...this.byFigure[figure.id].values()]);
  }

  setLevel(figures: Figure[], level: Level): void {
    if (figures.every(({ outlines }) => outlines.level === level)) return;
    for (const { outlines } of figures) outlines.level = level;
    this.kernel.dropFields();
  }

  /** What collides: it contains the part and half the spacing. Worked out on each call. */
  polygonOf({ figure, degrees, mirrored }: Orientation): Polygon {
    return turnPolygon(figure.outlines.polygon, degrees, mirrored);
  }

  /** How far an orientation at (x, y) must move to clear another part. Above `touch` they overlap. */
  depth(orientation: Orientation, x: number, y: number, other: Placed): number {
    return this.kernel.depth(orientation.id, other.orientation.id, x - other.x, y - other.y);
  }

  private turned(from: Orientation, steps: number): Orientation {
    if (!from.figure.free || from.figure.choices.length === 1) return from;
    const degrees = normaliseDegrees((Math.round(from.degrees / TURN_STEP) + steps) * TURN_STEP);
    const known = this.byFigure[from.figure.id];
    if (!this.crowded && known.size < TURNS_REMEMBERED) return this.orient(from.figure, degrees, from.mirrored);
    return known.get(turnKey(degrees, from.mirrored)) ?? from;
  }

  private describe(orientations: Orientation[]): void {
    const { figure } = orientations[0];
    const choices = this.sampling.get(figure) ?? figure.choices;
    const [width, height] = [boxWidth(choices[0].box), boxHeight(choices[0].box)];
    const heft = (width * height * shapeArea(figure.shape)) ** (1 / 8);
    const diameter = figure.obstacle ? 0 : Math.hypot(width, height);
    for (const { id } of orientations) this.kernel.setFigure(id, heft, diameter, choices[0].id, choices.length);
  }
}

function turnKey(degrees: number, mirrored: boolean): number {
  return mirrored ? degrees + 360 : degrees;
}
