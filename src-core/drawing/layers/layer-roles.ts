import { type Box, boxHeight, boxWidth, mergeBoxes } from '../../geometry/box';
import { pathBox } from '../../geometry/path';
import { groupBy } from '../../collections';
import type { DrawnLayer } from '../drawing';
import type { ImportOptions, LayerRole } from '../options';
import type { Curve, Sketch } from '../sketch';
import { garmentRole } from './garment';
import { roleFromName, saysNotToCut } from './layer-names';

export interface Layer extends DrawnLayer {
  curves: Curve[];
  /** It is ignored beyond doubt: it outlines the stock, or says not to cut. */
  certain?: boolean;
}

/**
 * The layers in use, each with its role. Dashed lines among the solid ones of a cut layer move to a layer of their
 * own, because most machines take no notice of line types and would cut them.
 */
export function assignRoles({ curves, labels }: Sketch, garment: boolean, options: ImportOptions): Layer[] {
  const chosen = new Map(Object.entries(options.layerRoles ?? {}).map(([name, role]) => [name.toUpperCase(), role]));
  const texts = groupBy(labels, ({ mark }) => mark.layer);
  const drawn = groupBy(curves, ({ stroke }) => stroke.layer);
  const create = (name: string, own: Curve[], guess: LayerRole): Layer => {
    const choice = chosen.get(name.toUpperCase());
    const written = texts.get(name) ?? [];
    const { color } = own[0]?.stroke ?? written[0].mark;
    const entities = own.length + written.length;
    return { name, color, role: choice ?? guess, guessed: !choice, entities, curves: own, certain: saysNotToCut(name) };
  };
  return [...new Set([...drawn.keys(), ...texts.keys()])].flatMap((name) => {
    const own = drawn.get(name) ?? [];
    const named = garment ? garmentRole(name) : roleFromName(name);
    const dashed = own.filter((curve) => curve.dashed);
    const layer = create(name, own, named ?? (dashed.length === own.length ? 'mark' : 'cut'));
    if (layer.role !== 'cut' || garment || dashed.length === 0 || dashed.length === own.length) return [layer];
    const moved = dashed.map((curve) => ({ ...curve, stroke: { ...curve.stroke, layer: `${name}-DASHED` } }));
    return [
      create(
        name,
        own.filter((curve) => !curve.dashed),
        'cut',
      ),
      create(`${name}-DASHED`, moved, 'mark'),
    ];
  });
}

function extent({ curves }: Layer): Box {
  return mergeBoxes(curves.map(({ stroke }) => pathBox(stroke)));
}

/** The layers that were only guessed not to be cut, the widest first. */
export function doubtfulLayers(layers: Layer[]): Layer[] {
  const doubtful = layers.filter(({ guessed, role, curves }) => guessed && role !== 'cut' && curves.length > 0);
  const sized = doubtful.map((layer) => ({ layer, box: extent(layer) }));
  return sized
    .sort((a, b) => boxWidth(b.box) * boxHeight(b.box) - boxWidth(a.box) * boxHeight(a.box))
    .map(({ layer }) => layer);
}
