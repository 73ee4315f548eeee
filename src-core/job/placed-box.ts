import type { Box } from '../geometry/box';
import { type Path, pathBox } from '../geometry/path';
import { type Pose, posePath } from '../geometry/pose';

/** Bounds the memory of a long search at any angle. */
const REMEMBERED_ANGLES = 512;

/** Gives the exact box of a path at any pose, and measures each angle only once. */
export function boxFinder(path: Path): (pose: Pose) => Box {
  const known = [new Map<number, Box>(), new Map<number, Box>()];
  return ({ x, y, rotation, mirrored }) => {
    const boxes = known[mirrored ? 1 : 0];
    let box = boxes.get(rotation);
    if (!box) {
      if (boxes.size >= REMEMBERED_ANGLES) boxes.clear();
      boxes.set(rotation, (box = pathBox(posePath(path, { x: 0, y: 0, rotation, mirrored }))));
    }
    return { minX: box.minX + x, minY: box.minY + y, maxX: box.maxX + x, maxY: box.maxY + y };
  };
}
