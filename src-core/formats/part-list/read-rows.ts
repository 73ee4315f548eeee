import { JOB_LIMITS } from '../../job/limits';
import { Asides } from './asides';
import { isAssembly, parentsOf } from './assemblies';
import type { Line } from './grid';
import type { PartRow } from './part-list';
import type { Remarks } from './remarks';
import { readQuantity, readRow } from './row';
import { BadRow, type ListFormat, type RowCells } from './row-cells';
import { rowsInSections } from './sections';
import { holdsHeadings, type Table } from './table';

const DITTO = /^(["”″〃]|''|-["/]+-|ditto|dito|idem|same as above|同上)$/i;

/** The rows that order a part. Every other row gets a remark. */
export function readRows(table: Table, format: ListFormat, remarks: Remarks, separator?: string): PartRow[] {
  const asides = new Asides(table.headings);
  const listed = rowsInSections(withoutDittos(ownLines(table, format, remarks)), format, remarks).filter((cells) => {
    const reason = asides.reasonFor(cells);
    if (reason) remarks.passOver(cells.line.row, reason);
    return !reason;
  });
  const parents = parentsOf(listed);
  const assemblies = new Set(parents.values());
  const totals = new Map<RowCells, number>();
  const checkWidth = widthCheck(table, separator);

  const rows = listed.flatMap((cells) => {
    const { row } = cells.line;
    try {
      checkWidth(cells);
      const own = readQuantity(cells);
      const parent = parents.get(cells);
      const copies = parent ? copiesOfAssembly(cells, totals.get(parent)) : 1;
      const total = (own ?? 1) * copies;
      totals.set(cells, total);
      if (total > JOB_LIMITS.orderedParts) throw cells.fault('quantity', `is too large, times ${copies} assemblies`);
      if (total === 0) remarks.passOver(row, 'none is ordered.');
      else if (isAssembly(cells, assemblies.has(cells))) remarks.passOver(row, 'it is an assembly.');
      else return { ...readRow(cells, own), quantity: total };
    } catch (error) {
      if (!(error instanceof BadRow)) throw error;
      remarks.refuse(row, error.message);
    }
    return [];
  });
  doubtBlanks(rows, listed);
  return rows;
}

/** A blank may mean "as above". Read as nothing, it would put parts of different materials on one sheet. */
function doubtBlanks(rows: PartRow[], listed: RowCells[]): void {
  const cellsOf = new Map(listed.map((cells) => [cells.line.row, cells]));
  const made = rows.filter(({ notFromSheet }) => !notFromSheet);
  for (const meaning of ['material', 'thickness'] as const) {
    if (!made.some(({ settings }) => settings[meaning])) continue;
    for (const { row, settings } of made) {
      const cells = cellsOf.get(row);
      if (!settings[meaning] && !cells?.cell(meaning))
        cells?.doubt(`the ${meaning} is blank, though other rows give one.`);
    }
  }
}

/** A second table in the same file has its cells in other columns, so it must not be read by these headings. */
function ownLines({ headings, body }: Table, { choices }: ListFormat, remarks: Remarks): Line[] {
  const isOther = (line: Line): boolean =>
    holdsHeadings(line, choices) && line.cells.some((cell, i) => cell && !headings[i]?.startsWith(cell));
  const start = body.findIndex(isOther);
  if (start < 0) return body;
  for (const { row } of body.slice(start)) remarks.leftOut.set(row, 'it belongs to another table.');
  remarks.problem(`another table starts in row ${body[start].row}, and is left out. Save it as a list of its own.`);
  return body.slice(0, start);
}

function copiesOfAssembly(cells: RowCells, copies: number | undefined): number {
  const { subAssemblies } = cells.format.choices;
  const alreadyTotals = /total|gesamt|ext|总|общ/i.test(cells.column('quantity')?.heading ?? '');
  if (subAssemblies === 'totals' || (alreadyTotals && !subAssemblies)) return 1;
  if (copies === undefined) throw new BadRow('the quantity of its assembly cannot be read.');
  if (copies !== 1 && !subAssemblies)
    cells.doubt('the quantity is multiplied by that of its sub-assembly.', 'subAssemblies');
  return copies;
}

/** An unquoted separator in a value moves every later cell into the wrong column. */
function widthCheck({ headings, body }: Table, separator?: string): (cells: RowCells) => void {
  const width = Math.max(2, headings.length);
  const allLonger = body.every(({ cells }) => cells.length > width);
  const advice = `Put quotes around any value with a "${separator}" in it.`;
  return (cells) => {
    const extra = cells.line.cells.slice(width);
    if (extra.some(Boolean)) throw new BadRow(`it has more cells than there are headings. ${advice}`);
    if (extra.length > 0 && !allLonger) cells.doubt(`it has more cells than the other rows. ${advice}`);
  };
}

function withoutDittos(body: Line[]): Line[] {
  let above: string[] = [];
  return body.map((line) => {
    above = line.cells.map((cell, i) => (DITTO.test(cell) && above[i] ? above[i] : cell));
    return { ...line, cells: above };
  });
}
