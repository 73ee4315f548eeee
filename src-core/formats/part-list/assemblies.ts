// An indented bill of materials lists each sub-assembly, and below it the parts of one such assembly.
import { drawingEnding } from '../file-kinds';
import { NAMING } from './meanings';
import type { RowCells } from './row-cells';

const ASSEMBLY_FILE = /\.(sldasm|iam|asm(\.\d+)?|catproduct)$/i;

/** Each row's assembly, for the rows that lie in one. */
export function parentsOf(rows: RowCells[]): Map<RowCells, RowCells> {
  const parents = new Map<RowCells, RowCells>();
  const byPosition = new Map<string, RowCells>();
  const open: { level: number; row: RowCells }[] = [];
  const indents = indentLevels(rows);
  for (const [i, row] of rows.entries()) {
    // Levels are written 2, ..2 or ++, and positions 2.1.
    const level = indents?.[i] ?? levelOf(row.text('level'));
    const position = (/^\d+(\.\d+)+$/.test(row.text('level')) ? row.text('level') : row.text('position')).replace(
      /\.0?$/,
      '',
    );
    while (open.length > 0 && open[open.length - 1].level >= level) open.pop();
    const parent =
      byPosition.get(/^(.+)\.\d+$/.exec(position)?.[1] ?? '') ?? (level >= 0 ? open.at(-1)?.row : undefined);
    if (parent) parents.set(row, parent);
    if (parent && indents && !row.format.choices.subAssemblies)
      parent.doubt('it is taken for an assembly, since the rows below it are indented.', 'subAssemblies');
    if (level >= 0) open.push({ level, row });
    if (position || row.text('level')) byPosition.set(position || row.text('level'), row);
  }
  return parents;
}

/** Where items are not numbered as 2.1, SolidWorks shows their level only by indenting the part number. */
function indentLevels(rows: RowCells[]): number[] | undefined {
  const [first] = rows;
  const column =
    first?.column('position') && !first.column('level') && (first.column('number') ?? first.column('name'));
  if (!column || rows.some((row) => /\d\.\d/.test(row.text('position')))) return undefined;
  const indents = rows.map(({ line }) => line.indents?.[column.index] ?? 0);
  return indents[0] === 0 && indents.every((spaces) => spaces % 2 === 0) ? indents : undefined;
}

function levelOf(text: string): number {
  return /^[+*>]+$/.test(text) ? text.length : Number(/^[.\s*+-]*(\d+)$/.exec(text)?.[1] ?? NaN);
}

/** A row with rows below it is still cut if it names a drawing outright, as a plate with pressed-in nuts does. */
export function isAssembly(row: RowCells, hasChildren: boolean): boolean {
  const names = NAMING.flatMap((meaning) => row.texts(meaning));
  return !names.some(drawingEnding) && (hasChildren || names.some((name) => ASSEMBLY_FILE.test(name)));
}
