// How the text of headings and cells is compared.
import { lengthUnit } from '../../units';

const UNIT_SPELLINGS: [RegExp, string][] = [
  [/^(мм|毫米|ミリ)$/, 'mm'],
  [/^(см|厘米|公分)$/, 'cm'],
  [/^(м|米)$/, 'm'],
  [/^(ins|дюйм\p{L}*|英寸|pollici|polegadas?|pulg|cale?|tum)$/u, 'in'],
];

/** In lower case, without accents, spaces or punctuation. */
export function plainWord(text: string): string {
  const bare = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return bare
    .replaceAll('ß', 'ss')
    .replaceAll('ł', 'l')
    .replaceAll('ı', 'i')
    .replace(/[^\p{L}\d]/gu, '');
}

/** The word in the form that `parseLength` reads, if it names a unit of length in any known language. */
export function unitWord(text: string): string | undefined {
  const word = text.toLowerCase().replace(/\.$/, '');
  return lengthUnit(word) ?? UNIT_SPELLINGS.find(([spelling]) => spelling.test(word))?.[1];
}

/** Ways to write "nothing", those of CAD programs for a property that is not set among them. */
export function isNone(cell: string): boolean {
  return /^([-–—−]{1,3}|n\/a|n\.a\.?|null|.*<not specified>)$/i.test(cell);
}

/** "Pieces", as it follows a quantity or stands in a column of units. */
export const PIECES =
  'pcs?|pce|pieces?|ea|each|off|nos?|nr|pç|pçs|und|pza|pzas|stk|stck|st|stück|stueck|stuks?|szt|ks|pz|uds?|un|db|buc|kpl|adet|шт|件|个|個|枚|개';

export function isWhole(cell: string): boolean {
  return /^\d+([.,]0+)?$/.test(cell);
}

/** Whether more than half of the cells pass. */
export function most(cells: string[], test: (cell: string) => unknown): boolean {
  return 2 * cells.filter((cell) => test(cell)).length > cells.length;
}

export function isYes(cell: string): boolean {
  return /^(yes|y|true|1|x|ja|j|oui|si|sim|tak|ano|evet|wahr|vrai|да|是)$/.test(plainWord(cell));
}

export function isNo(cell: string): boolean {
  return /^(no|n|false|0|nein|nee|nej|non|nao|nie|ne|hayir|falsch|faux|нет|否)$/.test(plainWord(cell));
}

const LONGEST_QUOTE = 40;

export function quoted(cell: string): string {
  return `"${cell.slice(0, LONGEST_QUOTE)}"`;
}
