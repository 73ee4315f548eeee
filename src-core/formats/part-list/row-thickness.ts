// A row's thickness: a length or a gauge, from its own column, from the size or from the material's name.
import { MM_PER_UNIT } from '../../units';
import { type Gauge, gaugeThickness, parseGauge } from './gauges';
import type { Meaning } from './meanings';
import type { RowCells } from './row-cells';
import { FRACTION, type RowLengths, scaleOf, statesUnit, unitName } from './row-lengths';
import { thicknessesIn, type WrittenThickness } from './thickness-words';
import { isWhole, unitWord } from './words';

/** In millimetres. Outside this range, a unit that was only assumed is doubted. */
const THINNEST_LIKELY = 0.4;
const THICKEST_LIKELY_IN_INCHES = 1.5 * MM_PER_UNIT.in;
/** Under a Gauge heading, smaller numbers are as often millimetres. */
const LOWEST_COMMON_GAUGE = 7;
/** How far a thickness may be from the gauge that is written beside it. */
const GAUGE_TOLERANCE_SHARE = 0.15;

/** As in t1.6, s=3, 3.2T or "3 mm thick". */
const THICKNESS_SIGNS = /^(?:thk|[tsδ≠])[ =.]?(?=\d)|(?<=\d)t$| ?(?:thk\.?|thick)$/gi;

/** In millimetres, or undefined if the row gives none. */
export function readThickness(cells: RowCells, lengths: RowLengths, material: string): number | undefined {
  const own = cells.texts('thickness')[0] ?? lengths.thicknessInSize;
  const meaning = own || (!cells.texts('gauge')[0] && cells.text('thickness')) ? 'thickness' : 'gauge';
  const written = own ?? cells.text(meaning);
  if (!written) {
    const [named, rival] = thicknessesIn(material, material);
    return named && !rival ? accepted(cells, named) : undefined;
  }
  const [, first = written, bracketed = ''] = /^(.+?) ?\((.*)\)$/.exec(written) ?? [];
  const text = first.replace(THICKNESS_SIGNS, '');
  const gauge = parseGauge(text) ?? bareGauge(cells, meaning, text);
  if (gauge) {
    const found = gaugeThickness(gauge, material);
    if (!found) throw cells.fault(meaning, 'is no gauge of this material. Give the thickness');
    return accepted(cells, found);
  }
  const beside = cells.texts('gauge')[0] ?? '';
  const alsoGauge = parseGauge(bracketed) ?? parseGauge(beside) ?? parseGauge(`${beside} ga`);
  const near = alsoGauge && gaugeThickness(alsoGauge, material)?.mm;
  // A gauge beside a bare number tells its unit.
  const agreeing = (near && !statedUnit(cells, meaning) ? ['mm', 'in'] : [])
    .map((unit) => lengths.parse(meaning, text, unit))
    .find((mm) => Math.abs(mm / (near ?? NaN) - 1) < GAUGE_TOLERANCE_SHARE);
  return agreeing ?? measured(cells, lengths, meaning, text);
}

function accepted(cells: RowCells, { mm, assumed }: WrittenThickness): number {
  if (assumed) cells.doubt('the material does not tell which gauges are meant, so those of steel are used.');
  return mm;
}

/** A whole number is a gauge under a Gauge heading, and is doubted where it might be one. */
function bareGauge(cells: RowCells, meaning: Meaning, text: string): Gauge | undefined {
  const { heading = '', unit } = cells.column(meaning) ?? {};
  if (!isWhole(text) || unit) return undefined;
  const number = parseInt(text);
  const { choices, hasGauges } = cells.format;
  if (meaning === 'gauge' && number >= LOWEST_COMMON_GAUGE) return { number, swg: /swg/i.test(heading) };
  if (choices.thicknessUnit) return undefined;
  if (meaning === 'gauge')
    cells.doubt('the gauge is too low for a gauge number, so it is read as a thickness.', 'thicknessUnit');
  else if (number >= LOWEST_COMMON_GAUGE && (hasGauges || /gauge|gage/i.test(heading)))
    cells.doubt('the thickness could be a gauge number.', 'thicknessUnit');
  return undefined;
}

function statedUnit(cells: RowCells, meaning: Meaning): string | undefined {
  return (
    cells.column(meaning)?.unit ??
    unitWord(cells.text('thickness-unit')) ??
    cells.unitBeside(meaning) ??
    cells.format.choices.thicknessUnit
  );
}

function measured(cells: RowCells, lengths: RowLengths, meaning: Meaning, written: string): number {
  const stated = statedUnit(cells, meaning);
  if (stated || statesUnit(written)) return lengths.parse(meaning, written, stated ?? 'mm');
  const ofSides = lengths.statedUnit('length') ?? lengths.unitInSides;
  const scale = scaleOf(ofSides ?? cells.format.unit);
  const likeInches = (mm: number): boolean => !ofSides && mm > 0 && (mm < THINNEST_LIKELY || FRACTION.test(written));
  const inMillimetres = lengths.parse(meaning, written, 'mm');
  const amongGauges = meaning === 'gauge' || cells.format.hasGauges;
  // Sides may be in centimetres, metres or feet, but a thickness seldom is.
  const metric = Number.isInteger(scale);
  const unit = !metric || (likeInches(inMillimetres) && (amongGauges || FRACTION.test(written))) ? 'in' : 'mm';
  const mm = lengths.parse(meaning, written, unit);
  if (metric ? scale > 1 || likeInches(inMillimetres) : mm >= THICKEST_LIKELY_IN_INCHES)
    cells.doubt(
      `the thickness states no unit and is read in ${unitName(unit)}, but may be in another.`,
      'thicknessUnit',
    );
  return mm;
}
