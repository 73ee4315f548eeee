// The rows among the parts that order nothing: totals, comments and the headings again.
import { drawingEnding } from '../file-kinds';
import { NAMING, SIDES } from './meanings';
import type { RowCells } from './row-cells';
import { plainWord, quoted } from './words';

const TOTAL = new RegExp(
  `^(${'sub grand zwischen gesamt sous'.split(' ').join('|')})?` +
    '(totals?|totale|totaal|totalt|sum|summe|summa|suma|gesamt|razem|celkem|toplam|итого|всего|合计|总计|小计|合計)' +
    '(qty|quantity|parts|pieces|pcs|items|count|general|menge|\\d*)$',
);

/** Lines of a report or an invoice, where they have no quantity. */
const FOOTER =
  /^((page|seite) \d|(prepared|printed|created|generated|approved|checked|exported) (by|on|at)\b|(erstellt|gedruckt) (am|von)\b|(grand )?total (for|of|weight|mass|area)\b|end of (list|report)|(tax|vat|mwst|shipping|freight)\b[^a-z]*$)/i;

/** Must be shown every row, in order, since it knows a total by the rows above it. */
export class Asides {
  /** Since the start, and since the last total. */
  private readonly all = { rows: 0, quantity: 0 };
  private group = { rows: 0, quantity: 0 };

  constructor(private readonly headings: string[]) {}

  /** Why the row is no part, or undefined if it may be one. */
  reasonFor(cells: RowCells): string | undefined {
    const filled = cells.line.cells.filter(Boolean);
    const quantity = Number(cells.cell('quantity').replace(/[.,]0+$|[\s.,']/g, '') || NaN);
    const sized = SIDES.some((side) => /\d/.test(cells.cell(side)));
    const drawn = filled.some(drawingEnding);
    if (cells.line.cells.join() === this.headings.join()) return 'it repeats the headings.';
    if (/^(#|\/\/)/.test(filled[0]) && !drawn && !sized && !(quantity > 0)) return `${quoted(filled[0])} is a comment.`;
    if (FOOTER.test(filled[0]) && !drawn && !sized && !cells.cell('quantity'))
      return `${quoted(filled[0])} is no part.`;

    const labelled = !drawn && TOTAL.test(plainWord(filled[0]));
    const unnamed = !sized && !NAMING.some((meaning) => cells.text(meaning));
    const sums = [this.group, this.all].filter((sum) => sum.quantity === quantity);
    // A part may be called Total. With a size of its own, only the sum of several rows tells that it is none.
    const isTotal = labelled ? !sized || sums.some(({ rows }) => rows > 1) : unnamed && sums.length > 0;
    if (!isTotal) {
      for (const sum of [this.group, this.all])
        [sum.rows, sum.quantity] = [sum.rows + 1, sum.quantity + (quantity || 0)];
      return undefined;
    }
    if (quantity > 0 && sums.length === 0 && quantity !== this.all.rows)
      cells.doubt(`it is taken for a total, but says ${quantity} where the rows above add up to ${this.all.quantity}.`);
    this.group = { rows: 0, quantity: 0 };
    return 'it is a total.';
  }
}
