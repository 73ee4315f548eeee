// Finds the table in a grid: its title rows, its headings and the rows below them.
import { highest } from '../../collections';
import { drawingEnding } from '../file-kinds';
import type { ListChoices } from './choices';
import { chosenMeaning } from './columns';
import { isBlank, type Line } from './grid';
import { matchHeading } from './headings/match-heading';
import type { Sense } from './headings/vocabulary';
import { isWhole, PIECES, unitWord } from './words';

interface Headings {
  /** As a spreadsheet numbers it, or 0 if the table has none. */
  row: number;
  /** One for each column, even if it is empty. */
  headings: string[];
  /** How many different things they name. Below 1 when none was understood. */
  score: number;
}

export interface Table extends Omit<Headings, 'score'> {
  title: Line[];
  body: Line[];
}

const MOST_TITLE_ROWS = 50;
/** One word of a part's row may be a heading by chance. */
const FEWEST_HEADINGS = 2;
const BARE_LIST_SCORE = 0.5;
const UNKNOWN_HEADINGS_SCORE = 0.1;
const OTHER_UNIT = new RegExp(`^(${PIECES}|kg|deg|°|-)?$`, 'iu');

export function findTable(lines: Line[], choices: ListChoices): Table | null {
  const found = findHeadings(lines, choices);
  if (!found) return null;
  const { row, headings } = found;
  const body = lines.filter((line) => line.row > row && !isBlank(line));
  const title = lines.filter(
    (line) => line.row < row && !isBlank(line) && !line.cells.some((cell, i) => cell && cell === headings[i]),
  );
  // A table on a drawing grows upwards from its headings.
  const isRow = ({ cells }: Line): boolean => cells.length >= headings.length && cells.some(isWhole);
  if (body.length === 0 && title.some(isRow))
    return { row, headings, title: title.filter((line) => !isRow(line)), body: title.filter(isRow).toReversed() };
  const below = body[0]?.cells.map((cell) => cell.replace(/^[([]|[)\]]$/g, '')) ?? [];
  if (row === 0 || !below.some(unitWord) || !below.every((cell) => OTHER_UNIT.test(cell) || unitWord(cell)))
    return { row, headings, title, body };
  const withUnits = headings.map((heading, i) => (unitWord(below[i] ?? '') ? `${heading} [${below[i]}]` : heading));
  return { row, headings: withUnits, title, body: body.slice(1) };
}

export function findHeadings(lines: Line[], choices: ListChoices): Headings | null {
  const top = lines.slice(0, Math.max(MOST_TITLE_ROWS, choices.headingRow ?? 0));
  const filled = top.filter((line) => !isBlank(line));
  if (filled.length === 0) return null;
  const widest = highest(filled, ({ cells }) => cells.filter(Boolean).length);
  const none = (score: number): Headings => ({ row: 0, headings: widest.cells.map(() => ''), score });
  const candidates = top.map((line, i) => headingsAt(line, top[i - 1], choices));
  const last = lines.findLast((line) => !isBlank(line));
  if (last && !top.includes(last)) candidates.push(headingsAt(last, undefined, choices));
  if (choices.headingRow !== undefined)
    return candidates.find(({ row }) => row === choices.headingRow) ?? none(UNKNOWN_HEADINGS_SCORE);

  const best = highest(candidates, ({ score }) => score);
  if (best.score >= 1) return best;
  const namesDrawing = ({ cells }: Line): boolean => cells.some(drawingEnding);
  const listsDrawings = filled.some(namesDrawing);
  if (!listsDrawings && (!choices.columns || widest.cells.length < 2)) return null;
  const score = listsDrawings ? BARE_LIST_SCORE : UNKNOWN_HEADINGS_SCORE;
  const holdsValues = namesDrawing(widest) || widest.cells.some((cell) => /^\d+([.,]\d+)?$/.test(cell));
  return holdsValues || widest.cells.length < 2 ? none(score) : { row: widest.row, headings: widest.cells, score };
}

/** Whether a row among the parts is the head of a table: it has no number, and its words say what to cut. */
export function holdsHeadings(line: Line, choices: ListChoices): boolean {
  return (
    !line.cells.some((cell) => /^[\d.,]/.test(cell)) && headingsAt(line, undefined, choices).score >= FEWEST_HEADINGS
  );
}

function headingsAt({ row, cells }: Line, above: Line | undefined, choices: ListChoices): Headings {
  const senseOf = (heading = ''): Sense | undefined =>
    /^[\d\s.,]*$|\.(dxf|dwg|svg)\b/i.test(heading)
      ? undefined
      : (chosenMeaning(choices, heading) ?? matchHeading(heading)?.sense);
  // Headings on two rows, as where Size stands over Length and Width.
  const stacked = above && cells.filter(senseOf).length >= 2;
  const headings = cells.map((cell, i) => cell || (stacked && senseOf(above.cells[i]) ? above.cells[i] : ''));
  const senses = new Set(headings.map(senseOf).filter((sense) => sense !== undefined));
  return { row, headings, score: namesParts(senses) ? senses.size : 0 };
}

/** Whether columns of these senses say what to cut. */
export function namesParts(senses: Set<Sense>): boolean {
  const has = (...wanted: Sense[]): boolean => wanted.some((sense) => senses.has(sense));
  const sides = (['length', 'width', 'height'] as const).filter((side) => has(side));
  const named = has('name', 'description', 'item', 'number', 'position') && has('quantity', 'amount');
  return has('file', 'size', 'diameter') || sides.length >= 2 || named || (has('number') && senses.size > 1);
}
