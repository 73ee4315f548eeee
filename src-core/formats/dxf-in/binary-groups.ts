export const BINARY_SENTINEL = 'AutoCAD Binary DXF\r\n\x1a\0';

type Layout = 'text' | 'double' | 'byte' | 'short' | 'int' | 'long' | 'chunk';

/** Each layout holds up to and including its code. */
// prettier-ignore
const LAYOUTS: [number, Layout][] = [
  [9, 'text'], [59, 'double'], [79, 'short'], [99, 'int'], [109, 'text'], [149, 'double'], [169, 'long'],
  [179, 'short'], [239, 'double'], [289, 'short'], [299, 'byte'], [309, 'text'], [319, 'chunk'], [369, 'text'],
  [389, 'short'], [399, 'text'], [409, 'short'], [419, 'text'], [429, 'int'], [439, 'text'], [459, 'int'],
  [469, 'double'], [1003, 'text'], [1004, 'chunk'], [1009, 'text'], [1059, 'double'], [1070, 'short'], [1071, 'int'],
];
const SIZES = { double: 8, long: 8, int: 4, short: 2, byte: 1 };

/** Passes on each group of a binary DXF with its value as text, until the bytes end or stop making sense. */
export function scanBinary(
  bytes: Uint8Array,
  decode: (text: Uint8Array) => string,
  listener: (code: number, value: string, line: number) => boolean,
): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = BINARY_SENTINEL.length;
  // Up to R12 a code is one byte, so the S of SECTION follows the first at once.
  const shortCodes = bytes[at + 1] !== 0;
  while (at + 3 < bytes.length) {
    const wide = !shortCodes || bytes[at] === 255;
    if (shortCodes && wide) at++;
    const code = wide ? view.getUint16(at, true) : bytes[at];
    at += wide ? 2 : 1;
    const layout = LAYOUTS.find(([last]) => code <= last)?.[1];
    if (!layout) return;
    const size = layout === 'text' ? bytes.indexOf(0, at) + 1 - at : layout === 'chunk' ? bytes[at] + 1 : SIZES[layout];
    if (size <= 0 || at + size > bytes.length) return;
    const value = layout === 'text' ? textOf(bytes.subarray(at, at + size - 1), decode) : numberAt(view, at, layout);
    if (!listener(code, String(value), 0)) return;
    at += size;
  }
}

function textOf(text: Uint8Array, decode: (text: Uint8Array) => string): string {
  const plain = text.length < 1000 && text.every((byte) => byte < 128);
  return (plain ? String.fromCharCode(...text) : decode(text)).trim();
}

function numberAt(view: DataView, at: number, layout: Layout): number {
  if (layout === 'double') return view.getFloat64(at, true);
  if (layout === 'short') return view.getInt16(at, true);
  return layout === 'int' || layout === 'long' ? view.getInt32(at, true) : view.getUint8(at);
}
