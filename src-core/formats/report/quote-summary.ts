// The quote in words and tables, for the office.
import { sumOf } from '../../collections';
import { counted } from '../../counted';
import { partNumber } from '../../job/part';
import { materialKey } from '../../job/stock';
import { valuesFor } from '../../materials/material-settings';
import type { CostedSheet } from '../../quote/costed-sheets';
import { type Amounts, amountsOf, type Costs, type Quote, type QuoteOptions } from '../../quote/quote';
import { DENSITY_UNITS, WEIGHT_UNITS } from '../../quote/weight-units';
import { MM_PER_UNIT, type Unit } from '../../units';
import type { ReportSource } from './job-summary';
import { partName } from './job-tables';
import { orderCell } from './order-summary';
import { type Fact, type Field, type Summary, type Table, table, withRows } from './table';
import { durationText, materialText, sizeText } from './wording';

/** A piece's price, times its quantity, should come to its line's. */
const PIECE_DECIMALS = 4;

interface Line extends Costs {
  number?: number;
  name?: string;
  order?: string;
  customer?: string;
}

export function quoteSummary(source: ReportSource, quote: Quote, options: QuoteOptions): Summary {
  const { unit } = source;
  const named = quote.orders.some(({ order, customer }) => order || customer);
  const parts = quote.parts.map(({ part, ...costs }) => ({
    ...costs,
    number: partNumber(part),
    name: partName(part),
    order: named ? orderCell(part.order) : '',
  }));
  const orders = quote.orders.map((line) => ({ ...line, order: orderCell(line.order) }));
  const naming: Field<Line>[] = [
    ['No.', ({ number }) => number ?? '', 0],
    ['Part', ({ name }) => name ?? ''],
    ['Order', ({ order }) => order ?? ''],
    ['Customer', ({ customer }) => customer ?? ''],
  ];
  const totalled = (title: string, lines: Line[], total: Partial<Line>): Table => {
    const rows = lines.length > 0 ? [...lines, { ...quote.total, ...total }] : [];
    const fields: Field<Line>[] = [
      ...naming,
      ['Pieces', (line) => line.quantity, 0],
      ...amountFields(amountsOf, unit, 2),
    ];
    return { ...table(title, rows, fields), totalled: true };
  };
  const each = amountFields((costs) => amountsOf(costs, costs.quantity), unit, PIECE_DECIMALS);
  return {
    heading: 'Quote',
    basis: basisText(options),
    cautions: cautions(source, options),
    facts: facts(quote, unit, options),
    tables: withRows(
      totalled('Quote by order', named ? orders : [], { order: 'Total' }),
      totalled('Quote by part', parts, { name: 'Total' }),
      table<Line>('Quote for one piece', parts, [...naming, ...each]),
      ratesTable(source, options),
    ),
  };
}

function amountFields(amounts: (costs: Costs) => Amounts, unit: Unit, decimals: number): Field<Costs>[] {
  const { symbol, kilograms } = WEIGHT_UNITS[unit];
  const field = (heading: string, key: keyof Amounts, per = 1, places = decimals): Field<Costs> => [
    heading,
    (costs) => divided(amounts(costs)[key], per),
    places,
  ];
  return [
    field(`Weight (${symbol})`, 'kilograms', kilograms, Math.min(3, decimals)),
    field('Time (min)', 'seconds', 60, 2),
    field('Material cost', 'materialCost'),
    field('Of which scrap', 'scrapCost'),
    field('Machine cost', 'machineCost'),
    field('Total cost', 'totalCost'),
  ];
}

function divided(value: number | null | undefined, by: number): number | null {
  return typeof value === 'number' ? value / by : null;
}

function facts({ total, offcutCreditCents }: Quote, unit: Unit, { creditOffcuts }: QuoteOptions): Fact[] {
  const money = (cents: number | null): string => divided(cents, 100)?.toFixed(2) ?? 'not known';
  const { symbol, kilograms } = WEIGHT_UNITS[unit];
  const credit: Fact[] = creditOffcuts ? [['Offcuts back to stock', money(offcutCreditCents)]] : [];
  return [
    ['Pieces', String(total.quantity)],
    ['Weight', total.kilograms === null ? 'not known' : `${(total.kilograms / kilograms).toFixed(2)} ${symbol}`],
    ['Cutting time', durationText(total.seconds)],
    ...credit,
    ['Material cost', money(total.materialCents)],
    ['Machine cost', money(total.machineCents)],
    ['Total cost', money(total.totalCents)],
  ];
}

function basisText({ creditOffcuts }: QuoteOptions): string {
  return (
    `Costs, with no mark-up or tax. Each material's sheets, ${creditOffcuts ? 'less their' : 'with their'} offcuts, ` +
    'are shared among its parts by weight. Cutting time is an estimate, without marks, travel or loading.'
  );
}

function cautions({ job, sheets, leftOvers, unit }: ReportSource, { hourlyRate }: QuoteOptions): string[] {
  const missing = sumOf(leftOvers, ({ count }) => count);
  const lacks = (what: string, names: string[]): string | false =>
    names.length > 0 && `No ${what} is set for ${[...new Set(names)].join('; ')}.`;
  const materialName = ({ material }: CostedSheet): string => materialText(material, unit) || 'the unnamed material';
  const stockName = (one: CostedSheet): string =>
    `${materialName(one)}, ${one.scene.stock.name || sizeText(one.scene.box, unit)}`;
  return [
    missing > 0 && `The quote leaves out ${counted(missing, 'part')} on no sheet.`,
    lacks('price', sheets.filter(({ metrics }) => metrics.cost === null).map(stockName)),
    lacks('thickness', sheets.filter(({ material }) => material.thickness === null).map(materialName)),
    lacks('density', sheets.filter(({ material }) => !valuesFor(job.materials, material).density).map(materialName)),
    hourlyRate === null && 'No hourly rate is set for the machine.',
  ].filter((caution) => caution !== false);
}

function ratesTable({ job, sheets, unit }: ReportSource, { hourlyRate }: QuoteOptions): Table {
  const materials = new Map(sheets.map((sheet) => [materialKey(sheet.material), sheet]));
  const rows = [...materials.values()].map((one) => ({ ...one, own: valuesFor(job.materials, one.material) }));
  const [weight, density] = [WEIGHT_UNITS[unit], DENSITY_UNITS[unit]];
  return table('Rates of the quote', rows, [
    ['Material', ({ material }) => materialText(material, unit) || 'Unnamed'],
    [`Density (${density.symbol})`, ({ own }) => divided(own.density, density.kgPerCubicMetre), 3],
    [`Price a ${weight.symbol}`, ({ own }) => divided(own.pricePerKg, 1 / weight.kilograms), 3],
    [`Speed (${unit}/min)`, ({ cutting }) => cutting.speed / MM_PER_UNIT[unit], 1],
    ['Pierce time (s)', ({ cutting }) => cutting.pierceSeconds, 2],
    ['Hourly rate', () => hourlyRate, 2],
  ]);
}
