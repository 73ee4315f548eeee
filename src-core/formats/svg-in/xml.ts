// From a file's bytes to a plain tree of its SVG elements.
import { DOMParser, type Element, Node, ParseError } from '@xmldom/xmldom';
import { pastLimit, Refusal } from '../../drawing/limits';
import { decodeText } from '../text/decode';
import { expandEntities } from './entities';
import { MAX_DEPTH, MAX_ELEMENTS, MAX_SVG_BYTES, SAVE_AGAIN } from './limits';

export interface SvgElement {
  name: string;
  /** Those of a known namespace go by its usual prefix, whichever the file uses. */
  attributes: Map<string, string>;
  parent: SvgElement | null;
  previous: SvgElement | null;
  children: SvgElement[];
  /** The characters before its first child. */
  text: string;
  /** The characters between it and the next element. */
  tail: string;
}

export interface SvgDocument {
  root: SvgElement;
  /** In the file's order. */
  elements: SvgElement[];
  byId: Map<string, SvgElement>;
  /** The start of the file, where programs leave their names. */
  head: string;
}

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
/** Also assumed where a file uses a prefix without declaring it. */
const NAMESPACES: Record<string, string> = {
  xlink: 'http://www.w3.org/1999/xlink',
  inkscape: 'http://www.inkscape.org/namespaces/inkscape',
  sodipodi: 'http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd',
  serif: 'http://www.serif.com/',
};
const PREFIXES = new Map(Object.entries(NAMESPACES).map(([prefix, address]) => [address, prefix]));
const HEAD_CHARACTERS = 8192;

export function readSvgDocument(bytes: Uint8Array): SvgDocument {
  if (bytes.length === 0) throw new Refusal(`the file is empty. ${SAVE_AGAIN}`);
  if (bytes.length > MAX_SVG_BYTES) throw pastLimit(MAX_SVG_BYTES / 2 ** 20, 'MB');
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) throw new Refusal('it is compressed (SVGZ). Save it as plain SVG.');
  const text = decodeText(bytes, () => declaredEncoding(bytes));
  const top = /<([\w.-]+:)?svg[\s/>]/.test(text) ? parse(expandEntities(text)) : null;
  if (top?.localName !== 'svg') throw new Refusal('this is not an SVG drawing. Save it as SVG in its own program.');
  const elements: SvgElement[] = [];
  const root = convert(top, null, elements, 0);
  const byId = new Map<string, SvgElement>();
  // Of two with one id, the first holds.
  for (const element of elements.toReversed()) byId.set(element.attributes.get('id') ?? '', element);
  byId.delete('');
  return { root, elements, byId, head: text.slice(0, HEAD_CHARACTERS) };
}

/** What `href` names. */
export function addressOf({ attributes }: SvgElement): string {
  return (attributes.get('href') ?? attributes.get('xlink:href') ?? '').trim();
}

/** The element that `#id` or `url(#id)` names. */
export function findReferenced({ byId }: SvgDocument, reference: string): SvgElement | undefined {
  const id = reference.startsWith('#') ? reference.slice(1) : /^url\(\s*["']?#([^"')]*)/i.exec(reference)?.[1];
  return byId.get(id?.trim() ?? '');
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const label = /<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  try {
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith('utf') ? undefined : encoding;
  } catch {
    return undefined;
  }
}

function parse(text: string): Element | null {
  // The parser's tree takes many times the memory of the text, so the count comes first.
  let count = 0;
  for (const tags = /<\w/g; tags.test(text);) if (++count > MAX_ELEMENTS) throw pastLimit(MAX_ELEMENTS, 'elements');
  const onError = (_level: string, message: string): void => {
    // Anything else that the parser mends by guessing could change a shape.
    if (!/replacement character|entity not|EntityRef|Extra content at the end/.test(message)) throw new Error(message);
  };
  // Editors and web servers leave blank lines before the declaration, where XML allows none.
  const source = text.replace(/<\?xml\s[^>]{0,200}>/, '');
  try {
    return new DOMParser({ onError, xmlns: NAMESPACES }).parseFromString(source, 'text/xml').documentElement;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const whole = /<\/([\w.-]+:)?svg\s*>|^[^<]*<svg[^<]*\/>/.test(source);
    const cause = whole
      ? `is damaged near line ${error.locator?.lineNumber || 1}`
      : 'ends before the drawing does, as if it was cut short';
    throw new Refusal(`the file ${cause}. ${SAVE_AGAIN}`);
  }
}

function convert(source: Element, parent: SvgElement | null, all: SvgElement[], depth: number): SvgElement {
  if (depth > MAX_DEPTH) throw pastLimit(MAX_DEPTH, 'levels of groups');
  const attributes = new Map<string, string>();
  for (const { name, localName, namespaceURI, value } of source.attributes) {
    const prefix = PREFIXES.get(namespaceURI ?? '');
    attributes.set(prefix ? `${prefix}:${localName}` : name, value);
  }
  const previous = parent?.children.at(-1) ?? null;
  const element: SvgElement = {
    name: source.localName ?? '',
    attributes,
    parent,
    previous,
    children: [],
    text: '',
    tail: '',
  };
  all.push(element);
  for (let node = source.firstChild; node; node = node.nextSibling) {
    const last = element.children.at(-1);
    if (node.nodeType === Node.TEXT_NODE || node.nodeType === Node.CDATA_SECTION_NODE) {
      if (last) last.tail += node.nodeValue;
      else element.text += node.nodeValue;
    } else if (node.nodeType === Node.ELEMENT_NODE && isSvg(node as Element, source))
      element.children.push(convert(node as Element, element, all, depth + 1));
  }
  return element;
}

/** Files that scripts write often leave the namespace out, or misspell it on the root. */
function isSvg({ namespaceURI }: Element, parent: Element): boolean {
  return !namespaceURI || namespaceURI === SVG_NAMESPACE || namespaceURI === parent.namespaceURI;
}
