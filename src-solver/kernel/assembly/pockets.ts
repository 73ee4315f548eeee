// Places inside the holes of other bodies. Random samples seldom land in one, least of all where the fit is close.
import { bodyAt, bodyCount } from './bodies';
import { EDGE_BYTES, edgeAt } from './field-store';
import { linkedField, linkOf } from './links';
import { MAX_BODIES } from './memory';
import { orientationAt } from './orientation';
import { randomBelow } from './random';

const HOSTS = memory.data(MAX_BODIES * 4);
let hostCount: i32 = 0;

/** Where the last successful `choosePocket` puts the body. */
export let pocketX: f64 = 0;
export let pocketY: f64 = 0;

/** Lists the bodies that have usable holes. */
export function findHosts(): void {
  hostCount = 0;
  for (let index = 0; index < bodyCount; index++)
    if (orientationAt(bodyAt(index).orientation).holeArea > 0) store<i32>(HOSTS + 4 * hostCount++, index);
}

/** Picks a host at random, and a place where the orientation touches the side of one of its holes, if there is one. */
export function choosePocket(index: i32, orientation: i32): bool {
  if (hostCount == 0) return false;
  const hostIndex = load<i32>(HOSTS + 4 * randomBelow(hostCount));
  const host = bodyAt(hostIndex);
  if (hostIndex == index || orientationAt(host.orientation).holeArea < orientationAt(orientation).area) return false;
  const link = linkOf(orientation, host.orientation);
  const field = linkedField(link);
  const edges = <i32>((field.endOfEdges - field.firstPocketEdge) / EDGE_BYTES);
  if (edges == 0) return false;
  const edge = edgeAt(field.firstPocketEdge + <usize>randomBelow(edges) * EDGE_BYTES);
  // The link maps an offset to the field by a rotation or a reflection, so its transpose maps back.
  const x = edge.x / field.cellsPerX;
  const y = edge.y / field.cellsPerY;
  pocketX = host.x + x * f64x2.extract_lane(link.perX, 0) + y * f64x2.extract_lane(link.perX, 1);
  pocketY = host.y + x * f64x2.extract_lane(link.perY, 0) + y * f64x2.extract_lane(link.perY, 1);
  return true;
}
