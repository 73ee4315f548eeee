import type { NamedBytes } from '../../src-core/bridge';
import type { ImportedDrawing, ImportWarning } from '../../src-core/drawing/drawing';
import { keepDrawing, type KeptDrawing, partSource } from '../../src-core/drawing/kept-drawing';
import type { ImportOptions } from '../../src-core/drawing/options';
import { note } from '../../src-core/drawing/warning';
import type { PartRow } from '../../src-core/formats/part-list/part-list';
import { orderedParts } from '../../src-core/intake/ordered-parts';
import type { Part } from '../../src-core/job/part';

/** A drawing as it was read, with all that is needed to read it again another way. */
export interface Source {
  file: NamedBytes;
  options: ImportOptions;
  drawing: ImportedDrawing;
  /** The rows of part lists that name it. */
  rows: PartRow[];
}

/** What is worth telling about a drawing that needs no review. */
export function notesOf({ drawing }: Source): ImportWarning[] {
  // A role that was chosen for another drawing must not take holes from this one in silence.
  const remembered = drawing.layers
    .filter(({ guessed, role }) => !guessed && role !== 'cut')
    .map(({ name, role }) =>
      note('layer', `Layer ${name} is ${role === 'mark' ? 'taken for marks' : 'ignored'}, as you chose before.`),
    );
  return [...drawing.warnings.filter(({ kind }) => kind !== 'duplicate'), ...remembered];
}

const kept = new WeakMap<Source, KeptDrawing>();

/** The copy that the job holds. */
export function keptOf(source: Source): KeptDrawing {
  const drawing = kept.get(source) ?? keepDrawing(source.file.name, source.file.bytes, source.options);
  kept.set(source, drawing);
  return drawing;
}

/** Their ids are for the job to give. */
export function partsOf(source: Source): Part[] {
  const { drawing, rows, file } = source;
  return orderedParts(drawing.parts, rows, (part, i) => ({ source: partSource(file.name, part, i, keptOf(source)) }));
}
