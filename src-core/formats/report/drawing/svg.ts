// Drawings in greys, for any printer. Each kind of line is one path, since the PDF's cost is by the element.
import { type Box, boxCentre, boxCorners, growBox } from '../../../geometry/box';
import { type Path, pathBox } from '../../../geometry/path';
import type { Point } from '../../../geometry/point';
import { type Pose, poseMapper } from '../../../geometry/pose';
import type { Offcut } from '../../../job/offcut';
import type { PartGeometry } from '../../../job/part';
import type { SheetScene } from '../../../job/sheet-scene';
import { rounded } from '../figures';
import type { NumberLabel } from './part-numbers';
import { printOf, visiblePoints } from './printed-shape';
import type { SheetView } from './sheet-views';
import { scaleToFit, type Size, Viewport } from './viewport';

const PART_GREY = '#dde4ec';
const STYLES = {
  stock: 'fill="#fff" stroke="#000" stroke-width="1"',
  offcut: 'fill="none" stroke="#555" stroke-width="0.6" stroke-dasharray="4 3"',
  defects: 'fill="#555"',
  parts: `fill="${PART_GREY}" fill-rule="evenodd" stroke="#222" stroke-width="0.45"`,
  dots: 'fill="none" stroke="#444" stroke-width="0.8" stroke-linecap="round"',
  marks: 'fill="none" stroke="#777" stroke-width="0.3"',
  behindNumbers: `fill="${PART_GREY}"`,
  leaders: 'fill="#fff" stroke="#000" stroke-width="0.6"',
  targets: 'fill="none" stroke="#000" stroke-width="2.2" stroke-linecap="round"',
  detailFrames: 'fill="none" stroke="#000" stroke-width="1.1" stroke-dasharray="7 2 1 2"',
  tags: 'fill="#000"',
};
const TAG_SIZE = 10;
const UNMOVED: Pose = { x: 0, y: 0, rotation: 0, mirrored: false };

/** Its size is in points. It holds no text of the user's. */
export interface Picture extends Size {
  svg: string;
}

/** Where a detail lies on the whole sheet. */
export interface DetailFrame {
  tag: string;
  region: Box;
}

export function sheetPicture(
  { shape }: SheetScene,
  offcut: Offcut | null,
  { viewport, parts, labels }: SheetView,
  frames: DetailFrame[],
): Picture {
  const line = (path: Path): Point[] => visiblePoints(path, viewport.scale).map(viewport.point);
  const placed = parts.map(({ part, placement }) => ({ geometry: part.geometry, pose: placement }));
  return picture(viewport, [
    lines('stock', [line(shape.outline)]),
    lines('offcut', offcut ? [line(offcut.shape.outline)] : []),
    lines('defects', shape.holes.map(line)),
    ...partLines(placed, viewport),
    ...detailFrames(frames, viewport),
    ...numbers(labels),
  ]);
}

/** As drawn, filling a square of this side. */
export function partPicture(geometry: PartGeometry, side: number): Picture {
  const box = pathBox(geometry.outline);
  const scale = scaleToFit(box, { width: side - 2, height: side - 2 });
  const { x, y } = boxCentre(box);
  const viewport = new Viewport(growBox({ minX: x, minY: y, maxX: x, maxY: y }, side / 2 / scale), scale, 0);
  return picture({ width: side, height: side }, partLines([{ geometry, pose: UNMOVED }], viewport));
}

function picture({ width, height }: Size, elements: string[]): Picture {
  const root = `xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const style = 'stroke-linejoin="round" font-family="Roboto, Arial, sans-serif" text-anchor="middle"';
  return { width, height, svg: `<svg ${root} ${style}>${elements.join('')}</svg>` };
}

function partLines(placed: { geometry: PartGeometry; pose: Pose }[], viewport: Viewport): string[] {
  const shapes = placed.map(({ geometry, pose }) => {
    const { rings, dots, marks } = printOf(geometry).shapeAt(viewport.scale);
    const place = poseMapper(pose);
    const onPage = (points: Point[]): Point[] => points.map((point) => viewport.point(place(point)));
    return { parts: rings.map(onPage), dots: onPage(dots).map(dotAt), marks: marks.map(onPage) };
  });
  return (['parts', 'dots', 'marks'] as const).map((style) =>
    lines(
      style,
      shapes.flatMap((shape) => shape[style]),
    ),
  );
}

function numbers(labels: NumberLabel[]): string[] {
  const behind = labels.flatMap(({ box, target }) => (target ? [] : [outlineOf(box)]));
  const leaders = labels.flatMap(({ box, target }) => (target ? [[target, boxCentre(box)]] : []));
  const balloons = labels.flatMap(({ box, target }) => (target ? [outlineOf(growBox(box, 1.5))] : []));
  const targets = leaders.map(([target]) => dotAt(target));
  return [
    lines('behindNumbers', behind),
    lines('leaders', leaders),
    lines('targets', targets),
    lines('leaders', balloons),
    ...labels.map(({ text, size, box }) => textIn(box, text, size)),
  ];
}

/** Each tag stands on its frame's top edge, as far up as the drawing allows. */
function detailFrames(frames: DetailFrame[], viewport: Viewport): string[] {
  return frames.flatMap(({ tag, region }) => {
    const frame = viewport.box(region);
    const [minX, minY] = [Math.max(0, frame.minX), Math.max(0, frame.minY - TAG_SIZE)];
    const box = { minX, minY, maxX: minX + TAG_SIZE * (0.5 + 0.7 * tag.length), maxY: minY + TAG_SIZE + 1 };
    return [
      lines('detailFrames', [outlineOf(frame)]),
      lines('tags', [outlineOf(box)]),
      textIn(box, tag, TAG_SIZE, ' fill="#fff"'),
    ];
  });
}

function textIn(box: Box, text: string, size: number, style = ''): string {
  const { x, y } = boxCentre(box);
  return `<text x="${rounded(x, 1)}" y="${rounded(y + 0.35 * size, 1)}" font-size="${rounded(size, 1)}"${style}>${text}</text>`;
}

function lines(style: keyof typeof STYLES, polylines: Point[][]): string {
  const pair = ({ x, y }: Point): string => `${Math.round(x * 100) / 100} ${Math.round(y * 100) / 100}`;
  const data = polylines.map((points) => `M${points.map(pair).join('L')}`).join('');
  return data && `<path d="${data}" ${STYLES[style]}/>`;
}

/** A stroke so short that its round ends make a dot. */
function dotAt({ x, y }: Point): Point[] {
  return [
    { x, y },
    { x: x + 0.05, y },
  ];
}

function outlineOf(box: Box): Point[] {
  const corners = boxCorners(box);
  return [...corners, corners[0]];
}
