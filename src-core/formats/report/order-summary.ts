// The job by order: how many are cut, how many remain, and on which sheets. It holds no price.
import { groupBy, sumOf } from '../../collections';
import { type Part, partNumber } from '../../job/part';
import type { OrderProgress, Progress } from '../../production/progress';
import type { ReportSource } from './job-summary';
import { partName } from './job-tables';
import { type Field, type Summary, table, withRows } from './table';
import { materialText, numbersText } from './wording';

export const orderCell = (order = ''): string => order.trim() || 'No order';

type Row = Progress & { parts: Part[] };

export function orderSummary({ sheets, progress, unit }: ReportSource, all: OrderProgress[]): Summary {
  const places = groupBy(
    sheets.flatMap(({ number, scene }) =>
      [...new Set(scene.parts.map(({ part }) => part.id))].map((id) => ({ id, number })),
    ),
    ({ id }) => id,
  );
  const matters = ({ ordered, cut, spoilt }: Progress): boolean => ordered + cut + spoilt > 0;
  const orders = all.filter(matters);
  const lines = orders.flatMap((order) =>
    order.parts.flatMap((part) => {
      const own = progress.get(part.id);
      return own && matters(own) ? { ...own, part, parts: [part] } : [];
    }),
  );
  const ifAny = (heading: string, key: keyof Progress): Field<Row>[] =>
    lines.some((line) => line[key] > 0) ? [[heading, (row) => row[key], 0]] : [];
  const counts: Field<Row>[] = [
    ['Ordered', (row) => row.ordered, 0],
    ['Cut', (row) => row.cut, 0],
    ['Remaining', (row) => row.remaining, 0],
    ...ifAny('Not on a sheet', 'leftOver'),
    ...ifAny('Spoilt', 'spoilt'),
    ...ifAny('Surplus', 'surplus'),
  ];
  const onSheets: Field<Row> = [
    'On sheets',
    ({ parts }) => numbersText(parts.flatMap(({ id }) => places.get(id) ?? []).map(({ number }) => number)),
  ];
  const total = (key: keyof Progress): string => String(sumOf(orders, (order) => order[key]));
  return {
    heading: 'Orders',
    basis: 'A part counts as cut once its sheet is marked as cut, unless it was spoilt. The soonest due come first.',
    cautions: [],
    facts: [
      ['Parts ordered', total('ordered')],
      ['Cut', total('cut')],
      ['Remaining', total('remaining')],
    ],
    tables: withRows(
      table<OrderProgress>('Progress by order', orders, [
        ['Order', ({ order }) => orderCell(order)],
        ['Customer', ({ customer }) => customer],
        ['Due', ({ due }) => due],
        onSheets,
        ...counts,
      ]),
      table<Row & { part: Part }>('Parts by order', lines, [
        ['Order', ({ part }) => orderCell(part.order)],
        ['Customer', ({ part }) => part.customer ?? ''],
        ['No.', ({ part }) => partNumber(part), 0],
        ['Part', ({ part }) => partName(part)],
        ['Material', ({ part }) => materialText(part, unit)],
        onSheets,
        ...counts,
      ]),
    ),
  };
}
