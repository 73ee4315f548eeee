// Finds the layers that outline the stock, by their names and by what lies on them.
import { boxHolds, growBox } from '../../geometry/box';
import { pathBox } from '../../geometry/path';
import { BoxIndex } from '../box-index';
import { Contour } from '../outlines/contour';
import { JOIN } from '../tolerance';
import { isStockSize } from '../parts/sheets';
import { namesStock, sideFromName } from './layer-names';
import type { Layer } from './layer-roles';
import { closedLines } from './layer-warnings';

/** Ignores them. Where a plate with holes would look the same, the layer stays in doubt. */
export function ignoreStockLayers(layers: Layer[]): void {
  const named = layers.filter(({ name, guessed, role }) => guessed && role !== 'mark' && namesStock(name));
  if (named.length === 0) return;
  const outlines = new Map(named.map((layer) => [layer, closedLines(layer).map((stroke) => new Contour(stroke))]));
  const isPlain = (layer: Layer): boolean => outlines.get(layer)?.every(({ isRectangle }) => isRectangle) ?? false;
  const cut = layers.filter((layer) => layer.role === 'cut' && !isPlain(layer));
  const shapes = new BoxIndex(
    cut.flatMap(closedLines).map((stroke) => new Contour(stroke)),
    ({ box }) => box,
  );
  const lines = new BoxIndex(
    cut.flatMap(({ curves }) => curves),
    ({ stroke }) => pathBox(stroke),
  );
  const hasOutsides = cut.some(({ name, curves }) => curves.length > 0 && sideFromName(name) === 'outside');

  for (const layer of named.filter(isPlain)) {
    const sheets = outlines.get(layer) ?? [];
    const on = sheets.flatMap(({ box }) =>
      lines.near(box, 0).filter(({ stroke }) => boxHolds(growBox(box, JOIN), pathBox(stroke))),
    );
    const sure =
      namesStock(layer.name) === 'surely' || (sheets.length > 0 && sheets.every(({ box }) => isStockSize(box)));
    if (lines.items.length === 0 || (on.length === 0 && !sure)) continue;
    const content = sheets.flatMap(({ box }) => shapes.near(box, 0));
    const onlyHoles =
      on.length > 0 &&
      (on.every(({ stroke }) => sideFromName(stroke.layer) === 'inside') ||
        (namesStock(layer.name) !== 'surely' && content.length > 0 && content.every(({ isRound }) => isRound)));
    if (onlyHoles && !hasOutsides) continue;
    layer.role = 'ignore';
    layer.certain ||= hasOutsides || namesStock(layer.name) === 'surely';
  }
}
