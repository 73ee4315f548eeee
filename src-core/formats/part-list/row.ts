import { JOB_LIMITS } from '../../job/limits';
import { MM_PER_UNIT } from '../../units';
import { drawingEnding, MODEL_ENDING } from '../file-kinds';
import { NAMING, SIDES } from './meanings';
import type { PartRow, PlainShape } from './part-list';
import { BadRow, type RowCells } from './row-cells';
import { RowLengths, scaleOf, SIZE } from './row-lengths';
import { readSettings } from './row-settings';
import { isNone, PIECES, plainWord, quoted, unitWord } from './words';

const COUNT_WORDS = new RegExp(`^[x×] ?| ?([x×]|${PIECES})\\.?$`, 'giu');
const COUNTING_UNIT = new RegExp(`^(${PIECES}|units?)\\.?$`, 'iu');
const BOUGHT = /^(purchas|buy|bought|b$|reference|kauf|gekauft|zukauf|referenz|fremd)/;
/** Odoo writes a product as "[BRK-100] Bracket". */
const CODE_AND_NAME = /^\[(.+?)\] (.+)$/;
/** As a steel detailer's Profile column has them, such as HEA200 or L50*5. */
const PROFILE =
  /^(he[abm]?|ip[en]|u[bcp][en]?|unp|pfc|[rsc]hs|cf[rc]hs|hss|[lucw]|mc|wt|rsa|[qr]r|ro|rd|pipe|tube|rohr) ?\d/i;
/** As a cut list describes them, such as "TUBE, SQUARE 40 X 40 X 3". */
const DESCRIBED_PROFILE = /^(tube|pipe|(l )?angle|(c )?channel|[rsc]hs|\p{L}*rohr)[\p{L}, ]*[\d.,]+ ?(x|sch)/iu;
const FINISHED = /^(done|completed?|finished|shipped|delivered|closed|erledigt|fertig|geliefert)$/i;
const NOT_WANTED =
  /\b(cancell?ed|void|obsolete|deleted|on hold|do not cut|don't cut|already cut|storniert|entfällt|annulée?)(?!\p{L})/iu;

/** 0 where the row says that none is wanted, and undefined where it says nothing. */
export function readQuantity(cells: RowCells): number | undefined {
  const written = cells.cell('quantity');
  if (!written) return undefined;
  if (isNone(written) || plainWord(written) === 'none') return 0;
  const quantity = cells.number('quantity', written.replace(COUNT_WORDS, ''));
  if (Number.isInteger(quantity) && quantity >= 0 && quantity <= JOB_LIMITS.orderedParts) return quantity;
  throw cells.fault('quantity', `must be a whole number from 1 to ${JOB_LIMITS.orderedParts}`);
}

export function readRow(cells: RowCells, quantity: number | undefined): PartRow {
  const sizeAsFile = SIZE.test(cells.text('file'));
  const lengths = new RowLengths(cells, sizeAsFile ? cells.text('file') : undefined);
  const settings = readSettings(cells, lengths);
  const names = NAMING.flatMap((meaning) => (meaning === 'file' && sizeAsFile ? [] : cells.texts(meaning))).flatMap(
    (name) => CODE_AND_NAME.exec(name)?.slice(1).concat(name) ?? name,
  );
  const notFromSheet = whyNotFromSheet(cells);
  const file = names.find(drawingEnding) ?? (sizeAsFile ? '' : cells.text('file'));
  const shape = file ? shapeIfSound(lengths) : notFromSheet ? undefined : lengths.shape();
  const listed =
    file ||
    (cells.text('number') || notFromSheet || !hasSides(cells) || MODEL_ENDING.test(names[0] ?? '') ? names[0] : '');
  const source: PartRow['source'] | undefined =
    file || !shape ? (listed ? { kind: 'file', file: listed.replaceAll('\\', '/') } : undefined) : shape;
  if (!source) throw new BadRow(`${notFromSheet ?? 'it names no file and gives no size'}.`);

  const label = cells.text('name') || cells.text('number') || cells.text('description');
  const row: PartRow = {
    row: cells.line.row,
    source,
    // A file that is named outright has no stand-in.
    otherNames: drawingEnding(file) ? [] : names.filter((name) => source.kind !== 'file' || name !== listed),
    name: source.kind === 'file' && label === listed ? '' : label,
    quantity: quantity ?? 1,
    settings,
  };
  if (file && shape) row.statedShape = shape;
  if (cells.text('number')) row.numbered = true;
  if (quantity === undefined) row.uncounted = true;
  if (notFromSheet) row.notFromSheet = notFromSheet;
  else checkRow(cells, row);
  return row;
}

function whyNotFromSheet(cells: RowCells): string | undefined {
  if (BOUGHT.test(plainWord(cells.text('supply')))) return 'it is bought in';
  const isProfile =
    PROFILE.test(cells.text('size')) || (cells.column('length') && DESCRIBED_PROFILE.test(cells.text('description')));
  return isProfile && !cells.text('width') ? 'it is a tube or a section' : undefined;
}

function hasSides(cells: RowCells): boolean {
  return SIDES.some((side) => cells.column(side));
}

/** Beside a file, a size is only a check, so one that cannot be read does no harm. */
function shapeIfSound(lengths: RowLengths): PlainShape | undefined {
  try {
    return lengths.shape();
  } catch (error) {
    if (error instanceof BadRow) return undefined;
    throw error;
  }
}

function checkRow(cells: RowCells, { source, settings, uncounted }: PartRow): void {
  if (uncounted && cells.column('quantity')) cells.doubt('the quantity is blank, and is taken for 1.');
  for (const unit of cells.texts('unit')) {
    const byTheMetre = !hasSides(cells) && scaleOf(unitWord(unit) ?? '') > MM_PER_UNIT.in;
    if (byTheMetre || (!unitWord(unit) && !COUNTING_UNIT.test(unit)))
      cells.doubt(`the unit is ${quoted(unit)}, so the quantity may be no count of parts.`);
  }
  if (source.kind === 'rectangle' && (settings.thickness ?? 0) > Math.min(source.length, source.width))
    cells.doubt('the thickness is greater than a side, so the columns may be in another order.', 'columns');
  const unwanted =
    NOT_WANTED.exec(cells.line.cells.join('\n'))?.[0] ?? cells.texts('ignore').find((cell) => FINISHED.test(cell));
  if (unwanted) cells.doubt(`it says ${quoted(unwanted)}, but is taken as ordered.`);
  if (cells.line.cells.some((cell) => cell.includes('\uFFFD'))) cells.doubt('it has a letter that cannot be read.');
  if (cells.line.hidden) cells.doubt('it is hidden in the workbook, but is taken as ordered.');
}
