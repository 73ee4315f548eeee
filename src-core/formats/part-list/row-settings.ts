import { JOB_LIMITS } from '../../job/limits';
import type { RotationRule } from '../../job/part';
import { parseDate } from './dates';
import type { PartRow } from './part-list';
import type { RowCells } from './row-cells';
import type { RowLengths } from './row-lengths';
import { readThickness } from './row-thickness';
import { isNo, isYes, plainWord } from './words';

/** What CAD programs call a material that was never set. */
const NO_MATERIAL = /^(generic|generisch|default|material <.*>|<?not specified>?)$/i;
const PRIORITIES = ['low', 'normal', 'high', 'urgent'];

/** Only what the row states. */
export function readSettings(cells: RowCells, lengths: RowLengths): PartRow['settings'] {
  const materials = new Set([cells.text('material'), ...cells.texts('material')]);
  const material = [...materials]
    .filter((text) => !NO_MATERIAL.test(text))
    .join(' ')
    .replace(/[！-～]/g, (letter) => letter.normalize('NFKC'));
  const all: PartRow['settings'] = {
    material: material || undefined,
    thickness: readThickness(cells, lengths, material),
    rotation: rotation(cells) ?? grain(cells),
    priority: priority(cells),
    mirror: flag(cells, 'mirror'),
    filler: flag(cells, 'filler'),
    order: cells.text('order') || undefined,
    customer: cells.text('customer') || undefined,
    due: due(cells),
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

function rotation(cells: RowCells): RotationRule | undefined {
  const text = cells.text('rotation');
  const word = plainWord(text);
  if (!text) return undefined;
  if (/^(free|any|anyangle|all|frei|libre)$/.test(word)) return { kind: 'free' };
  if (/^(none|fixed|locked|keine)$/.test(word) || isNo(word)) return { kind: 'step', degrees: 360 };
  if (word === 'grain') return { kind: 'step', degrees: 180 };
  if (word !== '1' && isYes(word)) return { kind: 'step', degrees: 90 };
  const degrees = cells.number('rotation', text.replace(/ ?(°|deg(rees)?)$/i, ''));
  if (degrees === 0) return { kind: 'step', degrees: 360 };
  if (degrees >= JOB_LIMITS.finestRotationStep && degrees <= 360) return { kind: 'step', degrees };
  throw cells.fault('rotation', 'must be none, 180, 90, another step in degrees, or free');
}

/** A sheet's grain runs along its length, and so does a listed part's unless the cell says across. */
function grain(cells: RowCells): RotationRule | undefined {
  const word = plainWord(cells.text('grain'));
  if (!word || isNo(word) || /^(none|any|keine)$/.test(word)) return undefined;
  if (/^(w|width|widthwise|across|cross|short|quer)$/.test(word)) return { kind: 'list', angles: [90, 270] };
  if (!isYes(word) && !/^(l|length|lengthwise|along|long|langs)$/.test(word))
    cells.doubt('the grain is not given as length or width, so the part is kept along the sheet as it is drawn.');
  return { kind: 'step', degrees: 180 };
}

function priority(cells: RowCells): number | undefined {
  if (!cells.text('priority')) return undefined;
  const word = plainWord(cells.text('priority')).replace('medium', 'normal').replace('rush', 'urgent');
  const value = PRIORITIES.includes(word) ? PRIORITIES.indexOf(word) - 1 : cells.number('priority');
  if (Number.isSafeInteger(value)) return value;
  throw cells.fault('priority', 'must be a whole number');
}

function flag(cells: RowCells, meaning: 'mirror' | 'filler'): boolean | undefined {
  const text = cells.text(meaning);
  if (!text) return undefined;
  if (isYes(text) || isNo(text)) return isYes(text);
  throw cells.fault(meaning, 'must be yes or no');
}

/** A date that cannot be read never costs the part. */
function due(cells: RowCells): string | undefined {
  const text = cells.text('due');
  if (!text) return undefined;
  const { dateOrder, unit } = cells.format;
  const [dayFirst, monthFirst] = [parseDate(text, 'dmy'), parseDate(text, 'mdy')];
  const order = dateOrder ?? (unit === 'in' ? 'mdy' : 'dmy');
  if (!dateOrder && dayFirst && monthFirst && dayFirst !== monthFirst)
    cells.doubt(`the due date is read with the ${order === 'dmy' ? 'day' : 'month'} first.`, 'dateOrder');
  const date = order === 'dmy' ? (dayFirst ?? monthFirst) : (monthFirst ?? dayFirst);
  if (!date) cells.doubt('the due date is not a date such as 2027-03-25, and is not kept.');
  return date;
}
