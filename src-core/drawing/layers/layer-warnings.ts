// Says which layers were guessed not to be cut, and asks for a look where a wrong guess would lose a part.
import { boxCentre, boxHolds, growBox, mergeBoxes } from '../../geometry/box';
import { pathBox, pathLength } from '../../geometry/path';
import type { PartGeometry, Stroke } from '../../job/part';
import { BoxIndex } from '../box-index';
import { sumOf } from '../../collections';
import type { ImportWarning } from '../drawing';
import { createFix, type Fix } from '../options';
import { piecesOf, strokeOf } from '../outlines/piece';
import { isClosed } from '../outlines/plain-loops';
import { Web } from '../outlines/web';
import { JOIN } from '../tolerance';
import { note, problem } from '../warning';
import { doubtfulLayers, type Layer } from './layer-roles';

/** Annotation is mostly open lines. A layer with this share of its length in closed ones may hold parts. */
const MOSTLY_CLOSED = 0.8;

export function cutLayerFix(name: string): Fix {
  return createFix(`Cut layer ${name}`, { layerRoles: { [name]: 'cut' } });
}

export function closedLines({ curves }: Pick<Layer, 'curves'>): Stroke[] {
  const strokes = curves.map(({ stroke }) => stroke);
  const { rings } = new Web(strokes.filter((stroke) => !isClosed(stroke)).flatMap(piecesOf), JOIN).chains();
  return strokes.filter(isClosed).concat(rings.map((ring) => strokeOf(ring, true)));
}

export function layerWarnings(layers: Layer[], parts: PartGeometry[]): ImportWarning[] {
  const boxes = new BoxIndex(
    parts.map(({ outline }) => pathBox(outline)),
    (box) => box,
  );
  const allParts = growBox(mergeBoxes(boxes.items), 2 * JOIN);
  const mayBeHoles = parts.length > 0 && parts.every(({ holes }) => holes.length === 0);
  return doubtfulLayers(layers).map((layer) => {
    const { name, role, curves } = layer;
    const fix = cutLayerFix(name);
    const closed = layer.certain ? [] : closedLines(layer);
    const around = mayBeHoles && closed.map(pathBox).find((box) => boxHolds(box, allParts));
    if (around) {
      const message = `Layer ${name} is not cut, but holds an outline around all the parts. If they are its holes, cut the layer.`;
      return problem('layer', message, { x: around.minX, y: around.maxY }, fix);
    }
    const apart = role === 'ignore' ? closed.filter((stroke) => boxes.near(pathBox(stroke), 0).length === 0) : [];
    if (sumOf(apart, pathLength) > MOSTLY_CLOSED * sumOf(curves, ({ stroke }) => pathLength(stroke))) {
      const message = `Layer ${name} is ignored because of its name, but holds closed outlines that may be parts.`;
      return problem('layer', message, boxCentre(pathBox(apart[0])), fix);
    }
    return note(
      'layer',
      `Layer ${name} is ${role === 'mark' ? 'taken for marks' : 'ignored'}, and makes no parts or holes.`,
      null,
      fix,
    );
  });
}
