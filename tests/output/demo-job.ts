import { circlePath, polygonPath } from '../../src-core/geometry/path';
import { createJob } from '../../src-core/job/job';
import { createPart, discGeometry, rectanglePath } from '../../src-core/job/part';
import { createStock } from '../../src-core/job/stock';

export const at = (part, x, y, rotation = 0, mirrored = false) => ({ part, x, y, rotation, mirrored });

/** A frame with a disc in its hole, and a flipped tab with a round end, a bend line and a text, on a sheet cut twice. */
export function demoJob() {
  const cut = (path) => ({ ...path, layer: 'CUT', color: 1 });
  const frame = {
    outline: cut(rectanglePath(200, 200)),
    holes: [cut(circlePath({ x: 100, y: 100 }, 50))],
    marks: [],
    texts: [],
  };
  const tab = {
    outline: cut(rectanglePath(100, 60)),
    holes: [],
    marks: [
      {
        ...polygonPath([
          { x: 20, y: 0 },
          { x: 20, y: 60 },
        ]),
        closed: false,
        layer: 'BEND',
        color: 5,
      },
    ],
    texts: [{ x: 30, y: 5, text: 'A-17', height: 10, rotation: 0, layer: 'ENGRAVE', color: 6 }],
  };
  tab.outline.vertices[1].bulge = 1;
  const job = createJob({
    name: 'demo',
    parts: [
      createPart(0, 'frame', frame, { quantity: 2 }),
      createPart(1, 'disc', discGeometry(80), { quantity: 2 }),
      createPart(2, 'tab', tab, { quantity: 3, mirror: true }),
    ],
    stock: [createStock(0, { kind: 'sheet', length: 508, width: 254 }, { count: 2, cost: 40 })],
    spacing: 5,
    margin: 10,
  });
  const placements = [{ ...at(0, 10, 10), locked: true }, at(1, 70, 70), at(2, 400, 20, 0, true)];
  const unplaced = [{ part: 2, count: 1, reason: 'not enough stock' }];
  return { job, layout: { sheets: [{ stock: 0, count: 2, placements }], unplaced } };
}
