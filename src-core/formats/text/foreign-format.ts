const SIGNATURES: [RegExp, string][] = [
  [/^AC(10\d\d|[12]\.\d)/, 'a DWG drawing'],
  [/^%PDF/, 'a PDF document'],
  [/^%!PS/, 'a PostScript or Illustrator file'],
  [/^PK[^ -~]{2}/, 'a ZIP archive or an Office document'],
  [/^ÐÏ.à/, 'an Office or CAD document'],
  [/^(.PNG|GIF8|ÿØÿ)/s, 'a picture'],
  [/^ISO-10303/, 'a STEP model'],
  [/<svg[\s>]/i, 'an SVG drawing'],
  [/^(ï»¿)?\s*<(!doctype|html|\?xml)/i, 'a web page or an XML file'],
];

/** What a file with a misleading name really is, in words, if its first bytes tell. */
export function foreignFormat(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 300));
  return SIGNATURES.find(([signature]) => signature.test(head))?.[1];
}
