// The Paper.js items of placed parts. Each part's curves are built once, as a symbol that its copies share.
import paper from 'paper/dist/paper-core';
import { type Box, boxAt, boxesMeet, boxHeight, boxWidth } from '../../src-core/geometry/box';
import type { LabelSpot } from '../../src-core/geometry/label-spot';
import { pathBox } from '../../src-core/geometry/path';
import type { Point } from '../../src-core/geometry/point';
import { cosSin, poseMapper } from '../../src-core/geometry/pose';
import { type PartGraphic, numberHeight, type ScenePart } from '../../src-core/job/sheet-scene';
import { toScreen } from './camera';
import { HAIRLINE, type Picture } from './picture';

type Look = 'plain' | 'picked' | 'faded';

/** Pixels. */
const SMALLEST_TEXT = 7;
const LARGEST_NUMBER = 13;
/** In radii of the label's spot: how far a number may move to clear an etched label. */
const FURTHEST_SHIFT = 1.3;
/** More than this make a part perforated. */
const MANY_HOLES = 500;
const PADLOCK = 'M-4 -1h8v6h-8zM-2.4 -1v-2a2.4 2.4 0 0 1 4.8 0v2h-1.1v-2a1.3 1.3 0 0 0 -2.6 0v2z';

/** Belongs to one Paper.js project. */
export class PartItems {
  private readonly symbols = new WeakMap<PartGraphic, paper.SymbolDefinition>();
  private padlock?: paper.SymbolDefinition;

  /** The copies are copies of one part with one look, since they share the symbol's style. */
  add(picture: Picture, copies: ScenePart[]): void {
    const symbol = this.styledSymbol(picture, copies[0]);
    const { camera } = picture;
    for (const copy of copies) {
      const { placement, graphic } = copy;
      const [cos, sin] = cosSin(placement.rotation).map((value) => value * camera.scale);
      const flip = placement.mirrored ? -1 : 1;
      const { x, y } = toScreen(camera, poseMapper(placement)(graphic.centre));
      new paper.SymbolItem(symbol).matrix.set(flip * cos, -flip * sin, -sin, -cos, x, y);
      if (!picture.detail) continue;
      addTexts(picture, copy);
      if (lookOf(picture, copy) !== 'faded') this.addLabel(picture, copy);
    }
  }

  private styledSymbol(picture: Picture, copy: ScenePart): paper.SymbolDefinition {
    let symbol = this.symbols.get(copy.graphic);
    if (!symbol) {
      const data = [bodyData(picture, copy.graphic), copy.graphic.paths.marks];
      symbol = new paper.SymbolDefinition(new paper.Group(data.map((d) => new paper.CompoundPath(d))), true);
      this.symbols.set(copy.graphic, symbol);
    }
    const { inks, camera, detail } = picture;
    const look = lookOf(picture, copy);
    const [fill, edge, mark] = [picture.colourOf(copy.part), inks['part-edge'], inks.mark].map(
      (ink) => new paper.Color(ink),
    );
    if (look === 'faded') for (const colour of [fill, edge, mark]) colour.alpha *= 0.3;
    const hairline = (detail ? HAIRLINE : 0.4) / camera.scale;
    const [body, marks] = symbol.item.children;
    body.set({ fillRule: 'evenodd', fillColor: fill, strokeColor: edge, strokeWidth: hairline, strokeJoin: 'round' });
    if (look === 'picked') body.set({ strokeColor: inks.accent, strokeWidth: 2.5 * hairline });
    marks.set({ visible: Boolean(detail), strokeColor: mark, strokeWidth: hairline });
    return symbol;
  }

  private addLabel({ camera, inks, detail }: Picture, { graphic, placement, number, index }: ScenePart): void {
    const spot = graphic.labelAt(placement);
    const radius = spot.radius * camera.scale;
    const fontSize = Math.floor(Math.min(LARGEST_NUMBER, 1.1 * numberHeight(number, radius)));
    const etched = detail?.cuts?.etchBoxes.get(index);
    const { x, y } = toScreen(camera, etched ? clearOf(etched, spot, (0.7 * fontSize) / camera.scale) : spot);
    // Where only one has room, the padlock matters more.
    const both = placement.locked && radius > 14;
    if (placement.locked) {
      this.padlock ??= new paper.SymbolDefinition(new paper.CompoundPath(PADLOCK), true);
      this.padlock.item.set({ fillColor: inks.text });
      const scale = Math.max(0.6, Math.min(1.2, radius / 6));
      new paper.SymbolItem(this.padlock).matrix.set(scale, 0, 0, scale, x, both ? y - 8 : y);
    }
    if (fontSize < SMALLEST_TEXT || (placement.locked && !both)) return;
    const point = [x, y + 0.36 * fontSize + (both ? 8 : 0)];
    const style = { fontSize, fontFamily: inks.font, fillColor: inks.text, justification: 'center' };
    new paper.PointText({ point, content: String(number), ...style });
  }
}

/**
 * Chromium closes a contour in time proportional to the whole path so far, so a perforated part's are left open. Each
 * ends at its start anyway. Its thumbnail leaves out the holes that are smaller than a pixel.
 */
function bodyData({ detail, camera }: Picture, { geometry: { holes }, paths: { body } }: PartGraphic): string {
  if (holes.length <= MANY_HOLES) return body;
  const shows = (box: Box): boolean => Math.max(boxWidth(box), boxHeight(box)) * camera.scale >= 1;
  const [outline, ...holeData] = body.split('Z');
  return [outline, ...(detail ? holeData : holes.flatMap((hole, i) => (shows(pathBox(hole)) ? holeData[i] : [])))].join(
    '',
  );
}

export function lookOf({ detail }: Picture, { part }: ScenePart): Look {
  if (!detail?.picked) return 'plain';
  return detail.picked.has(part.id) ? 'picked' : 'faded';
}

/** The spot moved up or left until it is `room` from an etched label, unless that takes it too far. */
function clearOf(label: Box, spot: LabelSpot, room: number): Point {
  if (!boxesMeet(label, boxAt(spot), room)) return spot;
  const [up, left] = [label.maxY + room - spot.y, spot.x + room - label.minX];
  if (Math.min(up, left) > FURTHEST_SHIFT * spot.radius) return spot;
  return up <= left ? { x: spot.x, y: spot.y + up } : { x: spot.x - left, y: spot.y };
}

function addTexts({ camera, inks }: Picture, { graphic, placement }: ScenePart): void {
  for (const mark of graphic.geometry.texts) {
    // A drawing gives the height of a capital, which is about 0.7 of the font's size.
    const fontSize = (mark.height * camera.scale) / 0.7;
    if (fontSize < SMALLEST_TEXT) continue;
    const point = new paper.Point(toScreen(camera, poseMapper(placement)(mark)));
    const text = new paper.PointText({
      point,
      content: mark.text,
      fontSize,
      fontFamily: inks.font,
      fillColor: inks.mark,
    });
    text.rotate(-mark.rotation, point);
    if (placement.mirrored) text.scale(-1, 1, point);
    text.rotate(-placement.rotation, point);
  }
}
