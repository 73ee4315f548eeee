import { ORIENTATIONS } from './memory';

/** A collider at one angle. Its box is around the true outline, relative to the point by which it is placed. */
@unmanaged
export class OrientationRecord {
  left!: f64;
  bottom!: f64;
  right!: f64;
  top!: f64;
  cos!: f64;
  sin!: f64;
  /** -1 when mirrored. */
  flip!: f64;
  /** Scales the penalty of its overlaps: it grows with the collider's area. */
  sizeWeight!: f64;
  diameter!: f64;
  /** Inside the outline, and of the largest hole that other parts may use. */
  area!: f64;
  holeArea!: f64;
  /** The run of orientations from which a move may choose. */
  firstChoice!: i32;
  choices!: i32;

  get low(): v128 {
    return v128.load(changetype<usize>(this));
  }

  get high(): v128 {
    return v128.load(changetype<usize>(this), 16);
  }
}

export function orientationAt(id: i32): OrientationRecord {
  return changetype<OrientationRecord>(ORIENTATIONS + ((<usize>id) << 7));
}

export function setTurn(id: i32, cos: f64, sin: f64, flip: f64): void {
  const orientation = orientationAt(id);
  orientation.cos = cos;
  orientation.sin = sin;
  orientation.flip = flip;
}

export function setBox(id: i32, left: f64, bottom: f64, right: f64, top: f64): void {
  const orientation = orientationAt(id);
  orientation.left = left;
  orientation.bottom = bottom;
  orientation.right = right;
  orientation.top = top;
}

export function setAreas(id: i32, area: f64, holeArea: f64): void {
  orientationAt(id).area = area;
  orientationAt(id).holeArea = holeArea;
}

export function setCollider(id: i32, sizeWeight: f64, diameter: f64, firstChoice: i32, choices: i32): void {
  const orientation = orientationAt(id);
  orientation.sizeWeight = sizeWeight;
  orientation.diameter = diameter;
  orientation.firstChoice = firstChoice;
  orientation.choices = choices;
}
