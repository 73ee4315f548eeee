// From a sketch to named parts: layer roles first, then the parts that the roles give.
import type { PartGeometry, Stroke } from '../job/part';
import { groupBy } from '../collections';
import type { ImportedDrawing } from './drawing';
import { garmentField, isGarment, MIRROR_LINE_LAYER } from './layers/garment';
import { assignRoles, doubtfulLayers, type Layer } from './layers/layer-roles';
import { closedLines, layerWarnings } from './layers/layer-warnings';
import type { ImportOptions, LayerRole } from './options';
import { buildParts } from './parts/build-parts';
import { gatherCopies } from './parts/equal-parts';
import type { Curve, Label, Sketch } from './sketch';
import { note, problem } from './warning';

type Understanding = Pick<ImportedDrawing, 'parts' | 'layers' | 'loose' | 'ignored' | 'warnings'>;

interface Reading extends Pick<ImportedDrawing, 'loose' | 'ignored' | 'warnings'> {
  /** A name is empty unless the drawing gives one. */
  parts: { name: string; geometry: PartGeometry }[];
}

const GARMENT_NOTE = 'Read as a garment pattern: layers 1 and 11 are cut, and the rest are marks or ignored.';

export function understand(sketch: Sketch, title: string, options: ImportOptions): Understanding {
  const garment = isGarment(sketch);
  const layers = assignRoles(sketch, garment, options);
  const read = (): Reading => (garment ? readPieces : readParts)(layers, sketch.labels, options);
  let reading = read();
  const broken = reading.warnings.some(({ kind }) => kind === 'gap' || kind === 'self-crossing');
  const fallback =
    reading.parts.length === 0 && !broken && doubtfulLayers(layers).find((layer) => closedLines(layer).length > 0);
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
    loose: reading.loose,
    ignored: reading.ignored,
    warnings: reading.warnings.concat(garment ? note('layer', GARMENT_NOTE) : layerWarnings(layers, geometries)),
  };
}

function strokesOf(curves: Curve[]): Stroke[] {
  return curves.map(({ stroke }) => stroke);
}

function readParts(layers: Layer[], labels: Label[], options: ImportOptions): Reading {
  const curves = (role: LayerRole): Curve[] =>
    layers.filter((layer) => layer.role === role).flatMap((layer) => layer.curves);
  const drawn = (role: LayerRole): Stroke[] => strokesOf(curves(role).filter(({ annotation }) => !annotation));
  const unwanted = new Set(layers.filter(({ role }) => role === 'ignore').map(({ name }) => name));
  const texts = labels
    .filter(({ mark, annotation }) => !annotation && !unwanted.has(mark.layer))
    .map(({ mark }) => mark);
  const writing = labels.map(({ mark }) => mark);
  const built = buildParts({ cut: drawn('cut'), marks: drawn('mark'), texts, writing }, options);
  const symbols = strokesOf(layers.flatMap((layer) => layer.curves).filter(({ annotation }) => annotation));
  if (symbols.length > 0) built.warnings.push(note('skipped', 'Notes, tables and centre marks are not cut.'));
  const parts = built.parts.map((geometry) => ({ name: '', geometry }));
  return { ...built, parts, ignored: [built.ignored, drawn('ignore'), symbols].flat() };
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
