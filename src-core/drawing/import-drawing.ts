import { readDocument } from '../formats/dxf-in/document';
import { explode } from '../formats/dxf-in/explode';
import { omissionWarnings } from '../formats/dxf-in/omissions';
import { unitOfCode } from '../formats/dxf-in/units';
import { type Box, boxAt, boxHeight, boxWidth, mergeBoxes } from '../geometry/box';
import { pathBox } from '../geometry/path';
import { InputError } from '../input-error';
import { MM_PER_UNIT, type Unit } from '../units';
import { highest } from '../collections';
import type { ImportedDrawing } from './drawing';
import { garmentUnit, isGarment } from './layers/garment';
import { Refusal } from './limits';
import type { ImportOptions } from './options';
import { understand } from './understand';
import { type DrawingUnit, unitWarnings } from './unit-check';
import { arrangeWarnings, problem } from './warning';

/** The parts in a DXF file. Throws `InputError` if the file cannot be read at all. */
export function importDrawing(name: string, bytes: Uint8Array, options: ImportOptions = {}): ImportedDrawing {
  try {
    return readDrawing(name, bytes, options);
  } catch (error) {
    throw error instanceof Refusal ? new InputError(`${name}: ${error.message}`) : error;
  }
}

function readDrawing(name: string, bytes: Uint8Array, options: ImportOptions): ImportedDrawing {
  const document = readDocument(bytes);
  const stated = unitOfCode(document.unitCode);
  let unit = options.unit ? unitNamed(options.unit) : (stated ?? unitNamed(options.defaultUnit ?? 'mm'));
  let sketch = explode(document, unit.mm);
  const patternUnit = !options.unit && !stated && isGarment(sketch) ? garmentUnit(sketch) : undefined;
  if (patternUnit && patternUnit !== unit.name) {
    unit = unitNamed(patternUnit);
    sketch = explode(document, unit.mm);
  }

  const title = name.replace(/^.*[\\/]/s, '').replace(/\.dxf$/i, '') || 'part';
  const { parts, layers, loose, ignored, warnings: found } = understand(sketch, title, options);
  const partBoxes = parts
    .flatMap(({ geometry, copies }) => [geometry, ...copies])
    .map(({ outline }) => pathBox(outline));
  const looseBoxes = loose.map(pathBox);
  const sized = partBoxes.concat(looseBoxes);
  const largest = parts.length > 0 ? highest(sized, (box) => Math.max(boxWidth(box), boxHeight(box))) : around(sized);
  const warnings = arrangeWarnings(
    [
      options.unit ? [] : unitWarnings(largest, unit, Boolean(stated ?? patternUnit)),
      found,
      omissionWarnings(document, sketch, parts.length > 0),
      parts.length > 0 ? [] : [problem('no-parts', 'No part was found: a part needs a closed outline on a cut layer.')],
    ].flat(),
  );
  return {
    name,
    statedUnit: stated?.name ?? null,
    unit: unit.name,
    parts,
    layers,
    loose,
    ignored,
    box: around(sized.concat(ignored.map(pathBox))),
    warnings,
    needsReview: warnings.some(({ severity }) => severity === 'problem'),
  };
}

function unitNamed(name: Unit): DrawingUnit {
  return { name, mm: MM_PER_UNIT[name] };
}

function around(boxes: Box[]): Box {
  return boxes.length > 0 ? mergeBoxes(boxes) : boxAt({ x: 0, y: 0 });
}
