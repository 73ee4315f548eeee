// What the cells tell of a column whose heading does not, where the list would otherwise lack something.
import type { Candidate } from './columns';
import { materialIn } from './materials';
import { type Meaning, NAMING, SIDES } from './meanings';
import { thicknessesIn } from './thickness-words';
import { isWhole, most, plainWord } from './words';

/** Headings that count pieces in one list, and number or name them in another. */
const COUNTS_OR_NAMES = /^(no|nr|n|number|num|nombre|nummer|numero|units?|)$/;
/** SAP calls a part a material, and gives it a long number. */
const MATERIAL_NUMBER = /^\d{6,}$/;

const valuesOf = ({ cells }: Candidate): string[] => cells.filter(Boolean);

/** Changes the columns that the operator has not chosen. */
export function guessFromCells(columns: Candidate[]): void {
  const open = columns.filter(({ chosen, empty }) => !chosen && !empty);
  const has = (...meanings: Meaning[]): boolean =>
    columns.some(({ meaning, empty }) => !empty && meanings.includes(meaning));

  const materials = open.filter(({ meaning }) => meaning === 'material');
  const numbers = materials.find((column) => most(valuesOf(column), (value) => MATERIAL_NUMBER.test(value)));
  if (numbers && !has('number', 'file')) {
    numbers.meaning = 'number';
    for (const column of materials) if (/desc|text/i.test(column.heading)) column.meaning = 'description';
  }

  const count = has('quantity') ? undefined : open.find((column) => mayCount(column, columns));
  if (count) Object.assign(count, { meaning: 'quantity', doubt: 'is taken for Quantity' });

  const unknown = open.filter(({ meaning, doubt }) => meaning === 'ignore' && doubt);
  const material = has('material') ? undefined : unknown.find((column) => most(valuesOf(column), materialIn));
  if (material) Object.assign(material, { meaning: 'material', doubt: 'is taken for Material' });

  const diameter = columns.find(({ meaning, empty }) => meaning === 'diameter' && !empty);
  const bore = diameter && open.find(({ heading, index }) => /^i\.?d\b/i.test(heading) && index > diameter.index);
  if (bore)
    Object.assign(bore, { meaning: 'ignore', doubt: 'may be an inner diameter, but discs are cut with no hole' });

  const counts = columns.find(({ meaning }) => meaning === 'quantity')?.cells;
  // Parts that differ only in their descriptions would share a sheet.
  for (const column of open.filter(({ meaning }) => ['name', 'description', 'ignore'].includes(meaning))) {
    const values = column.cells.filter((_, i) => !counts || counts[i]);
    const several = (found: (value: string) => unknown): boolean => new Set(values.map(found).filter(Boolean)).size > 1;
    if (!has('material') && several((value) => materialIn(value)?.toLowerCase()))
      column.doubt = 'names several materials, but no column is read as the material';
    else if (!has('material', 'thickness', 'gauge', 'size') && several((value) => thicknessesIn(value, '')[0]?.mm))
      column.doubt = 'names several thicknesses, but no column is read as the thickness';
  }
}

function mayCount(column: Candidate, columns: Candidate[]): boolean {
  const values = valuesOf(column);
  const before = columns.filter(({ index }) => index < column.index);
  const numbersRows = values.every((value, i) => Number(value) === i + 1);
  return (
    column.heading !== '' &&
    COUNTS_OR_NAMES.test(plainWord(column.heading)) &&
    values.every(isWhole) &&
    !numbersRows &&
    before.some(({ meaning }) => NAMING.includes(meaning) || SIDES.includes(meaning) || meaning === 'position')
  );
}
