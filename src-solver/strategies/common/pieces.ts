// Parts, and groups of parts joined edge to edge, which then move as one.
import { polygonPath } from '../../../src-core/geometry/path';
import type { Point } from '../../../src-core/geometry/point';
import { normaliseDegrees, poseMapper } from '../../../src-core/geometry/pose';
import { allowedAngles } from '../../../src-core/job/part';
import { insetRing, mapRings, type Polygon, turnPolygon } from '../../geometry/polygon';
import type { Turn } from '../../model/angles';
import type { Collider, Orientation, Placed } from '../../model/collider';
import type { Problem } from '../../model/problem';
import { type EdgeList, edgesOf, weld } from './edge-list';

export interface Piece {
  readonly collider: Collider;
  /** Of its true parts. */
  readonly area: number;
  readonly priority: number;
  /** Holds its parts and half the spacing, and is not inset. */
  readonly polygon: Polygon;
  /** The parts of a joined piece, about its origin. A single part has none. */
  readonly members: readonly Placed[];
}

/** In epsilons: corners this near are one. Each join may lose as much of an outline. */
export const WELD_TOLERANCE = 1 / 8;
const UNSIMPLIFIED = { growth: 0, corners: Infinity };
const MANY_TURNS = 24;
const EDGE_LISTS_KEPT = 10_000;

export class Pieces {
  private readonly byCollider = new Map<Collider, Piece>();
  private readonly edgeLists = new Map<Orientation, EdgeList>();

  constructor(private readonly problem: Problem) {}

  of(collider: Collider): Piece {
    let piece = this.byCollider.get(collider);
    if (piece) return piece;
    const { area, part } = this.problem.itemOf({ orientation: collider.choices[0] });
    const polygon = mapRings(collider.polygons.polygon, (ring) => insetRing(ring, -this.problem.engine.epsilon));
    this.byCollider.set(collider, (piece = { collider, area, priority: part.priority, polygon, members: [] }));
    return piece;
  }

  polygonOf({ collider, degrees, mirrored }: Orientation): Polygon {
    return turnPolygon(this.of(collider).polygon, degrees, mirrored);
  }

  edgesOf(orientation: Orientation): EdgeList {
    let edges = this.edgeLists.get(orientation);
    if (edges) return edges;
    const { outer, holes } = this.polygonOf(orientation);
    if (this.edgeLists.size >= EDGE_LISTS_KEPT) this.edgeLists.clear();
    this.edgeLists.set(orientation, (edges = edgesOf([outer, ...holes])));
    return edges;
  }

  /** The outline of `fixed`, at the origin, together with `moving`. */
  weld(fixed: Orientation, moving: Placed): Polygon | null {
    const { engine } = this.problem;
    const [a, b] = [this.edgesOf(fixed), this.edgesOf(moving.orientation)];
    engine.meter.charge(50 + (a.length + b.length) ** 2);
    return weld(a, b, moving, WELD_TOLERANCE * engine.epsilon);
  }

  /** Makes a piece of what `weld` gave. At no turn, its collider's origin is where it lies. */
  join(fixed: Orientation, moving: Placed, outline: Polygon): Piece {
    const { engine } = this.problem;
    const parts = [{ orientation: fixed, x: 0, y: 0 }, moving].flatMap((one) => this.release(one));
    const collider = engine.orientations.addCollider({
      shape: { outline: polygonPath(outline.outer), holes: outline.holes.map(polygonPath) },
      recipe: { ...fixed.collider.polygons.recipe, details: { coarse: UNSIMPLIFIED, fine: UNSIMPLIFIED }, growth: 0 },
      turns: this.turnsAllowed(parts),
      extraTurns: fixed.collider.free && moving.orientation.collider.free ? [] : undefined,
    });
    const centre = ({ x, y }: Point): Point => ({ x: x - collider.origin.x, y: y - collider.origin.y });
    const piece = {
      collider,
      area: this.problem.areaOf(parts),
      priority: this.of(fixed.collider).priority,
      polygon: mapRings(outline, (ring) => ring.map(centre)),
      members: parts.map((one) => ({ ...one, ...centre(one) })),
    };
    this.byCollider.set(collider, piece);
    return piece;
  }

  /** The parts of a piece, where it puts them. */
  release(placed: Placed): Placed[] {
    const { orientation: turn, x, y } = placed;
    const { members } = this.of(turn.collider);
    if (members.length === 0) return [{ orientation: turn, x, y }];
    const map = poseMapper({ x, y, rotation: turn.degrees, mirrored: turn.mirrored });
    return members.map((member) => {
      const { collider, mirrored } = member.orientation;
      const degrees = turnedAngle(member.orientation, turn);
      return {
        orientation: this.problem.engine.orientations.orient(collider, degrees, mirrored !== turn.mirrored),
        ...map(member),
      };
    });
  }

  /** The turns of a group that keep every part within its own rules. */
  private turnsAllowed(parts: Placed[]): Turn[] {
    const rules = [...new Set(parts.map(({ orientation }) => orientation))].map((orientation) => {
      const { part } = this.problem.itemOf({ orientation });
      return { orientation, angles: allowedAngles(part.rotation), mirror: part.mirror };
    });
    const ruled = rules.find(({ angles }) => angles);
    return (rules.every(({ mirror }) => mirror) ? [false, true] : [false]).flatMap((mirrored) => {
      const unturned = ruled ? turnedAngle(ruled.orientation, { degrees: 0, mirrored }) : 0;
      const turns = (ruled?.angles ?? [0, 90, 180, 270])
        .map((angle) => ({ degrees: normaliseDegrees(angle - unturned), mirrored }))
        .filter((turn) =>
          rules.every(
            ({ orientation, angles }) =>
              angles?.some((angle) => sameAngle(angle, turnedAngle(orientation, turn))) ?? true,
          ),
        )
        .sort((a, b) => a.degrees - b.degrees);
      return turns.filter((_, k) => k % Math.ceil(turns.length / MANY_TURNS) === 0);
    });
  }
}

/** A mirror reverses the turns made before it. */
function turnedAngle({ degrees }: Turn, turn: Turn): number {
  return turn.degrees + (turn.mirrored ? -degrees : degrees);
}

function sameAngle(a: number, b: number): boolean {
  return Math.abs(normaliseDegrees(a - b + 180) - 180) < 1e-9;
}
