import { MM_PER_UNIT, type Unit } from '../../src-core/units';

const NUMBER = String.raw`-?\d+(?:\.\d+)?`;
/** A name in quotes, which is left alone, or a length, a size or a place. */
const MEASURES = new RegExp(
  String.raw`"[^"]*"|(?<![\w,.])${NUMBER}(?: × ${NUMBER})? mm\b|near \(${NUMBER}, ${NUMBER}\)`,
  'g',
);

function inches(mm: string): string {
  const digits = Math.max(3, mm.replace(/\D/g, '').replace(/^0+/, '').length);
  return String(Number((Number(mm) / MM_PER_UNIT.in).toPrecision(Math.min(digits, 10))));
}

/** The importer, the verifier and the solver speak in millimetres. This puts their words in the operator's unit. */
export function messageIn(unit: Unit, message: string): string {
  if (unit === 'mm') return message;
  return message.replace(MEASURES, (found) =>
    found.startsWith('"') ? found : found.replace(new RegExp(NUMBER, 'g'), inches).replace(/mm$/, 'in'),
  );
}
