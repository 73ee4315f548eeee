// From a sketch to named parts: layer roles first, then the parts that the roles give.
import type { PartGeometry, Stroke } from '../job/part';
import { groupBy } from '../collections';
import type { ImportedDrawing } from './drawing';
import { assignColourRoles } from './layers/colour-roles';
import { withDimensionsFound } from './layers/dimensions';
import { garmentField, isGarment, MIRROR_LINE_LAYER } from './layers/garment';
import { assignRoles, doubtfulLayers, type Layer } from './layers/layer-roles';
import { closedLines, layerWarnings } from './layers/layer-warnings';
import { ignoreStockLayers } from './layers/stock-layers';
import type { ImportOptions, LayerRole } from './options';
import { settleFullArcs } from './outlines/full-arcs';
import { buildParts } from './parts/build-parts';
import { scaleChoice } from './parts/chosen-shapes';
import { gatherCopies } from './parts/equal-parts';
import type { Curve, Label, Sketch } from './sketch';
import { note, problem } from './warning';

type Understanding = Pick<ImportedDrawing, 'parts' | 'layers' | 'colours' | 'loose' | 'ignored' | 'warnings'>;

interface Reading extends Pick<ImportedDrawing, 'loose' | 'ignored' | 'warnings'> {
  /** A name is empty unless the drawing gives one. */
  parts: { name: string; geometry: PartGeometry }[];
}

const GARMENT_NOTE = 'Read as a garment pattern: layers 1 and 11 are cut, and the rest are marks or ignored.';

export function understand(drawn: Sketch, title: string, mmPerUnit: number, chosen: ImportOptions): Understanding {
  const options = { ...chosen, shapes: chosen.shapes?.map((choice) => scaleChoice(choice, mmPerUnit)) };
  const garment = isGarment(drawn);
  const { curves, warnings: arcWarnings } = settleFullArcs(drawn.curves, options.fullArcs);
  const sketch = garment ? { ...drawn, curves } : withDimensionsFound({ ...drawn, curves }, mmPerUnit);
  const layers = assignRoles(sketch, garment, options);
  if (!garment) ignoreStockLayers(layers);
  const pens = assignColourRoles(garment ? [] : layers, options);
  const read = (): Reading =>
    garment ? readPieces(layers, sketch.labels, options) : readParts(layers, sketch.labels, options, pens.roles);
  let reading = read();
  const broken = reading.warnings.some(({ kind }) => kind === 'gap' || kind === 'self-crossing');
  const fallback =
    reading.parts.length === 0 &&
    !broken &&
    !options.shapes?.length &&
    doubtfulLayers(layers).find((layer) => !layer.certain && closedLines(layer).length > 0);
  if (fallback) {
    fallback.role = 'cut';
    reading = read();
    const message = `Layer ${fallback.name} does not look like a cut layer, but is cut because no other holds a part.`;
    reading.warnings.push(problem('layer', message));
  }

  const geometries = reading.parts.map(({ geometry }) => geometry);
  const rows = gatherCopies(reading.parts);
  return {
    parts: rows.map((row, i) => ({ ...row, name: row.name || (rows.length > 1 ? `${title}-${i + 1}` : title) })),
    layers: layers.map(({ name, color, role, guessed, entities }) => ({ name, color, role, guessed, entities })),
    colours: pens.colours,
    loose: reading.loose,
    ignored: reading.ignored,
    warnings: pens.warnings.concat(
      arcWarnings,
      reading.warnings,
      garment ? note('layer', GARMENT_NOTE) : layerWarnings(layers, geometries),
    ),
  };
}

function readParts(
  layers: Layer[],
  labels: Label[],
  options: ImportOptions,
  byColour?: Map<Curve, LayerRole>,
): Reading {
  const strokes: Record<LayerRole, Stroke[]> = { cut: [], mark: [], ignore: [] };
  let annotated = false;
  for (const { role, curves } of layers) {
    for (const curve of curves) {
      strokes[curve.annotation ? 'ignore' : (byColour?.get(curve) ?? role)].push(curve.stroke);
      annotated ||= curve.annotation && role !== 'ignore';
    }
  }
  const unwanted = new Set(layers.filter(({ role }) => role === 'ignore').map(({ name }) => name));
  const texts = labels
    .filter(({ mark, annotation }) => !annotation && !unwanted.has(mark.layer))
    .map(({ mark }) => mark);
  const writing = labels.map(({ mark }) => mark);
  const built = buildParts({ cut: strokes.cut, marks: strokes.mark, ignored: strokes.ignore, texts, writing }, options);
  if (annotated) built.warnings.push(note('skipped', 'Notes, tables, dimensions and centre marks are not cut.'));
  return { ...built, parts: built.parts.map((geometry) => ({ name: '', geometry })) };
}

/** Garment pieces are read one by one, as graded sizes lie on top of each other. */
function readPieces(layers: Layer[], labels: Label[], options: ImportOptions): Reading {
  const labelsOf = groupBy(labels, ({ group }) => group);
  const tagged = layers.flatMap((layer) => layer.curves.map((curve) => ({ layer, curve })));
  const sizes = new Set([...labelsOf.values()].map((own) => garmentField(own, 'size')).filter(Boolean));
  const readings = [...groupBy(tagged, ({ curve }) => curve.group)].map(([group, own]) => {
    const ownLayers = [...groupBy(own, ({ layer }) => layer)].map(([layer, items]) => ({
      ...layer,
      curves: items.map(({ curve }) => curve),
    }));
    const reading = readParts(ownLayers, [], { ...options, border: 'keep' });
    // A choice that misses this piece is meant for another.
    reading.warnings = reading.warnings.filter(({ kind }) => kind !== 'choice');
    const field = (key: string): string | undefined => garmentField(labelsOf.get(group) ?? [], key);
    const name = [field('piece name'), sizes.size > 1 && field('size')].filter(Boolean).join(' ');
    for (const part of reading.parts) part.name = name;
    const fold = own.find(({ layer }) => layer.name === MIRROR_LINE_LAYER)?.curve.stroke.vertices[0];
    if (fold)
      reading.warnings.push(
        problem('layer', `Piece ${name} has a mirror line, so only half of it may be drawn. Export it unfolded.`, fold),
      );
    const quantity = field('quantity');
    if (quantity && !/^(1|1,0|0,1)$/.test(quantity))
      reading.warnings.push(
        problem(
          'layer',
          `Piece ${name} asks for quantity ${quantity}, but is drawn once. Set its quantity in the parts list.`,
        ),
      );
    return reading;
  });
  const all = <Key extends keyof Reading>(key: Key): Reading[Key] =>
    readings.flatMap<unknown>((reading) => reading[key]) as Reading[Key];
  return { parts: all('parts'), loose: all('loose'), ignored: all('ignored'), warnings: all('warnings') };
}
