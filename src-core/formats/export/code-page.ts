// DXF before 2007 is written in a Windows code page. A \U+ escape serves for other characters in a text, but some
// readers refuse a layer whose name holds one, so the page is chosen to suit the names.
export interface CodePage {
  /** As in $DWGCODEPAGE. */
  name: string;
  has(character: string): boolean;
  /** Every character of the text must be in the page. */
  encode(text: string): Uint8Array;
}

const SINGLE_BYTE = [1252, 1250, 1251, 1253, 1254, 1257, 1255, 1256, 1258, 874].map(
  (id) => [id, `windows-${id}`] as const,
);
const DOUBLE_BYTE = [
  [932, 'shift_jis'],
  [936, 'gbk'],
  [949, 'euc-kr'],
] as const;

export const NOT_ASCII = /\P{ASCII}/gu;

const tables = new Map<string, Map<string, string>>();

/** The first page that has most of the characters in `names`, and then most of those in `texts`. */
export function codePageFor(names: string, texts: string): CodePage {
  const wanted = [names, texts].map((text) => [...new Set(text.match(NOT_ASCII))]);
  let best = { id: 1252, table: new Map<string, string>(), missing: wanted[0].length * 1e6 + wanted[1].length };
  for (const [id, label] of [...SINGLE_BYTE, ...DOUBLE_BYTE]) {
    if (best.missing === 0) break;
    const table = tableOf(label, !label.startsWith('windows'));
    const [inNames, inTexts] = wanted.map((characters) => characters.filter((one) => !table.has(one)).length);
    const missing = inNames * 1e6 + inTexts;
    if (missing < best.missing) best = { id, table, missing };
  }
  const { id, table } = best;
  return {
    name: `ANSI_${id}`,
    has: (character) => table.has(character),
    encode: (text) => bytesOf(text.replace(NOT_ASCII, (character) => table.get(character) ?? '?')),
  };
}

/** From a character to its bytes, one to a code unit. The platform can only decode, so this tries every sequence. */
function tableOf(label: string, doubleByte: boolean): Map<string, string> {
  const known = tables.get(label);
  if (known) return known;
  const table = new Map<string, string>();
  const decoder = new TextDecoder(label);
  const learn = (...bytes: number[]): void => {
    const character = decoder.decode(Uint8Array.from(bytes));
    if (/^[^\p{ASCII}\p{C}\uFFFD]$/u.test(character) && !table.has(character))
      table.set(character, String.fromCharCode(...bytes));
  };
  for (let lead = 0x81; lead <= 0xff; lead++) {
    learn(lead);
    if (doubleByte) for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
  }
  tables.set(label, table);
  return table;
}

function bytesOf(codeUnits: string): Uint8Array {
  const bytes = new Uint8Array(codeUnits.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = codeUnits.charCodeAt(i);
  return bytes;
}
