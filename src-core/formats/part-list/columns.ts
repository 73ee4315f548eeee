// Gives each column a meaning, from the operator's choice, or else from its heading, its cells and the other columns.
import { groupBy } from '../../collections';
import { drawingEnding, MODEL_ENDING } from '../file-kinds';
import type { ListChoices } from './choices';
import { guessFromCells } from './column-guesses';
import { type HeadingMatch, matchHeading } from './headings/match-heading';
import type { Sense } from './headings/vocabulary';
import { type Meaning, MEANINGS, NAMING, REPEATABLE, SIDES } from './meanings';
import type { Table } from './table';
import { isNo, isNone, isWhole, isYes, most, plainWord, quoted } from './words';

export interface Column {
  index: number;
  heading: string;
  meaning: Meaning;
  /** Given in the heading. */
  unit?: string;
  /** No row has anything in it. */
  empty: boolean;
  /** Why its meaning is not sure, as words to follow its name. */
  doubt?: string;
}

export interface Candidate extends Column {
  /** Among columns of one meaning, the lowest is preferred. */
  rank: number;
  chosen: boolean;
  /** One for each row. */
  cells: string[];
}

const NUMERIC: Meaning[] = [...SIDES, 'quantity', 'thickness', 'gauge'];
/** A second column for one of these could change what is cut. */
const DECISIVE: Meaning[] = [...NUMERIC, 'rotation'];
/** Added to the rank of a heading that is only a fallback for its meaning. */
const FALLBACK_RANK = 1000;
/** 7, 2.1.3, or 0010 as ERP systems count lines. */
const POSITION = /^(\d{1,3}(\.\d{1,3})*\.?|00\d+0)$/;
const MONEY = /[.,]\d\d$/;

/** The last choice for a column holds. */
export function chosenMeaning({ columns }: ListChoices, heading: string, index = -1): Meaning | undefined {
  const fits = (column: string | number): boolean =>
    typeof column === 'number'
      ? column === index + 1
      : (plainWord(column) || column) === (plainWord(heading) || heading);
  return columns?.findLast(([column]) => fits(column))?.[1];
}

export function columnName({ heading, index }: Column): string {
  return heading ? quoted(heading) : String(index + 1);
}

/** Of several columns with one meaning, the preferred comes first. */
export function readColumns({ row, headings, body }: Table, choices: ListChoices): Column[] {
  const matches = headings.map(matchHeading);
  const senses = new Set(headings.map((heading, i) => chosenMeaning(choices, heading, i) ?? matches[i]?.sense));
  // A price still tells what an amount is when the operator has confirmed that it is not used.
  const firstPrice = matches.findIndex((match) => match?.sense === 'price');
  if (firstPrice >= 0) senses.add('price');
  const candidates = headings.map((heading, index): Candidate => {
    const cells = body.map((line) => line.cells[index] ?? '').map((cell) => (isNone(cell) ? '' : cell));
    const values = cells.filter(Boolean);
    const [match, chosen] = [matches[index], chosenMeaning(choices, heading, index)];
    const column = { index, heading, unit: match?.unit, cells, empty: values.length === 0, chosen: Boolean(chosen) };
    if (chosen) return { ...column, meaning: chosen, rank: (match?.rank ?? 0) - FALLBACK_RANK };
    const place = { followsBareFile: row === 0 && index === 1, precedesPrice: index < firstPrice };
    return { ...column, rank: match?.rank ?? 0, ...guessMeaning(match, values, senses, place) };
  });
  guessFromCells(candidates);
  const ranked = candidates.sort((a, b) => Number(a.empty) - Number(b.empty) || a.rank - b.rank);
  for (const [meaning, [first, ...rivals]] of groupBy(ranked, (column) => column.meaning))
    if (meaning === 'material' || !REPEATABLE.includes(meaning)) for (const rival of rivals) settleRival(first, rival);
  // Drawings may be named by their item numbers.
  if (!ranked.some(({ meaning }) => NAMING.includes(meaning) || SIDES.includes(meaning)))
    for (const column of ranked) if (column.meaning === 'position' && !column.chosen) column.meaning = 'number';
  return ranked.map(({ index, heading, meaning, unit, empty, doubt }) => ({
    ...{ index, heading, meaning, unit, empty },
    doubt: empty ? undefined : doubt,
  }));
}

function guessMeaning(
  match: HeadingMatch | undefined,
  values: string[],
  senses: Set<Sense | undefined>,
  { followsBareFile, precedesPrice }: Record<'followsBareFile' | 'precedesPrice', boolean>,
): Pick<Candidate, 'meaning' | 'doubt'> & { rank?: number } {
  const whole = most(values, isWhole);
  const unknown = { meaning: 'ignore', doubt: 'is not known, and is not used' } as const;
  if (!match?.sure && most(values, (value) => drawingEnding(value) || MODEL_ENDING.test(value)))
    return { meaning: 'file' };
  if (!match) return followsBareFile && whole ? { meaning: 'quantity' } : unknown;

  const { sense, sure, rank } = match;
  if (sense === 'price') return { meaning: 'ignore' };
  if (sense === 'sizeOrMass')
    return { meaning: most(values, (value) => /\d ?[x×*] ?\d/i.test(value)) ? 'size' : 'ignore' };
  if (sense === 'item')
    return most(values, (value) => POSITION.test(value))
      ? { meaning: 'position' }
      : { meaning: 'number', rank: rank + FALLBACK_RANK };
  if (sense === 'height') {
    const meaning = !senses.has('width') ? 'width' : senses.has('length') ? 'thickness' : 'width';
    return { meaning, rank: rank + FALLBACK_RANK };
  }
  if (sense === 'amount') {
    const counts = whole && !most(values, (value) => MONEY.test(value));
    const doubt = senses.has('price') ? 'is taken for Quantity, and not for money' : undefined;
    if (counts && (!doubt || (precedesPrice && !senses.has('quantity'))))
      return { meaning: 'quantity', rank: rank + FALLBACK_RANK, doubt };
    return { meaning: 'ignore', doubt: senses.has('quantity') ? undefined : 'looks like money, and is not used' };
  }
  // Width and Height, with no Length, are the two sides.
  if (sense === 'width' && senses.has('height') && !senses.has('length')) return { meaning: 'length' };
  if (sense === 'file' && most(values, (value) => isYes(value.replace('1', '')) || isNo(value))) return unknown;
  if (sense === 'order' && whole && !senses.has('quantity') && !senses.has('amount'))
    return { meaning: 'order', doubt: 'is taken for the number of the order, and not for a quantity' };
  if (sure) return { meaning: sense };
  if (NUMERIC.includes(sense) && !most(values, (value) => /^[\d.,]/.test(value))) return unknown;
  return { meaning: sense, rank: rank + 2 * FALLBACK_RANK, doubt: `is taken for ${MEANINGS[sense]}` };
}

function settleRival(first: Candidate, rival: Candidate): void {
  const { meaning } = rival;
  if (meaning === 'material' && (rival.chosen || (!first.chosen && tellsApart(rival, first)))) {
    if (!rival.chosen) rival.doubt = `is added to ${columnName(first)}, since it tells materials apart`;
    return;
  }
  rival.meaning = 'ignore';
  const inOtherUnit = first.unit && rival.unit && first.unit !== rival.unit;
  // A cut list gives its tubes a Length, and its sheets a Bounding Box Length.
  const ofOtherParts = (i: number): boolean => meaning === 'length' && first.rank < 0 && !first.cells[i];
  const differs = rival.cells.some((cell, i) => cell && cell !== first.cells[i] && !ofOtherParts(i));
  const open = rival.chosen === first.chosen && DECISIVE.includes(meaning) && differs && !inOtherUnit;
  if (open) rival.doubt = `could be the ${meaning} too, but ${columnName(first)} is used`;
  else if (rival.doubt) rival.doubt = 'is not known, and is not used';
}

/** Whether rows that are alike in the first column differ in the second. */
function tellsApart(second: Candidate, first: Candidate): boolean {
  const groups = groupBy(first.cells.keys(), (i) => first.cells[i]);
  return [...groups.values()].some((rows) => new Set(rows.map((i) => second.cells[i]).filter(Boolean)).size > 1);
}
