import { decodeText } from '../text/decode';

const NAMED_PAGES: Record<string, string> = {
  '866': 'ibm866',
  '874': 'windows-874',
  '932': 'shift_jis',
  '936': 'gbk',
  '949': 'euc-kr',
  '950': 'big5',
  big5: 'big5',
  gb2312: 'gbk',
  ksc5601: 'euc-kr',
  macintosh: 'macintosh',
};

/** The pages that `\M+1` to `\M+5` escapes refer to. */
const ESCAPE_PAGES = ['shift_jis', 'big5', 'euc-kr', 'euc-kr', 'gbk'];

/** The encoding that $DWGCODEPAGE names, from the start of an ASCII or binary file. */
export function declaredEncoding(head: string): string | undefined {
  const page = /\$DWGCODEPAGE[^a-z]{1,20}(?:ansi_|dos)?([\w-]+)/i.exec(head)?.[1].toLowerCase() ?? '';
  if (/^125[0-8]$/.test(page)) return `windows-${page}`;
  if (/^iso8859-[2-9]$/.test(page)) return page;
  return Object.hasOwn(NAMED_PAGES, page) ? NAMED_PAGES[page] : undefined;
}

/** Resolves the `\U+` and `\M+` escapes of a name or text. */
export function unescapeText(text: string): string {
  if (!text.includes('\\')) return text;
  return text
    .replace(/\\U\+([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/\\M\+([1-5])([\da-f]{2})([\da-f]{2})/gi, (_, page: string, high: string, low: string) =>
      decodeText(Uint8Array.of(parseInt(high, 16), parseInt(low, 16)), () => ESCAPE_PAGES[Number(page) - 1]),
    );
}
