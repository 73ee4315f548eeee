// A sheet's page, for whoever loads and unloads the table. It holds no price.
import { groupBy } from '../../collections';
import { counted } from '../../counted';
import type { Part } from '../../job/part';
import { type CostedSheet, spoiltCopies } from '../../quote/costed-sheets';
import type { Unit } from '../../units';
import { type SheetDrawings, sheetDrawings } from './drawing/sheet-drawings';
import type { ReportSource } from './job-summary';
import { partSize } from './job-tables';
import { type Fact, type Table, table } from './table';
import { isoDayText, durationText, joined, materialText, sizeText, stockText } from './wording';

/** The command line names stock by its size, which the page gives anyway. */
const SIZE_AS_NAME = /^[\d.]+x[\d.]+$/;

export const CHECKLIST_COLUMNS = 3;
/** Points. */
export const CHECKLIST_PICTURE = 28;

/** One of the parts that a sheet gives, to be ticked off. */
export interface ChecklistItem {
  part: Part;
  number: number;
  name: string;
  size: string;
  /** With its customer. Empty where it has none. */
  order: string;
  /** On one copy of the sheet. */
  quantity: number;
  /** Over all copies, without the spoilt. */
  total: number;
  /** Says where `total` differs from `quantity`. */
  remark: string;
}

export interface SheetPage {
  number: number;
  title: string;
  /** Names the file to cut. It has a line of its own, since such names are long. */
  fileLine: string;
  material: string;
  /** Copies still to cut. */
  left: number;
  facts: Fact[];
  /** It gives the count, since a long list runs on to another page. */
  checklistTitle: string;
  checklist: ChecklistItem[];
  /** The checklist as the CSV has it. */
  parts: Table;
  /** Made on demand, as they are most of a long report's work. */
  drawings(): SheetDrawings;
}

export function fileText({ file, left }: CostedSheet): string {
  return file ?? (left > 0 ? 'not exported yet' : 'none');
}

export function stateText({ stage, cuts, sheet }: CostedSheet): string {
  if (stage === 'cut') return `Cut on ${isoDayText(Math.max(...cuts.map(({ at }) => at)))}`;
  if (cuts.length > 0) return `${cuts.length} of ${sheet.count} cut`;
  return stage === 'exported' ? 'Exported' : 'Planned';
}

export function sheetPages({ job, sheets, unit }: ReportSource): SheetPage[] {
  const current = new Map(job.parts.map((part) => [part.id, part]));
  // Numbers last, so they can have gaps, and "7 of 4" would mislead.
  const of = sheets.every(({ number }) => number <= sheets.length) ? ` of ${sheets.length}` : '';
  return sheets.map((sheet) => {
    const { number, left, scene, offcut } = sheet;
    const checklist = checklistOf(sheet, current, unit);
    return {
      number,
      left,
      title: `Sheet ${number}${of}: ${instruction(sheet)}`,
      fileLine: `File: ${fileText(sheet)}`,
      material: materialText(sheet.material, unit),
      facts: factsOf(sheet, unit),
      checklistTitle: `Parts on sheet ${number}: ${checklist.length} to tick off`,
      checklist,
      parts: partsTable(sheet, checklist),
      drawings: () => sheetDrawings(scene, offcut),
    };
  });
}

function instruction({ left, cuts }: CostedSheet): string {
  if (left === 0) return 'already cut. Do not cut it again';
  if (cuts.length > 0) return `cut ${counted(left, 'more time')}`;
  return `cut ${left === 1 ? 'once' : counted(left, 'time')}`;
}

function factsOf(sheet: CostedSheet, unit: Unit): Fact[] {
  const { scene, material, metrics, offcut, seconds } = sheet;
  const aCopy = sheet.sheet.count > 1 ? ' a copy' : '';
  const stockName = stockText({ ...scene.stock, material: '', thickness: null }, undefined, unit);
  return [
    ['Material', materialText(material, unit) || 'not stated'],
    ['Stock', joined(sizeText(scene.box, unit), SIZE_AS_NAME.test(stockName) ? '' : stockName)],
    ['State', stateText(sheet)],
    [`Parts${aCopy}`, String(metrics.parts)],
    [`Time${aCopy}`, durationText(seconds)],
    ['Offcut', offcut ? sizeText(offcut.box, unit) : 'none'],
  ];
}

function checklistOf(sheet: CostedSheet, current: Map<number, Part>, unit: Unit): ChecklistItem[] {
  const { count } = sheet.sheet;
  const items = [...groupBy(sheet.scene.parts, ({ part }) => part)].map(([part, copies]) => {
    // The shape is the one that was cut. Whom it is for may have changed since.
    const { name, order, customer, revision } = current.get(part.id) ?? part;
    const spoilt = spoiltCopies(sheet, part);
    const total = copies.length * count - spoilt;
    return {
      part,
      number: copies[0].number,
      name: revision === part.revision ? name : `${name} (earlier revision)`,
      size: partSize(part, unit),
      order: joined(order, customer),
      quantity: copies.length,
      total,
      remark: joined(count > 1 && `${total} in all`, spoilt > 0 && `${spoilt} spoilt`),
    };
  });
  return items.sort((a, b) => a.number - b.number);
}

function partsTable({ number, sheet: { count } }: CostedSheet, checklist: ChecklistItem[]): Table {
  return table(`Parts on sheet ${number}`, checklist, [
    ['No.', (item) => item.number, 0],
    ['Part', ({ name }) => name],
    ['Size', ({ size }) => size],
    ['On the sheet', ({ quantity }) => quantity, 0],
    ['From all copies', ({ quantity }) => (count > 1 ? quantity * count : null), 0],
  ]);
}
