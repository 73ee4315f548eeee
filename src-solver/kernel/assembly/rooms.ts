// The boxes that bodies must stay in: one for each sheet, side by side from left to right.
import { clamp } from './numbers';
import { OrientationRecord } from './orientation';
import { touch } from './tolerance';

export const MAX_ROOMS: i32 = 32;

@unmanaged
export class Room {
  left!: f64;
  bottom!: f64;
  right!: f64;
  top!: f64;

  holds(shape: OrientationRecord): bool {
    return (
      shape.right - shape.left <= this.right - this.left + touch &&
      shape.top - shape.bottom <= this.top - this.bottom + touch
    );
  }

  insideX(shape: OrientationRecord, x: f64): f64 {
    return clamp(x, this.left - shape.left, this.right - shape.right);
  }

  insideY(shape: OrientationRecord, y: f64): f64 {
    return clamp(y, this.bottom - shape.bottom, this.top - shape.top);
  }
}

const ROOMS = memory.data(MAX_ROOMS * 32, 8);
let roomCount: i32 = 0;

function roomAt(index: i32): Room {
  return changetype<Room>(ROOMS + 32 * index);
}

export function clearRooms(): void {
  roomCount = 0;
}

export function addRoom(left: f64, bottom: f64, right: f64, top: f64): void {
  const room = roomAt(roomCount++);
  room.left = left;
  room.bottom = bottom;
  room.right = right;
  room.top = top;
}

/** The room that this x lies in, or else the next one to its left. */
function roomAround(x: f64): Room {
  let index = 0;
  for (let other = 1; other < roomCount; other++) index += i32(x >= roomAt(other).left);
  return roomAt(index);
}

export function roomOf(shape: OrientationRecord, x: f64): Room {
  return roomAround(x + (shape.left + shape.right) / 2);
}

/** For a share from 0 to 1, so that longer rooms come up more often. */
export function roomAlong(share: f64): Room {
  const left = roomAt(0).left;
  return roomAround(left + share * (roomAt(roomCount - 1).right - left));
}
