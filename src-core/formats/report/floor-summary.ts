// The floor's first page: what to fetch and what to cut. It holds no price.
import { sumOf } from '../../collections';
import type { CostedSheet } from '../../quote/costed-sheets';
import type { Unit } from '../../units';
import type { ReportSource } from './job-summary';
import { leftOverTable, sheetStock, stockTable } from './job-tables';
import { fileText, stateText } from './sheet-page';
import { type Summary, type Table, table, withRows } from './table';
import { durationText, sizeText } from './wording';

export function floorSummary({ sheets, leftOvers, unit }: ReportSource): Summary {
  const toCut = sheets.filter(({ left }) => left > 0);
  const overCopiesLeft = (value: (sheet: CostedSheet) => number): number =>
    sumOf(toCut, (one) => one.left * value(one));
  return {
    heading: 'Cutting list',
    basis: 'Cut only the files that are named here. Times are estimates, without travel or loading.',
    cautions: [],
    facts: [
      ['Sheets to cut', String(overCopiesLeft(() => 1))],
      ['Sheets already cut', String(sumOf(sheets, ({ cuts }) => cuts.length))],
      ['Parts to cut', String(overCopiesLeft(({ metrics }) => metrics.parts))],
      ['Cutting time left', durationText(overCopiesLeft(({ seconds }) => seconds))],
    ],
    tables: withRows(
      leftOverTable(leftOvers),
      stockTable('Material to fetch', toCut, unit, [['Sheets', (kind) => sumOf(kind, ({ left }) => left), 0]]),
      sheetFilesTable(sheets, unit),
    ),
  };
}

function sheetFilesTable(sheets: CostedSheet[], unit: Unit): Table {
  return table('Sheets and their files', sheets, [
    ['Sheet', ({ number }) => number, 0],
    ['File', fileText],
    ['Size', ({ scene }) => sizeText(scene.box, unit)],
    ['Stock', (sheet) => sheetStock(sheet, unit)],
    ['State', stateText],
    ['Copies cut', ({ cuts }) => cuts.length, 0],
    ['Copies to cut', ({ left }) => left, 0],
  ]);
}
