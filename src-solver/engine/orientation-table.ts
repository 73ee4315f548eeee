// Every collider and orientation that one thread knows. The kernel holds a copy of each orientation under the same id.
import { boxHeight, boxWidth, growBox } from '../../src-core/geometry/box';
import { pathArea, pathBox } from '../../src-core/geometry/path';
import { cosSin, normaliseDegrees, posePath } from '../../src-core/geometry/pose';
import { type Shape, shapeArea } from '../../src-core/geometry/shape';
import type { Kernel } from '../kernel/kernel';
import { distinctTurns, type Turn } from '../model/angles';
import type { Collider, Orientation } from '../model/collider';
import { CollisionPolygons, type PolygonRecipe } from '../model/collision-polygons';
import type { WorkMeter } from './work-meter';

export interface ColliderSpec {
  shape: Shape;
  recipe: PolygonRecipe;
  turns: Turn[];
  /** Present when it may take any angle: further turns, for a wider search. */
  extraTurns?: Turn[];
  obstacle?: boolean;
}

/** In degrees. Small turns move by multiples of this, so that their fields are met again. */
const TURN_STEP = 0.5;
const TURNS_REMEMBERED = 2048;
const NEARLY_FULL = 0.8;

export class OrientationTable {
  /** By id. */
  readonly all: Orientation[] = [];
  private readonly byCollider: Map<number, Orientation>[] = [];
  private readonly sampling = new Map<Collider, Orientation[]>();

  constructor(
    private readonly kernel: Kernel,
    private readonly meter: WorkMeter,
  ) {}

  addCollider({ shape: source, recipe, turns, extraTurns, obstacle = false }: ColliderSpec): Collider {
    const box = pathBox(source.outline);
    const origin = { x: (box.minX + box.maxX) / 2, y: (box.minY + box.maxY) / 2 };
    const centring = { x: -origin.x, y: -origin.y, rotation: 0, mirrored: false };
    const shape = {
      outline: posePath(source.outline, centring),
      holes: source.holes.map((hole) => posePath(hole, centring)),
    };
    const [id, polygons, free] = [
      this.byCollider.length,
      new CollisionPolygons(shape, recipe),
      extraTurns !== undefined,
    ];
    const [grossArea, ...holeAreas] = [shape.outline, ...shape.holes].map((path) => Math.abs(pathArea(path)));
    const holeArea = Math.max(0, ...holeAreas);
    const collider: Collider = {
      id,
      shape,
      grossArea,
      holeArea,
      origin,
      polygons,
      obstacle,
      free,
      choices: [],
      wideChoices: [],
    };
    this.byCollider.push(new Map());
    const seen = new Set<string>();
    const orient = ({ degrees, mirrored }: Turn): Orientation => this.orient(collider, degrees, mirrored);
    collider.choices = distinctTurns(shape, turns, seen).map(orient);
    collider.wideChoices = [...collider.choices, ...distinctTurns(shape, extraTurns ?? [], seen).map(orient)];
    this.sampleFrom(collider, collider.choices);
    return collider;
  }

  /** Made on first use and kept. Callers that roam over angles should round them, and stop once `nearlyFull`. */
  orient(collider: Collider, angle: number, mirrored = false): Orientation {
    const degrees = normaliseDegrees(angle);
    const key = turnKey(degrees, mirrored);
    const known = this.byCollider[collider.id].get(key);
    if (known) return known;
    const id = this.all.length;
    if (id >= this.kernel.MAX_ORIENTATIONS.value) throw new RangeError('Too many orientations.');
    const outline = posePath(collider.shape.outline, { x: 0, y: 0, rotation: degrees, mirrored });
    const orientation = {
      id,
      collider,
      degrees,
      mirrored,
      box: growBox(pathBox(outline), collider.polygons.recipe.growth),
    };
    const { minX, minY, maxX, maxY } = orientation.box;
    this.all.push(orientation);
    this.byCollider[collider.id].set(key, orientation);
    this.kernel.setTurn(id, ...cosSin(degrees), mirrored ? -1 : 1);
    this.kernel.setAreas(id, collider.grossArea, collider.holeArea);
    this.kernel.setBox(id, minX, minY, maxX, maxY);
    if (this.sampling.has(collider)) this.describe([orientation]);
    this.meter.charge(100 + 3 * outline.vertices.length);
    return orientation;
  }

  get nearlyFull(): boolean {
    return this.all.length > NEARLY_FULL * this.kernel.MAX_ORIENTATIONS.value;
  }

  /** Has the separator choose among these, which must be the collider's `choices` or `wideChoices`. */
  sampleFrom(collider: Collider, choices: Orientation[]): void {
    this.sampling.set(collider, choices);
    this.describe([...this.byCollider[collider.id].values()]);
  }

  /** The orientation some small steps round from this one, or the same if it may not turn freely. */
  turned(from: Orientation, steps: number): Orientation {
    if (!from.collider.free || from.collider.choices.length === 1) return from;
    const degrees = normaliseDegrees((Math.round(from.degrees / TURN_STEP) + steps) * TURN_STEP);
    const known = this.byCollider[from.collider.id];
    if (!this.nearlyFull && known.size < TURNS_REMEMBERED) return this.orient(from.collider, degrees, from.mirrored);
    return known.get(turnKey(degrees, from.mirrored)) ?? from;
  }

  private describe(orientations: Orientation[]): void {
    const { collider } = orientations[0];
    const choices = this.sampling.get(collider) ?? collider.choices;
    const [width, height] = [boxWidth(choices[0].box), boxHeight(choices[0].box)];
    const sizeWeight = (width * height * shapeArea(collider.shape)) ** (1 / 8);
    const diameter = collider.obstacle ? 0 : Math.hypot(width, height);
    for (const { id } of orientations) this.kernel.setCollider(id, sizeWeight, diameter, choices[0].id, choices.length);
  }
}

function turnKey(degrees: number, mirrored: boolean): number {
  return mirrored ? degrees + 360 : degrees;
}
