// The thicknesses that stand among other words, as in "Mild steel 3mm", "lid t=2,5" or "CRS 16ga".
import { MM_PER_UNIT } from '../../units';
import { gaugeThickness, parseGauge } from './gauges';

export interface WrittenThickness {
  mm: number;
  /** It is a gauge of an unknown material, taken for steel's. */
  assumed?: boolean;
}

/** A longer length is a size, not a thickness. */
const THICKEST = 50;
const THICKEST_IN_INCHES = 2;

/** Finds any of the patterns where it is no piece of a longer word or number. */
export const standingAlone = (...patterns: string[]): RegExp =>
  new RegExp(String.raw`(?<![\p{L}\d]|\d[.,])(?:${patterns.join('|')})(?![\p{L}\d]|[.,]\d)`, 'giu');

const NUMBER = String.raw`\d+(?:[.,p]\d+)?|\.\d+`;
const SIZE = new RegExp(String.raw`(?:${NUMBER})(?:mm)?(?:(?:[x×х*]|( |_)[x×х*]\1)(?:${NUMBER})(?: ?mm)?)+`, 'giu');
const NOT_A_THICKNESS = String.raw`(?<!(?:[øØ⌀]|(?<!\p{L})(?:d|r|l|dia|diameter|od|id|hole|holes|bore|slot|radius))[ _=-]?)`;
const THICKNESS = standingAlone(
  String.raw`${NOT_A_THICKNESS}(?:t|s|th|thk)?(?<mm>${NUMBER}) ?(?:mm|мм)(?![ _-](?:holes?|bore|dia|slot|radius|long|wide)(?!\p{L}))`,
  // In 6061-T6, the T is a temper.
  String.raw`(?<![2-7]0\d\d[ _-])(?:t|thk|s=|pl)[ =]?(?<bare>\d\d?(?:[.,]\d+)?)(?! ?(?:mm|in))`,
  String.raw`(?<above>\d\d?)[-_/](?<below>2|4|8|16|32) ?(?:in|inch|")`,
  String.raw`${NOT_A_THICKNESS}(?<inches>${NUMBER}) ?(?:in|inch|")`,
  String.raw`${NOT_A_THICKNESS}(?<thousandths>\.\d{3})`,
  String.raw`(?<gauge>\d\d?[ _-]?(?:ga|gauge|swg))`,
);

/** Without sizes such as 100x50 and threads such as M8 x 20. The least of three sides stays, as the thickness. */
export function withoutSizes(text: string): string {
  return text.replace(SIZE, (size) => {
    const sides = size.match(/[\d.,]+/g)?.map((side) => Number(side.replace(',', '.'))) ?? [];
    return sides.length === 3 && /mm$/i.test(size) ? ` ${Math.min(...sides)}mm ` : ' ';
  });
}

export function withoutThicknesses(text: string): string {
  return text.replace(THICKNESS, ' ');
}

/** A gauge is read by the table of `material`. */
export function thicknessesIn(text: string, material: string): WrittenThickness[] {
  return [...withoutSizes(text).matchAll(THICKNESS)].flatMap(({ groups }) => thicknessOf(groups ?? {}, material) ?? []);
}

function thicknessOf(groups: Record<string, string | undefined>, material: string): WrittenThickness | undefined {
  const { mm, bare, above, below, inches = groups.thousandths, gauge } = groups;
  const amount = (text = ''): number => Number(text.replace(/[,p]/i, '.'));
  const parsed = gauge && parseGauge(gauge.replace('_', ' '));
  if (parsed) return gaugeThickness(parsed, material);
  const metric = amount(mm ?? bare);
  if (metric > 0) return metric <= THICKEST ? { mm: metric } : undefined;
  const value = inches ? amount(inches) : amount(above) / amount(below);
  return value > 0 && value < THICKEST_IN_INCHES ? { mm: Number((value * MM_PER_UNIT.in).toFixed(4)) } : undefined;
}
