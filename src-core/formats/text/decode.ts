const WINDOWS_WESTERN = 'windows-1252';
/** Bytes 0x80 to 0x9F of Windows-1252, which some Node releases decode as control characters. */
const WESTERN_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Which UTF-16 this is, by its byte-order mark or else by where plain letters leave their zero bytes. */
function utf16Of(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  const zeros = [0, 0];
  head.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) <= head.length / 10 || Math.min(...zeros) > head.length / 40) return null;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** A stray byte does not stop a file from being UTF-8. Text in a code page is seldom valid by chance. */
function isMostlySound(text: string): boolean {
  let [sound, broken] = [0, 0];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === 0xfffd) broken++;
    else if (code > 127) sound++;
  }
  return sound >= 3 * broken;
}

function decodeLegacy(bytes: Uint8Array, encoding: string): string {
  const text = new TextDecoder(encoding).decode(bytes);
  if (encoding !== WINDOWS_WESTERN) return text;
  return text.replace(/[\x80-\x9f]/g, (character) => WESTERN_EXTRAS[character.charCodeAt(0) - 0x80]);
}

/** Without a byte-order mark. Undefined for bytes that are neither UTF-16 nor UTF-8. */
function decodeUnicode(bytes: Uint8Array): string | undefined {
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const utf16 = utf16Of(bytes);
  try {
    return new TextDecoder(utf16 ?? 'utf-8', { fatal: !utf16 && !marked }).decode(bytes).replace(/^\uFEFF+/, '');
  } catch {
    const lenient = new TextDecoder().decode(bytes);
    return isMostlySound(lenient) ? lenient : undefined;
  }
}

export function isUnicode(bytes: Uint8Array): boolean {
  return decodeUnicode(bytes) !== undefined;
}

/**
 * The text of a user's file, without a byte-order mark. Bytes that are neither UTF-16 nor valid UTF-8 are read in the
 * encoding that `legacy` names (a WHATWG label), or else as Windows-1252.
 */
export function decodeText(bytes: Uint8Array, legacy?: () => string | undefined): string {
  return decodeUnicode(bytes) ?? decodeLegacy(bytes, legacy?.() ?? WINDOWS_WESTERN);
}
