// Rows among the parts that speak of other rows: "Steel 3 mm" over a group, or "All sizes in inches" at the foot.
import { drawingEnding } from '../file-kinds';
import type { Line } from './grid';
import type { Remarks } from './remarks';
import { type ListFormat, RowCells } from './row-cells';
import { factsIn, noteFacts } from './title';

/** The other rows, each with the facts of its section. */
export function rowsInSections(body: Line[], listFormat: ListFormat, remarks: Remarks): RowCells[] {
  const facts = body.map((line) =>
    maySpeakOfOthers(new RowCells(line, listFormat, remarks)) ? factsIn(line.cells) : {},
  );
  const speaks = facts.map((own) => Object.keys(own).length > 0);
  const foot = facts.slice(body.findLastIndex(({ cells }, i) => !speaks[i] && cells.filter(Boolean).length > 1) + 1);
  let format = { ...listFormat, title: Object.assign({}, ...foot, listFormat.title) };
  return body.flatMap((line, i) => {
    if (!speaks[i]) return new RowCells(line, format, remarks);
    remarks.leftOut.set(line.row, 'it holds for other rows.');
    noteFacts(line.row, facts[i], remarks);
    // A new material does not take over the thickness of the section before it.
    const ended = facts[i].material && i > 0 && !speaks[i - 1] && { thickness: undefined, gauge: undefined };
    format = { ...format, title: { ...format.title, ...ended, ...facts[i] } };
    return [];
  });
}

function maySpeakOfOthers(cells: RowCells): boolean {
  const filled = cells.line.cells.filter(Boolean);
  if (filled.some(drawingEnding)) return false;
  if (/[:：]/.test(filled[0])) return /[:：]$/.test(filled[0]) || !/\d/.test(cells.cell('quantity'));
  // In a list of bare names, Brass may be a drawing.
  return filled.length === 1 && cells.column('quantity') !== undefined;
}
