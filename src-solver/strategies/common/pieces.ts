// Parts, and groups of parts joined edge to edge, which then move as one.
import { polygonPath } from '../../../src-core/geometry/path';
import type { Point } from '../../../src-core/geometry/point';
import { normaliseDegrees, poseMapper } from '../../../src-core/geometry/pose';
import { allowedAngles } from '../../../src-core/job/part';
import { mapRings, pinchRing, type Polygon, turnPolygon } from '../../geometry/polygon';
import type { Turn } from '../../model/angles';
import type { Figure, Orientation, Placed } from '../../model/figure';
import type { Problem } from '../../model/problem';
import { type Contour, contourOf, weld } from './contour';

export interface Piece {
  readonly figure: Figure;
  /** Of its true parts. */
  readonly area: number;
  readonly priority: number;
  /** Holds its parts and half the spacing, and is not pinched. */
  readonly polygon: Polygon;
  /** The parts of a joined piece, about its origin. A single part has none. */
  readonly members: readonly Placed[];
}

/** In slacks: corners this near are one. Each join may lose as much of an outline. */
export const WELD_TOLERANCE = 1 / 8;
const UNSIMPLIFIED = { growth: 0, corners: Infinity };
const MANY_TURNS = 24;
const CONTOURS_KEPT = 10_000;

export class Pieces {
  private readonly byFigure = new Map<Figure, Piece>();
  private readonly contours = new Map<Orientation, Contour>();

  constructor(private readonly problem: Problem) {}

  of(figure: Figure): Piece {
    let piece = this.byFigure.get(figure);
    if (piece) return piece;
    const { area, part } = this.problem.itemOf({ orientation: figure.choices[0] });
    const polygon = mapRings(figure.outlines.polygon, (ring) => pinchRing(ring, -this.problem.catalogue.slack));
    this.byFigure.set(figure, (piece = { figure, area, priority: part.priority, polygon, members: [] }));
    return piece;
  }

  polygonOf({ figure, degrees, mirrored }: Orientation): Polygon {
    return turnPolygon(this.of(figure).polygon, degrees, mirrored);
  }

  contourOf(orientation: Orientation): Contour {
    let contour = this.contours.get(orientation);
    if (contour) return contour;
    const { outer, holes } = this.polygonOf(orientation);
    if (this.contours.size >= CONTOURS_KEPT) this.contours.clear();
    this.contours.set(orientation, (contour = contourOf([outer, ...holes])));
    return contour;
  }

  /** The outline of `fixed`, at the origin, together with `moving`. */
  weld(fixed: Orientation, moving: Placed): Polygon | null {
    const { catalogue } = this.problem;
    const [a, b] = [this.contourOf(fixed), this.contourOf(moving.orientation)];
    catalogue.charge(50 + (a.length + b.length) ** 2);
    return weld(a, b, moving, WELD_TOLERANCE * catalogue.slack);
  }

  /** Makes a piece of what `weld` gave. At no turn, its figure's origin is where it lies. */
  join(fixed: Orientation, moving: Placed, outline: Polygon): Piece {
    const { catalogue } = this.problem;
    const parts = [{ orientation: fixed, x: 0, y: 0 }, moving].flatMap((one) => this.release(one));
    const figure = catalogue.addFigure({
      shape: { outline: polygonPath(outline.outer), holes: outline.holes.map(polygonPath) },
      recipe: { ...fixed.figure.outlines.recipe, details: { coarse: UNSIMPLIFIED, fine: UNSIMPLIFIED }, growth: 0 },
      turns: this.turnsAllowed(parts),
      extraTurns: fixed.figure.free && moving.orientation.figure.free ? [] : undefined,
    });
    const centre = ({ x, y }: Point): Point => ({ x: x - figure.origin.x, y: y - figure.origin.y });
    const piece = {
      figure,
      area: this.problem.areaOf(parts),
      priority: this.of(fixed.figure).priority,
      polygon: mapRings(outline, (ring) => ring.map(centre)),
      members: parts.map((one) => ({ ...one, ...centre(one) })),
    };
    this.byFigure.set(figure, piece);
    return piece;
  }

  /** The parts of a piece, where it puts them. */
  release(placed: Placed): Placed[] {
    const { orientation: turn, x, y } = placed;
    const { members } = this.of(turn.figure);
    if (members.length === 0) return [{ orientation: turn, x, y }];
    const map = poseMapper({ x, y, rotation: turn.degrees, mirrored: turn.mirrored });
    return members.map((member) => {
      const { figure, mirrored } = member.orientation;
      const degrees = turnedAngle(member.orientation, turn);
      return {
        orientation: this.problem.catalogue.orient(figure, degrees, mirrored !== turn.mirrored),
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
