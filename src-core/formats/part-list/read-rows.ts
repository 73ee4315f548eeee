import { JOB_LIMITS } from '../../job/limits';
import { Asides } from './asides';
import { isAssembly, parentsOf } from './assemblies';
import type { Line } from './grid';
import type { PartRow } from './part-list';
import type { Remarks } from './remarks';
import { readQuantity, readRow } from './row';
import { BadRow, type ListFormat, RowCells } from './row-cells';
import type { Table } from './table';

const DITTO = /^(["”″〃]|''|-["/]+-|ditto|dito|idem|same as above|同上)$/i;

/** The rows that order a part. Every other row gets a remark. */
export function readRows(table: Table, format: ListFormat, remarks: Remarks, separator?: string): PartRow[] {
  const asides = new Asides(table.headings);
  const listed = withoutDittos(table.body)
    .map((line) => new RowCells(line, format, remarks))
    .filter((cells) => {
      const reason = asides.reasonFor(cells);
      if (reason) remarks.passOver(cells.line.row, reason);
      return !reason;
    });
  const parents = parentsOf(listed);
  const assemblies = new Set(parents.values());
  const totals = new Map<RowCells, number>();
  const checkWidth = widthCheck(table, separator);

  return listed.flatMap((cells) => {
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
