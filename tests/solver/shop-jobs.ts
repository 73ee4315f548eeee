// Orders like a shop's: curves, holes, hollows and spacing.
import { circlePath, type Path } from '../../src-core/geometry/path';
import { posePath } from '../../src-core/geometry/pose';
import { discGeometry, plainGeometry, rectangleGeometry, rectanglePath } from '../../src-core/job/part';
import { frame, jobOf, outline, polygon, roll, sheet } from './jobs';

const curved = (...points: number[][]): Path => ({
  closed: true,
  vertices: points.map(([x, y, bulge = 0]) => ({ x, y, bulge })),
});
const hole = (x: number, y: number, radius: number) => circlePath({ x, y }, radius);

const link = plainGeometry(curved([0, 0], [130, 0, 1], [130, 36], [0, 36, 1]), [hole(0, 18, 8), hole(130, 18, 8)]);
const gusset = plainGeometry(curved([0, 0], [120, 0], [120, 15, -0.2], [15, 100], [0, 100]));
const clamp = plainGeometry(curved([0, 0], [25, 0, -1], [125, 0], [150, 0, 1]));
const angle = plainGeometry(outline([0, 0], [170, 0], [170, 35], [35, 35], [35, 120], [0, 120]), [hole(17, 17, 5)]);
const bezel = plainGeometry(rectanglePath(300, 200), [
  posePath(rectanglePath(250, 150), { x: 25, y: 25, rotation: 0, mirrored: false }),
]);
const tab = polygon([0, 0], [44, 0], [36, 28], [8, 28]);

const GAPS = { spacing: 4, margin: 8 };
const ANY_ANGLE = { rotation: { kind: 'free' } } as const;

export const SHOP_JOBS = {
  brackets: jobOf(
    [
      [link, 30],
      [gusset, 30],
      [clamp, 20],
      [angle, 24],
      [tab, 40],
    ],
    [sheet(1000, 600)],
    GAPS,
  ),
  frames: jobOf(
    [
      [bezel, 8],
      [frame(220, 180), 6],
      [discGeometry(165), 6],
      [rectangleGeometry(115, 68), 32],
      [tab, 20],
    ],
    [sheet(1000, 700)],
    GAPS,
  ),
  clamps: jobOf([[clamp, 500, ANY_ANGLE]], [sheet(1000, 600)], GAPS),
  coil: jobOf(
    [
      [link, 12, ANY_ANGLE],
      [gusset, 12, ANY_ANGLE],
      [angle, 10, ANY_ANGLE],
    ],
    [roll(500)],
    GAPS,
  ),
};
