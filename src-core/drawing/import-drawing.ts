import { highest } from '../collections';
import { loadReader } from '../formats/drawing-readers';
import { readDxf } from '../formats/dxf-in/read-dxf';
import { lastStep, withoutDrawingEnding } from '../formats/file-kinds';
import { wrongKind } from '../formats/text/wrong-kind';
import { type Box, boxAt, mergeBoxes } from '../geometry/box';
import { pathBox } from '../geometry/path';
import { InputError } from '../input-error';
import type { ImportedDrawing } from './drawing';
import { DRAWING_UNITS, type DrawingUnit } from './drawing-units';
import { garmentUnit, isGarment } from './layers/garment';
import { Refusal } from './limits';
import type { ImportOptions } from './options';
import { boxSize } from './outlines/contour';
import type { DrawingReader, DrawnFile, ParsedDrawing, UnitEvidence } from './reader';
import { understand } from './understand';
import { unitWarnings } from './unit-check';
import { arrangeWarnings, note, problem } from './warning';

/** The parts in a DXF file. Throws `InputError` if the file cannot be read at all. */
export function importDrawing(name: string, bytes: Uint8Array, options: ImportOptions = {}): ImportedDrawing {
  return importWith(readDxf, name, bytes, options);
}

/** The same for a drawing in any format that has a reader. */
export async function importAnyDrawing(
  name: string,
  bytes: Uint8Array,
  options: ImportOptions = {},
): Promise<ImportedDrawing> {
  return importWith(await loadReader(name), name, bytes, options);
}

function importWith(read: DrawingReader, name: string, bytes: Uint8Array, options: ImportOptions): ImportedDrawing {
  const advice = wrongKind(name, bytes, 'drawing');
  if (advice) throw new InputError(`${name}: ${advice}`);
  try {
    return importParsed(read(bytes), name, options);
  } catch (error) {
    throw error instanceof Refusal ? new InputError(`${name}: ${error.message}`) : error;
  }
}

function importParsed(parsed: ParsedDrawing, name: string, options: ImportOptions): ImportedDrawing {
  const { file, unit, evidence } = drawToScale(parsed, options);
  const title = withoutDrawingEnding(lastStep(name)) || 'part';
  const { parts, layers, colours, loose, ignored, warnings: found } = understand(file, title, unit.mm, options);
  const partBoxes = parts
    .flatMap(({ geometry, copies }) => [geometry, ...copies])
    .map(({ outline }) => pathBox(outline));
  const sized = partBoxes.concat(loose.map(pathBox));
  const largest = parts.length > 0 ? highest(sized, boxSize) : around(sized);
  const warnings = arrangeWarnings(
    [
      chosenUnit(options) ? [] : unitWarnings(largest, parts, unit, evidence),
      found,
      file.omissions.map((words) => (parts.length > 0 ? note : problem)('skipped', words)),
      file.warnings,
      parts.length > 0 ? [] : [problem('no-parts', 'No part was found: a part needs a closed outline on a cut layer.')],
    ].flat(),
  );
  return {
    name,
    statedUnit: parsed.unit.kind === 'stated' ? parsed.unit.unit.name : null,
    unit: unit.name,
    mmPerUnit: unit.mm,
    parts,
    layers,
    colours,
    loose,
    ignored,
    box: around(sized.concat(ignored.map(pathBox))),
    warnings,
    needsReview: warnings.some(({ severity }) => severity === 'problem'),
  };
}

function chosenUnit({ scale, unit }: ImportOptions): DrawingUnit | undefined {
  return scale ? { name: `units of ${Number(scale.toPrecision(6))} mm`, mm: scale } : unit && DRAWING_UNITS[unit];
}

function drawToScale(
  parsed: ParsedDrawing,
  options: ImportOptions,
): { file: DrawnFile; unit: DrawingUnit; evidence: UnitEvidence } {
  const evidence = parsed.unit;
  const known = chosenUnit(options) ?? (evidence.kind === 'none' ? undefined : evidence.unit);
  const unit = known ?? DRAWING_UNITS[options.defaultUnit ?? 'mm'];
  const file = parsed.draw(unit.mm);
  const written = !known && isGarment(file) ? garmentUnit(file) : undefined;
  if (!written) return { file, unit, evidence };
  const stated = DRAWING_UNITS[written];
  return {
    file: stated === unit ? file : parsed.draw(stated.mm),
    unit: stated,
    evidence: { kind: 'stated', unit: stated },
  };
}

function around(boxes: Box[]): Box {
  return boxes.length > 0 ? mergeBoxes(boxes) : boxAt({ x: 0, y: 0 });
}
