import { type DecimalMark, parseDecimal, type Unit } from '../../units';
import type { ListChoices } from './choices';
import type { Column } from './columns';
import type { Line } from './grid';
import type { Meaning } from './meanings';
import type { Doubt, Remarks } from './remarks';
import type { TitleFacts } from './title';
import { isNone, quoted, unitWord } from './words';

/** Why a row cannot be used. */
export class BadRow extends Error {}

/** What holds for every row of a list. */
export interface ListFormat {
  /** Of several with one meaning, the preferred comes first. */
  columns: Map<Meaning, Column[]>;
  title: TitleFacts;
  choices: ListChoices;
  /** The operator's working unit. */
  unit: Unit;
  /** Left out when the file does not show which it uses. */
  decimalMark?: DecimalMark;
  /** Whether "1.250" might be 1250, as where semicolons separate the cells. */
  pointsMayGroup: boolean;
  /** Some thicknesses are written as gauges. */
  hasGauges: boolean;
  /** Left out when the file does not show which it uses. */
  dateOrder?: ListChoices['dateOrder'];
}

/** One row's cells, by their meaning. */
export class RowCells {
  constructor(
    readonly line: Line,
    readonly format: ListFormat,
    private readonly remarks: Remarks,
  ) {}

  column(meaning: Meaning): Column | undefined {
    return this.format.columns.get(meaning)?.[0];
  }

  /** As written, even if it says "none". */
  cell(meaning: Meaning): string {
    return this.line.cells[this.column(meaning)?.index ?? -1] ?? '';
  }

  /** From each column of this meaning that has something. */
  texts(meaning: Meaning): string[] {
    const cells = this.format.columns.get(meaning)?.map(({ index }) => this.line.cells[index] ?? '') ?? [];
    return cells.filter((cell) => cell && !isNone(cell));
  }

  text(meaning: Meaning): string {
    return this.texts(meaning)[0] ?? this.format.title[meaning] ?? '';
  }

  /** Of several columns of units, each is for the column on its left. */
  unitBeside(meaning: Meaning): string | undefined {
    const units = this.format.columns.get('unit') ?? [];
    const own = units.length > 1 && units.find(({ index }) => index - 1 === this.column(meaning)?.index);
    return own ? unitWord(this.line.cells[own.index] ?? '') : undefined;
  }

  /** The decimal mark by which to read a number in this cell. Throws if the number could be read in two ways. */
  decimalMark(meaning: Meaning, written: string): DecimalMark | undefined {
    if (this.line.numeric?.includes(this.column(meaning)?.index ?? -1)) return '.';
    const { decimalMark, pointsMayGroup } = this.format;
    const [number] = /^[1-9]\d{0,2}[.,]\d{3}(?![\d.,])/.exec(written) ?? [];
    if (decimalMark || !number) return decimalMark;
    if (!pointsMayGroup && (number.includes('.') || meaning === 'quantity')) return '.';
    this.doubt('the list does not show whether its decimal mark is a point or a comma.', 'decimalMark');
    const [whole, decimal] = ['', '.'].map((mark) => Number(number.replace(/[.,]/, mark)));
    throw this.fault(
      meaning,
      `could mean ${whole} or ${decimal}. Write it without a thousands mark or a third decimal`,
    );
  }

  /** NaN if it is none. */
  number(meaning: Meaning, written = this.text(meaning)): number {
    const plain = written.normalize('NFKC').replace('−', '-');
    const value = parseDecimal(plain, this.decimalMark(meaning, plain));
    return typeof value === 'number' ? value : NaN;
  }

  doubt(text: string, choice?: Doubt['choice']): void {
    this.remarks.doubt(this.line.row, text, choice);
  }

  fault(meaning: Meaning, cause: string): BadRow {
    return new BadRow(`the ${meaning} ${quoted(this.text(meaning))} ${cause}.`);
  }
}
