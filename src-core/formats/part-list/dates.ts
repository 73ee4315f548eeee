import type { ListChoices } from './choices';
import { plainWord } from './words';

type DateOrder = NonNullable<ListChoices['dateOrder']>;

const MONTH_LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'pl', 'cs', 'ru'];
const DAY_MS = 86_400_000;
/** The day that spreadsheets count from. */
const SERIAL_EPOCH = Date.UTC(1899, 11, 30);
const TIME_OF_DAY = /[T ]\d{1,2}:\d\d.*$/;
const DAY_AND_MONTH = /^(\d{1,2})([./-]) ?(\d{1,2})\2 ?(\d{4}|\d\d)\.?$/;
let monthNames: string[][] | undefined;

/** The order that the dates prove, as 25/03/2027 does. */
export function dateOrderOf(cells: string[]): DateOrder | undefined {
  const proves = (order: DateOrder, other: DateOrder): boolean =>
    cells.some((cell) => parseDate(cell, order) && !parseDate(cell, other));
  const [dayFirst, monthFirst] = [proves('dmy', 'mdy'), proves('mdy', 'dmy')];
  return dayFirst === monthFirst ? undefined : dayFirst ? 'dmy' : 'mdy';
}

/** As YYYY-MM-DD, or undefined if it is no date. With points between, the day is always first. */
export function parseDate(cell: string, order: DateOrder): string | undefined {
  const text = cell.normalize('NFKC').replace(TIME_OF_DAY, '').trim();
  if (/^[4-6]\d{4}([.,]\d+)?$/.test(text)) return isoDate(SERIAL_EPOCH + parseInt(text) * DAY_MS);
  const yearFirst = /^(\d{4})\D{1,2}(\d{1,2})\D{1,2}(\d{1,2})\D?$/.exec(text) ?? /^(20\d\d)(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return dateOf(yearFirst[1], Number(yearFirst[2]), yearFirst[3]);
  const [, first, mark, second, year] = DAY_AND_MONTH.exec(text) ?? [];
  if (year)
    return order === 'dmy' || mark === '.' ? dateOf(year, Number(second), first) : dateOf(year, Number(first), second);

  const numbers = text.match(/\d+/g) ?? [];
  const month = (text.match(/\p{L}{3,}/gu) ?? []).map(monthOf).findLast(Boolean);
  if (!month || numbers.length !== 2) return undefined;
  const [day, itsYear] = numbers[0].length === 4 ? numbers.toReversed() : numbers;
  return dateOf(itsYear, month, day);
}

export function isoDate(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}

function dateOf(year: string, month: number, day: string): string | undefined {
  if (!/^(20)?\d\d$/.test(year)) return undefined;
  const date = new Date(Date.UTC(2000 + Number(year.slice(-2)), month - 1, Number(day)));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === Number(day) ? isoDate(date.getTime()) : undefined;
}

/** From 1, or 0 if the word starts no month's name. */
function monthOf(word: string): number {
  monthNames ??= MONTH_LANGUAGES.map((language) => {
    // With a day beside it, the month takes the form that it has in a date.
    const format = new Intl.DateTimeFormat(language, { day: 'numeric', month: 'long', timeZone: 'UTC' });
    return Array.from({ length: 12 }, (_, month) =>
      plainWord(format.formatToParts(Date.UTC(2000, month)).find(({ type }) => type === 'month')?.value ?? ''),
    );
  });
  const start = plainWord(word);
  return monthNames.map((names) => names.findIndex((name) => name.startsWith(start)) + 1).find(Boolean) ?? 0;
}
