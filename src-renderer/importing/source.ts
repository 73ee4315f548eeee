import type { NamedBytes } from '../../src-core/bridge';
import type { ImportedDrawing, ImportWarning } from '../../src-core/drawing/drawing';
import type { ImportOptions } from '../../src-core/drawing/options';
import { note } from '../../src-core/drawing/warning';
import type { PartRow } from '../../src-core/formats/part-list/part-list';
import { createPart, type Part, type PartGeometry, rectangleGeometry } from '../../src-core/job/part';
import type { Unit } from '../../src-core/units';
import { withAdded } from '../state/draft';
import { rectangleName } from '../state/words';

/** A drawing as it was read, with all that is needed to read it again another way. */
export interface Source {
  file: NamedBytes;
  options: ImportOptions;
  drawing: ImportedDrawing;
  /** The rows of part lists that name it. */
  rows: PartRow[];
}

const sources = new WeakMap<PartGeometry, Source>();

/** Known only for parts that were imported since the window opened. */
export function sourceOf(part: Part): Source | undefined {
  return sources.get(part.geometry);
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

/** Their ids are for the job to give. */
export function partsOf(source: Source): Part[] {
  const { parts } = source.drawing;
  for (const { geometry } of parts) sources.set(geometry, source);
  const rows = source.rows.length > 0 ? source.rows : [{ name: '', quantity: 1, settings: {} }];
  return rows.flatMap((row) =>
    parts.map(({ name, geometry, quantity }, i) => {
      const listedName = row.name && (parts.length > 1 ? `${row.name} ${i + 1}` : row.name);
      return createPart(0, listedName || name, geometry, { ...row.settings, quantity: quantity * row.quantity });
    }),
  );
}

export function rectanglesOf(rows: PartRow[], unit: Unit): Part[] {
  return rows.flatMap(({ source, name, quantity, settings }) =>
    source.kind === 'rectangle'
      ? [
          createPart(
            0,
            name || rectangleName(source.length, source.width, unit),
            rectangleGeometry(source.length, source.width),
            { ...settings, quantity },
          ),
        ]
      : [],
  );
}

/** Swaps the parts of a drawing for those of its new reading, and keeps what the operator set wherever that is clear. */
export function withReread(parts: Part[], before: Source, after: Source): Part[] {
  const old = parts.filter((part) => sourceOf(part) === before);
  const fresh = partsOf(after);
  const quantities = ({ drawing }: Source): string => drawing.parts.map(({ quantity }) => quantity).join();
  if (old.length === fresh.length && quantities(before) === quantities(after))
    return parts.map((part) => (old.includes(part) ? { ...part, geometry: fresh[old.indexOf(part)].geometry } : part));
  const shared = after.rows.length === 0 ? old[0] : undefined;
  const added = fresh.map((part) => ({
    ...(shared ?? part),
    name: part.name,
    geometry: part.geometry,
    quantity: part.quantity,
  }));
  return withAdded(parts, added).filter((part) => sourceOf(part) !== before);
}
