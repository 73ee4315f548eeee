import { counted } from '../../counted';
import type { ImportWarning } from '../../drawing/drawing';
import { MAX_DXF_BYTES, pastLimit, Refusal } from '../../drawing/limits';
import type { ParsedDrawing } from '../../drawing/reader';
import { problem } from '../../drawing/warning';
import { drawingOfDocument } from '../dxf-in/read-dxf';
import { damaged, RECOVER } from './damage';
import { type DwgObjects, readObjects } from './objects';
import { documentOf } from './records';

/** The marks of R13, R14, 2000, 2004, 2007, 2010, 2013 and 2018, with which a file starts. */
const VERSIONS = ['AC1012', 'AC1014', 'AC1015', 'AC1018', 'AC1021', 'AC1024', 'AC1027', 'AC1032'];

export function readDwg(bytes: Uint8Array): ParsedDrawing {
  checkVersion(bytes);
  if (bytes.length > MAX_DXF_BYTES) throw pastLimit(MAX_DXF_BYTES / 2 ** 20, 'MB');
  const objects = readOrRefuse(bytes);
  const warnings = damageWarnings(objects);
  const { unit, draw } = drawingOfDocument(documentOf(objects));
  return {
    unit,
    draw(mmPerUnit) {
      const file = draw(mmPerUnit);
      return { ...file, warnings: [...file.warnings, ...warnings] };
    },
  };
}

function checkVersion(bytes: Uint8Array): void {
  const mark = String.fromCharCode(...bytes.subarray(0, 6));
  if (VERSIONS.includes(mark)) return;
  if (bytes.length === 0) throw new Refusal('the file is empty. Save it again from the CAD program.');
  if (!/^AC(\d{4}|\d\.\d)/.test(mark))
    throw new Refusal('this is not a DWG drawing. Save it as DXF in its own program.');
  const newer = /^AC\d{4}/.test(mark) && mark > VERSIONS[VERSIONS.length - 1];
  const age = newer ? 'newer than 2018' : 'old or unknown';
  throw new Refusal(
    `its version of DWG (${mark.replace(/\0/g, '')}) is ${age}, and is not read. Save it as DWG 2018 or as DXF from the CAD program.`,
  );
}

/** The library fails on bad data with whatever error comes first. */
function readOrRefuse(bytes: Uint8Array): DwgObjects {
  try {
    return readObjects(bytes);
  } catch (error) {
    throw error instanceof Refusal ? error : damaged();
  }
}

function damageWarnings({ lost, settingsSound }: DwgObjects): ImportWarning[] {
  const warnings: ImportWarning[] = [];
  if (lost > 0)
    warnings.push(
      problem('damaged', `${counted(lost, 'object')} could not be read, so lines may be missing. ${RECOVER}`),
    );
  if (!settingsSound)
    warnings.push(problem('damaged', `The file's settings are damaged, so its unit may be wrong. ${RECOVER}`));
  return warnings;
}
