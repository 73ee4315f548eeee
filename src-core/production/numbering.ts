import { groupBy } from '../collections';
import type { Job } from '../job/job';
import type { SheetLayout } from '../job/layout';
import type { NumberedSheet, Production } from './production';
import { recordMatcher, sheetKey } from './same-sheet';

/**
 * A recorded number goes only to the layout that it was recorded for. Any other sheet keeps its number if that is
 * free, and otherwise takes the lowest that is.
 */
export function numberSheets(job: Job, sheets: SheetLayout[], production: Production): NumberedSheet[] {
  const matches = recordMatcher(job);
  const records = groupBy(production.sheets, ({ sheet }) => sheetKey(sheet));
  const recorded = new Set([...production.sheets.map(({ number }) => number), ...(production.foreignNumbers ?? [])]);
  const cut = new Set(production.cuts.map(({ sheet }) => sheet));
  const fitting = sheets.map((sheet) =>
    (records.size > 0 ? (records.get(sheetKey(sheet)) ?? []) : [])
      .filter((record) => matches(record, sheet))
      .map(({ number }) => number),
  );

  const given: number[] = [];
  const taken = new Set<number>();
  const give = (choose: (own: number | undefined, index: number) => number | undefined): void =>
    sheets.forEach((sheet, i) => {
      const number = i in given ? undefined : choose(sheet.number, i);
      if (number === undefined || taken.has(number)) return;
      given[i] = number;
      taken.add(number);
    });
  let lowest = 1;
  give((own, i) => fitting[i].find((number) => number === own));
  // A new sheet that happens to equal a cut one is more work, and must not look as if it were done.
  give((_, i) => fitting[i].find((number) => !cut.has(number) && !taken.has(number)));
  give((own) => (own === undefined || recorded.has(own) ? undefined : own));
  give(() => {
    while (taken.has(lowest) || recorded.has(lowest)) lowest++;
    return lowest;
  });
  return sheets.map((sheet, i) => withNumber(sheet, given[i]));
}

export function withNumber(sheet: SheetLayout, number: number): NumberedSheet {
  return sheet.number === number ? (sheet as NumberedSheet) : { ...sheet, number };
}
