// The Paper.js items beneath the parts, in screen pixels: the material, its margin, its defects and its offcut.
import paper from 'paper/dist/paper-core';
import { type Box, boxCentre, boxCorners, boxHeight, boxWidth } from '../../src-core/geometry/box';
import { type Path, polygonPath } from '../../src-core/geometry/path';
import { svgPathData } from '../../src-core/geometry/svg-path';
import { toScreen } from './camera';
import type { Picture } from './picture';

const HATCH_PIXELS = 9;

export function addStock(picture: Picture): void {
  const { scene, inks, detail } = picture;
  trace(picture, [scene.shape.outline]).set({ fillColor: inks.sheet });
  if (detail) {
    if (scene.margin > 0) addMargin(picture);
    if (scene.stock.form.kind === 'roll') addRollEnd(picture);
    for (const zone of detail.clampZones) addClampZone(picture, zone);
    if (detail.offcut) {
      trace(picture, [detail.offcut.shape.outline]).set({ strokeColor: inks.muted, dashArray: [7, 5] });
      addCaption(picture, detail.offcut.box, detail.offcutLabels);
    }
  }
  trace(picture, [scene.shape.outline]).set({ strokeColor: inks['sheet-edge'] });
  if (scene.shape.holes.length > 0) {
    hatch(picture, trace(picture, scene.shape.holes), inks.danger);
    trace(picture, scene.shape.holes).set({ strokeColor: inks.danger });
  }
}

function addClampZone(picture: Picture, zone: Box): void {
  const outline = [polygonPath(boxCorners(zone))];
  hatch(picture, trace(picture, outline), faint(picture.inks.warn, 0.35));
  trace(picture, outline).set({ strokeColor: picture.inks.warn });
  addCaption(picture, zone, ['Clamp']);
}

export function trace({ camera }: Picture, paths: Path[]): paper.CompoundPath {
  const item = new paper.CompoundPath(paths.map((path) => svgPathData(path)).join(''));
  item.transform(new paper.Matrix(camera.scale, 0, 0, -camera.scale, camera.x, camera.y));
  return item;
}

/** A thick line along every edge, cut off at the outline, is the margin of any shape. */
function addMargin(picture: Picture): void {
  const { shape, margin } = picture.scene;
  const colour = faint(picture.inks['sheet-edge'], 0.2);
  const band = trace(picture, [shape.outline, ...shape.holes]);
  band.set({ strokeColor: colour, strokeWidth: 2 * margin * picture.camera.scale, strokeJoin: 'round' });
  new paper.Group([trace(picture, [shape.outline]), band]).clipped = true;
}

function addRollEnd({ scene: { box }, camera, size, inks }: Picture): void {
  for (const y of [box.minY, box.maxY]) {
    const from = toScreen(camera, { x: box.maxX, y });
    if (from.x > size.width) return;
    const line = new paper.Path.Line([Math.max(0, from.x), from.y], [size.width, from.y]);
    line.set({ strokeColor: inks['sheet-edge'], dashArray: [5, 5] });
  }
}

function faint(ink: string, alpha: number): paper.Color {
  return Object.assign(new paper.Color(ink), { alpha });
}

function hatch({ size: { width, height } }: Picture, within: paper.Item, ink: string | paper.Color): void {
  let lines = '';
  for (let x = 0; x < width + height; x += HATCH_PIXELS) lines += `M${x} 0L${x - height} ${height}`;
  new paper.Group([within, new paper.CompoundPath(lines).set({ strokeColor: ink })]).clipped = true;
}

function addCaption(picture: Picture, box: Box, [content, ...shorter]: string[]): void {
  const { camera, inks } = picture;
  const text = new paper.PointText({ content, fillColor: inks.muted, fontFamily: inks.font, fontSize: 12 });
  const [across, down] = [boxWidth(box) * camera.scale, boxHeight(box) * camera.scale];
  const needed = text.bounds.width + 12;
  if (across < needed) text.rotate(-90);
  text.position = new paper.Point(toScreen(camera, boxCentre(box)));
  text.visible = Math.max(across, down) >= needed && Math.min(across, down) >= 16;
  if (!text.visible && shorter.length > 0) addCaption(picture, box, shorter);
}
