import { type CodePage, codePageFor, NOT_ASCII } from './code-page';
import { isText, type Plot } from './plot';

/** A value may take 255 bytes, and a character up to two. */
const LONGEST_TEXT = 250;

/** The code page for a plot, and the plot with its names and texts as DXF spells them in that page. */
export function spellForDxf(plot: Plot): { page: CodePage; spelt: Plot } {
  const wanted = [...new Set(plot.items.flatMap(({ layer, lineType }) => (lineType ? [layer, lineType] : layer)))];
  const texts = new Set(plot.items.filter(isText).map(({ text }) => text));
  const page = codePageFor(wanted.join(''), [...texts].join(''));
  const names = new Map(wanted.map((name) => [name, escapeMissing(name, page, 'U')]));
  const items = plot.items.map((item) => ({
    ...item,
    layer: names.get(item.layer) ?? item.layer,
    lineType: item.lineType && names.get(item.lineType),
    ...(isText(item) && { text: literalText(item.text, page) }),
  }));
  return { page, spelt: { ...plot, items } };
}

/** The value of a TEXT that shows just these characters: %%, ^ and \U+ would otherwise start control codes. */
function literalText(text: string, page: CodePage): string {
  const plain = text
    .replace(/%{2,}/g, (run) => '%%%'.repeat(run.length))
    .replaceAll('^', '^ ')
    .replace(/[\u{10000}-\u{10FFFF}]/gu, '?')
    .replace(/\\(?=[MU]\+)/gi, '\\U+005C');
  let escaped = escapeMissing(plain, page, '\\U+').slice(0, LONGEST_TEXT + 1);
  while (page.encode(escaped).length > LONGEST_TEXT) escaped = escaped.replace(/(\\U\+\w{0,4}|.)$/, '');
  return escaped;
}

function escapeMissing(text: string, page: CodePage, prefix: string): string {
  const hex = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return text.replace(NOT_ASCII, (character) => (page.has(character) ? character : prefix + hex(character)));
}
