import { JOB_LIMITS } from '../../job/limits';
import type { RotationRule } from '../../job/part';
import { type DecimalMark, lengthUnit, parseDecimal, parseLength, sidesOf, type Unit } from '../../units';
import { type Columns, type Field, plainWord } from './columns';
import type { PartRow, RowSource } from './part-list';

/** Why a row cannot be used. */
export class BadRow extends Error {}

interface RowFormat {
  columns: Columns;
  unit: Unit;
  /** Left out when the file does not show which it uses. */
  decimalMark?: DecimalMark;
  /** Whether "1.250" might be 1250, as where semicolons separate the cells. */
  pointsMayGroup: boolean;
}

const YES = /^(yes|y|true|1|x|ja|oui|si|wahr|vrai|да)$/;
const NO = /^(no|n|false|0|nein|non|falsch|faux|нет)$/;
const EMPTY = /^([-–—]|n\/a)?$/i;

export function readRow(row: number, cells: string[], format: RowFormat): PartRow {
  const reader = new RowReader(cells, format);
  const settings: PartRow['settings'] = {};
  if (reader.text('material'))
    settings.material = reader.text('material').replace(/[！-～]/g, (letter) => letter.normalize('NFKC'));
  if (reader.text('thickness')) settings.thickness = reader.length('thickness');
  if (reader.text('rotation')) settings.rotation = reader.rotation();
  if (reader.text('priority')) settings.priority = reader.priority();
  for (const flag of ['mirror', 'filler'] as const) if (reader.text(flag)) settings[flag] = reader.flag(flag);
  const source = reader.source();
  const name = source.kind === 'file' && !reader.text('file') ? '' : reader.text('name');
  return { row, source, name, quantity: reader.quantity(), settings };
}

class RowReader {
  constructor(
    private readonly cells: string[],
    private readonly format: RowFormat,
  ) {}

  text(field: Field): string {
    const cell = this.cells[this.format.columns[field]?.index ?? -1] ?? '';
    return EMPTY.test(cell) ? '' : cell;
  }

  source(): RowSource {
    const { file: fileColumn, length, size } = this.format.columns;
    const sized = this.text('length') || this.text('width') || this.text('size');
    const namedFile = /\.dxf$/i.test(this.text('name')) || !(fileColumn ?? length ?? size) ? this.text('name') : '';
    const file = this.text('file') || namedFile;
    if (file && !/^[\d., ]+[x×][\d., ]+$/i.test(file)) return { kind: 'file', file: file.replaceAll('\\', '/') };
    const sides = sidesOf(this.text('size') || file);
    if (!sized && !file) throw new BadRow('it names no file and gives no size.');
    if (this.text('length') || this.text('width'))
      return { kind: 'rectangle', length: this.length('length'), width: this.length('width') };
    if (sides.length !== 2) throw this.fault('size', 'is not like 200x100');
    return { kind: 'rectangle', length: this.length('size', sides[0]), width: this.length('size', sides[1]) };
  }

  length(field: Field, written = this.text(field)): number {
    const { columns, unit, decimalMark } = this.format;
    if (!written) throw new BadRow(`the ${field} is missing.`);
    // A unit in the heading of one side holds for the other.
    const otherSide = field === 'length' ? columns.width : field === 'width' ? columns.length : undefined;
    const stated = columns[field]?.unit ?? lengthUnit(this.text('unit')) ?? otherSide?.unit ?? unit;
    if (field !== 'thickness' && /^(mm|milli)/.test(stated)) this.refuseAmbiguous(field, written);
    const text = /[a-z"'″]/i.test(written.replace(/\de[+-]?\d|'\d{3}/i, '')) ? written : `${written} ${stated}`;
    // No sheet is a thousand units thick, so there any mark is a decimal one.
    const parsed = parseLength(text, unit, field !== 'thickness' ? decimalMark : written.includes(',') ? ',' : '.');
    if (!parsed.ok) throw new BadRow(`${field}: ${parsed.problem}`);
    if (parsed.mm < JOB_LIMITS.shortest && field !== 'thickness') throw this.fault(field, 'must be more than 0');
    if (parsed.mm > JOB_LIMITS.longest) throw this.fault(field, 'is too large');
    return parsed.mm;
  }

  quantity(): number {
    if (!this.text('quantity')) return 1;
    const quantity = this.number('quantity', this.text('quantity').replace(/^x ?| ?(x|pcs?|stk|st|ea)\.?$/i, ''));
    if (Number.isInteger(quantity) && quantity >= 1 && quantity <= JOB_LIMITS.orderedParts) return quantity;
    throw this.fault('quantity', `must be a whole number from 1 to ${JOB_LIMITS.orderedParts}`);
  }

  priority(): number {
    const named = ['low', 'normal', 'high', 'urgent'].indexOf(plainWord(this.text('priority')));
    const priority = named >= 0 ? named - 1 : this.number('priority', this.text('priority'));
    if (Number.isSafeInteger(priority)) return priority;
    throw this.fault('priority', 'must be a whole number');
  }

  rotation(): RotationRule {
    const word = plainWord(this.text('rotation'));
    if (/^(free|any|anyangle|all|frei|libre)$/.test(word)) return { kind: 'free' };
    if (/^(none|fixed|locked|keine)$/.test(word) || NO.test(word)) return { kind: 'step', degrees: 360 };
    if (word === 'grain') return { kind: 'step', degrees: 180 };
    if (word !== '1' && YES.test(word)) return { kind: 'step', degrees: 90 };
    const degrees = parseDecimal(this.text('rotation').replace(/ ?(°|deg(rees)?)$/i, ''), this.format.decimalMark);
    if (degrees === 0) return { kind: 'step', degrees: 360 };
    if (typeof degrees === 'number' && degrees >= JOB_LIMITS.finestRotationStep && degrees <= 360)
      return { kind: 'step', degrees };
    throw this.fault('rotation', 'must be none, 180, 90, another step in degrees, or free');
  }

  flag(field: Field): boolean {
    const word = plainWord(this.text(field));
    if (YES.test(word) || NO.test(word)) return YES.test(word);
    throw this.fault(field, 'must be yes or no');
  }

  private number(field: Field, written: string): number {
    this.refuseAmbiguous(field, written);
    const value = parseDecimal(
      written.replace('−', '-'),
      this.format.decimalMark ?? (this.format.pointsMayGroup ? undefined : '.'),
    );
    return typeof value === 'number' ? value : NaN;
  }

  private refuseAmbiguous(field: Field, written: string): void {
    const { decimalMark, pointsMayGroup } = this.format;
    if (decimalMark || !pointsMayGroup || !/^[1-9]\d{0,2}[.,]\d{3}$/.test(written)) return;
    const [whole, decimal] = ['', '.'].map((mark) => Number(written.replace(/[.,]/, mark)));
    throw this.fault(field, `could mean ${whole} or ${decimal}. Write it without a thousands mark or a third decimal`);
  }

  private fault(field: Field, cause: string): BadRow {
    return new BadRow(`the ${field} "${this.text(field).slice(0, 40)}" ${cause}.`);
  }
}
