// A row's sides: which unit each is in, and whether that is to be doubted.
import { JOB_LIMITS } from '../../job/limits';
import { MM_PER_UNIT, parseLength, sidesOf } from '../../units';
import { parseGauge } from './gauges';
import { type Meaning, SIDES } from './meanings';
import type { PlainShape } from './part-list';
import { BadRow, type RowCells } from './row-cells';
import { unitWord } from './words';

/** The plausible range of a side, in millimetres. Outside it, a unit that was only assumed is doubted. */
const SHORTEST_LIKELY_PART = 5;
const LONGEST_LIKELY_PART = 12_000;
/** Twelve feet. Beside a gauge, a longer side is not in inches. */
const MOST_INCHES = 144;

export const FRACTION = /\d ?\/ ?\d|[¼-¾⅐-⅞]/;
/** Steel detailing writes a plate as PL10*200. */
const PLATE_PREFIX = /^(plate|plt?|bl|ble?ch|flt?|fb|ch|[-–—])\.? ?(?=[\d.])/i;
export const SIZE = /^[\d., ]+[x×][\d., ]+$/i;

const isInches = (unit = ''): boolean => scaleOf(unit) === MM_PER_UNIT.in;

export const unitName = (unit: string): string => (isInches(unit) ? 'inches' : unit);

export function scaleOf(unit: string): number {
  const parsed = parseLength(`1 ${unit}`, 'mm');
  return parsed.ok ? parsed.mm : NaN;
}

function inLatinUnits(written: string): string {
  return written.replace(/\p{L}+\.?$/u, (word) => unitWord(word) ?? word);
}

export function statesUnit(written: string): boolean {
  return /[\p{L}"'″′”]/u.test(written.replace(/\de[+-]?\d|'\d{3}/i, ''));
}

export class RowLengths {
  /** The sides that a Size cell gives, with the thickness apart if it gives one too. */
  private readonly size: { sides: string[]; thickness?: string };

  constructor(
    private readonly cells: RowCells,
    size = cells.text('size'),
  ) {
    const written = inLatinUnits(size.replace(PLATE_PREFIX, '')).replace(/(?<=[\d ])[хХ]/g, 'x');
    const sides = size ? sidesOf(written) : [];
    const amount = (side: string): number => {
      const parsed = parseLength(side, 'mm', '.');
      return parsed.ok ? parsed.mm : Infinity;
    };
    const hasThickness = sides.length === 3 || (sides.length === 2 && PLATE_PREFIX.test(size) && cells.text('length'));
    const thinnest = hasThickness ? sides.map(amount).indexOf(Math.min(...sides.map(amount))) : -1;
    this.size = { sides: sides.filter((_, i) => i !== thinnest), thickness: sides[thinnest] };
  }

  get thicknessInSize(): string | undefined {
    return this.size.thickness;
  }

  /** The unit that one side's own cell states. After feet, a bare number is in inches. */
  get unitInSides(): string | undefined {
    const written = [this.cells.text('length'), this.cells.text('width'), ...this.size.sides].find(statesUnit);
    const unit = unitWord(/(\p{L}+|["'″′”])\.?$/u.exec(written ?? '')?.[0] ?? '');
    return unit && !Number.isInteger(scaleOf(unit)) ? 'in' : unit;
  }

  /** Undefined if the row gives no size. */
  shape(): PlainShape | undefined {
    const { cells } = this;
    const { sides } = this.size;
    if (cells.text('length') || cells.text('width')) {
      if (cells.text('diameter')) cells.doubt('it gives a diameter as well as sides, and is cut as a plain rectangle.');
      const width = !cells.text('width') && this.size.thickness && sides.length === 1 ? sides[0] : undefined;
      return this.rectangle(['length', cells.text('length')], width ? ['size', width] : ['width', cells.text('width')]);
    }
    if (sides.length === 2) return this.rectangle(['size', sides[0]], ['size', sides[1]]);
    const diameter = cells.text('diameter') || /^[øØ⌀] ?(.+)/.exec(cells.text('size'))?.[1];
    if (diameter) return { kind: 'disc', diameter: this.side('diameter', diameter.replace(/^[øØ⌀] ?/, '')) };
    if (sides.length > 0) throw cells.fault('size', 'is not like 200x100');
    return undefined;
  }

  private rectangle(first: [Meaning, string], second: [Meaning, string]): PlainShape {
    const [length, width] = [this.side(...first), this.side(...second)];
    const { cells } = this;
    if (!this.statedUnit(first[0]) && !statesUnit(first[1]) && !statesUnit(second[1])) {
      const { unit } = cells.format;
      const longest = Math.max(length, width);
      const thickness = cells.text('thickness');
      const inchesNearby =
        FRACTION.test(first[1] + second[1] + thickness) ||
        (longest <= MOST_INCHES && /["″”]|in/i.test(thickness)) ||
        (longest <= MOST_INCHES && Boolean(cells.text('gauge') || parseGauge(thickness)));
      const unlikely = longest < SHORTEST_LIKELY_PART || (unit === 'in' && longest > LONGEST_LIKELY_PART);
      const assumed = this.sideUnit(first[0]);
      if (unlikely || (unit === 'mm' && inchesNearby) || scaleOf(assumed) !== MM_PER_UNIT[unit])
        cells.doubt(`the sides state no unit and are read in ${unitName(assumed)}, but may be in another.`, 'unit');
    }
    const borrowed = !this.statedUnit(first[0]) && statesUnit(first[1]) !== statesUnit(second[1]) && this.unitInSides;
    if (borrowed && !isInches(borrowed) && scaleOf(borrowed) !== MM_PER_UNIT[cells.format.unit])
      cells.doubt(`only one side states a unit, and both are read in ${borrowed}.`, 'unit');
    return { kind: 'rectangle', length, width };
  }

  private side(meaning: Meaning, written: string): number {
    if (!written) throw new BadRow(`the ${meaning} is missing.`);
    const unit = this.sideUnit(meaning);
    // In any larger unit, a side of thousands is too long to be meant.
    const inMillimetres = scaleOf(/[a-z]+$/i.exec(inLatinUnits(written))?.[0] ?? unit) === 1;
    const mark = inMillimetres ? this.cells.decimalMark(meaning, written) : undefined;
    const mm = this.parse(meaning, written, unit, mark);
    if (mm < JOB_LIMITS.shortest) throw this.cells.fault(meaning, 'must be more than 0');
    return mm;
  }

  /** A unit in the heading of one side holds for the others. */
  statedUnit(meaning: Meaning): string | undefined {
    const { cells } = this;
    const { choices, title } = cells.format;
    const otherSide = SIDES.map((side) => cells.column(side)?.unit).find(Boolean);
    const own =
      cells.column(meaning)?.unit ?? cells.unitBeside(meaning) ?? cells.texts('unit').map(unitWord).find(Boolean);
    return own ?? choices.unit ?? otherSide ?? unitWord(title.unit ?? '');
  }

  private sideUnit(meaning: Meaning): string {
    const { cells } = this;
    const stated = this.statedUnit(meaning) ?? this.unitInSides;
    return stated ?? (isInches(cells.column('thickness')?.unit) ? 'in' : cells.format.unit);
  }

  /** With no `mark`, any mark is a decimal one. */
  parse(meaning: Meaning, written: string, unit: string, mark?: '.' | ','): number {
    const text = statesUnit(written) ? inLatinUnits(written) : `${written} ${unit}`;
    const parsed = parseLength(text, this.cells.format.unit, mark ?? (written.includes(',') ? ',' : '.'));
    if (!parsed.ok) throw new BadRow(`${meaning}: ${parsed.problem}`);
    if (parsed.mm > JOB_LIMITS.longest) throw this.cells.fault(meaning, 'is too large');
    return parsed.mm;
  }
}
