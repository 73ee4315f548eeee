import { analyse } from 'chardet';

/** The detector's names for what Windows extends or renames. */
const WINDOWS_NAMES: Record<string, string> = {
  'iso-8859-1': 'windows-1252',
  'iso-8859-2': 'windows-1250',
  'iso-8859-6': 'windows-1256',
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
  'iso-8859-9': 'windows-1254',
  gb18030: 'gbk',
};
const SAMPLE_BYTES = 65_536;

/** From 0 to 100, by WHATWG label. */
export function codePageConfidence(bytes: Uint8Array): Map<string, number> {
  // English headings and file names would outvote the few cells that tell.
  const cells = Array.from(bytes.subarray(0, SAMPLE_BYTES), (byte) => String.fromCharCode(byte)).join('');
  const telling = [...new Set(cells.split(/[,;\t\r\n]/))].filter((cell) => /[\x80-\xff]/.test(cell));
  const matches = analyse(Uint8Array.from(` ${telling.join(' ')} `, (letter) => letter.charCodeAt(0)));
  return new Map(
    matches
      .toReversed()
      .map(({ name, confidence }) => [WINDOWS_NAMES[name.toLowerCase()] ?? name.toLowerCase(), confidence]),
  );
}
