/** The units an operator works in. Jobs and layouts always hold millimetres. */
export type Unit = 'mm' | 'in';

export const MM_PER_UNIT: Record<Unit, number> = { mm: 1, in: 25.4 };

/** A length in millimetres, or what is wrong with the text, in words for the operator. */
export type ParsedLength = { ok: true; mm: number } | { ok: false; problem: string };

export type DecimalMark = '.' | ',';

const UNIT_WORDS: [RegExp, number][] = [
  [/^(mm|millimet(er|re)s?)$/, 1],
  [/^(cm|centimet(er|re)s?)$/, 10],
  [/^(m|met(er|re)s?)$/, 1000],
  [/^("|in|inch|inches|zoll|pouces?|pulgadas?)$/, 25.4],
  [/^('|ft|foot|feet)$/, 304.8],
];

/**
 * A plain number with a decimal point or comma and any grouping of thousands, or null. "1,250" could be either, and
 * is 'ambiguous' unless the writer's decimal mark is known.
 */
export function parseDecimal(text: string, decimalMark?: DecimalMark): number | 'ambiguous' | null {
  const digits = text.trim().replace(/(?<=\d)[\s'’](?=\d{3}(\D|$))/g, '');
  if (/^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) {
    const mark = digits.includes(',') ? ',' : '.';
    if (!decimalMark && mark === ',') return 'ambiguous';
    return Number(digits.replace(mark, mark === (decimalMark ?? '.') ? '.' : ''));
  }
  if (/^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d{1,2})?$/i.test(digits)) return Number(digits.replace(',', '.'));
  if (/^[+-]?\d{1,3}(,\d{3})+(\.\d*)?$/.test(digits)) return Number(digits.replaceAll(',', ''));
  if (/^[+-]?\d{1,3}(\.\d{3})+(,\d*)?$/.test(digits)) return Number(digits.replaceAll('.', '').replace(',', '.'));
  return null;
}

/** The word in the form that `parseLength` reads, if it names a unit of length. */
export function lengthUnit(text: string): string | undefined {
  const word = plainTyping(text).replace(/\.$/, '');
  return UNIT_WORDS.some(([pattern]) => pattern.test(word)) ? word : undefined;
}

/** The sides of a size such as 200x100. A unit after the last side holds for those that have none. */
export function sidesOf(size: string): string[] {
  const sides = size.split(/[x×*]/i).map((side) => side.trim());
  const unit = lengthUnit(/[a-z"'″′]*$/i.exec(size.trim().slice(-20))?.[0] ?? '') ?? '';
  return sides.map((side) => (/\d$/.test(side) ? side + unit : side));
}

function parseAmount(text: string, decimalMark?: DecimalMark): number | 'ambiguous' | null {
  const fraction = /^(?:(\d+)[ -]+)?(\d+) ?\/ ?(\d+)$/.exec(text);
  if (!fraction) return parseDecimal(text, decimalMark);
  const [whole, above, below] = fraction.slice(1).map((digits) => Number(digits ?? 0));
  return below === 0 ? null : whole + above / below;
}

function plainTyping(text: string): string {
  return text
    .replace(/[¼-¾⅐-⅞]/g, ' $&')
    .replace(/[″“”]|''/g, '"')
    .replace(/[′‘’]/g, "'")
    .normalize('NFKC')
    .replaceAll('⁄', '/')
    .replace(/\s+/g, ' ')
    .replace(/(?<=\d)'(?=\d{3}(\D|$))/g, '')
    .trim()
    .toLowerCase();
}

/** Reads 12.5, 12,5, 3/16, 1 1/2, 25mm, 4ft and 4'6". A bare number is in `unit`. Zero is a length; less is not. */
export function parseLength(text: string, unit: Unit, decimalMark?: DecimalMark): ParsedLength {
  const typed = plainTyping(text);
  if (!typed) return { ok: false, problem: 'Enter a length.' };
  if (/^[-−]/.test(typed)) return { ok: false, problem: 'A length cannot be negative.' };
  const shown = text.trim().slice(0, 40);
  const examples = unit === 'mm' ? '12.5, 25mm or 4ft' : `1.5, 3/16 or 4'6"`;
  const unreadable = { ok: false, problem: `"${shown}" is not a length. Write it like ${examples}.` } as const;
  if (typed.length > 40) return unreadable;

  const [, feet, rest = typed] = /^(\d+) ?(?:'|ft|foot|feet)[ -]*(\d.*)$/.exec(typed) ?? [];
  const [, digits, word] = /^(.*?) ?(?:([a-z]+|["'])\.?)?$/.exec(rest) ?? [];
  const scale = word ? UNIT_WORDS.find(([pattern]) => pattern.test(word))?.[1] : MM_PER_UNIT[feet ? 'in' : unit];
  const amount = parseAmount(digits, decimalMark);
  if (amount === null || !scale || (feet && scale !== MM_PER_UNIT.in)) return unreadable;
  if (amount === 'ambiguous') {
    const [whole, decimal] = ['', '.'].map((mark) => digits.replace(',', mark));
    return { ok: false, problem: `"${shown}" could mean ${whole} or ${decimal}. Write one of those.` };
  }
  // Rounding keeps 4ft at 1219.2 rather than 1219.1999999999998.
  return { ok: true, mm: Number((Number(feet ?? 0) * 304.8 + amount * scale).toPrecision(14)) };
}

/** The number alone, without trailing zeros: to 0.001 mm or 0.0001 in unless told otherwise. */
export function formatLength(mm: number, unit: Unit, decimals = unit === 'mm' ? 3 : 4): string {
  return String(Number((mm / MM_PER_UNIT[unit]).toFixed(decimals)));
}
