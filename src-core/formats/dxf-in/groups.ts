// The lowest level of DXF: pairs of a group code and a value, from ASCII or binary bytes.
import { MAX_DXF_BYTES, Refusal } from '../../drawing/limits';
import { decodeText } from '../text/decode';
import { BINARY_SENTINEL, scanBinary } from './binary-groups';
import { declaredEncoding } from './code-page';

/** `line` is 0 in a binary file. Returning false ends the scan. */
type GroupListener = (code: number, value: string, line: number) => boolean;

const SPACE = 0x20;
const ZERO = 0x30;

export const EXPORT_AGAIN = 'Export it again from the CAD program.';

/** Passes each group on. Returns the line at which the text stops being DXF, or null if it never does. */
export function scanGroups(bytes: Uint8Array, listener: GroupListener): number | null {
  if (bytes.length === 0) throw new Refusal(`the file is empty. ${EXPORT_AGAIN}`);
  if (bytes.length > MAX_DXF_BYTES)
    throw new Refusal(
      `the file is larger than the limit of ${MAX_DXF_BYTES / 2 ** 20} MB. Export only the parts to cut.`,
    );

  const head = new TextDecoder('latin1').decode(bytes.subarray(0, 65536));
  const encoding = (): string | undefined => declaredEncoding(head);
  if (head.startsWith(BINARY_SENTINEL)) {
    scanBinary(bytes, (text) => decodeText(text, encoding), listener);
    return null;
  }
  return scanText(decodeText(bytes, encoding), listener);
}

function scanText(text: string, listener: GroupListener): number | null {
  const ending = text.slice(0, 65536).includes('\n') ? '\n' : '\r';
  let [position, line, lastCode] = [0, 0, -1];
  const nextLine = (): string => {
    const start = position;
    const end = text.indexOf(ending, start);
    position = (end < 0 ? text.length : end) + 1;
    line++;
    return text.slice(start, position).trim();
  };
  // Half of all lines are codes, and reading their digits in place spares a string for each. Gives -1 for any other line.
  const plainCode = (): number => {
    let at = position;
    let code = 0;
    while (text.charCodeAt(at) === SPACE) at++;
    const first = at;
    for (let digit; (digit = text.charCodeAt(at) - ZERO) >= 0 && digit <= 9; at++) code = 10 * code + digit;
    if (at === first) return -1;
    if (text[at] === '\r' && ending === '\n') at++;
    if (text[at] !== ending) return -1;
    position = at + 1;
    line++;
    return code;
  };
  while (position < text.length) {
    let code = plainCode();
    if (code < 0) {
      const written = nextLine();
      if (!written) continue;
      code = Number(written);
    }
    if (!Number.isInteger(code)) {
      // Some programs leave raw line breaks in a text or a comment.
      if (lastCode === 1 || lastCode === 3 || lastCode === 999) continue;
      return line;
    }
    lastCode = code;
    const value = nextLine();
    if (code !== 999 && !listener(code, value, line)) break;
  }
  return null;
}
