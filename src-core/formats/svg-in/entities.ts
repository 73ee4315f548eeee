// XML entities that a DOCTYPE declares, as Illustrator's does. The parser expands none of them itself.
import { pastLimit, Refusal } from '../../drawing/limits';
import { MAX_ENTITY_CHARACTERS, MAX_ENTITY_DEPTH, SAVE_AGAIN } from './limits';

const DOCTYPE = /<!DOCTYPE[^[>]{0,1000}[[>]/i;
const SUBSET_TOKEN = /"[^"]*"|'[^']*'|<!--.*?(?:-->|$)|\]\s*>/gs;
const DECLARATION = /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
const REFERENCE = /&([\w.:-]+);/g;

/** The text without its DOCTYPE, and with the entities declared there written out. */
export function expandEntities(text: string): string {
  const doctype = DOCTYPE.exec(text);
  if (!doctype) return text;
  const start = doctype.index + doctype[0].length;
  const end = doctype[0].endsWith('[') ? subsetEnd(text, start) : start;
  const values = new Map<string, string | undefined>();
  for (const [, name, double, single] of text.slice(start, end).matchAll(DECLARATION))
    if (!values.has(name)) values.set(name, double ?? single);

  let added = 0;
  const expand = (source: string, depth: number): string =>
    source.replace(REFERENCE, (reference, name: string) => {
      if (!values.has(name)) return reference;
      const value = values.get(name);
      if (value === undefined)
        throw new Refusal(`it takes "${name}" from another file, and other files are never opened. ${SAVE_AGAIN}`);
      added += value.length + 1;
      if (added > MAX_ENTITY_CHARACTERS) throw pastLimit(MAX_ENTITY_CHARACTERS, 'characters from XML entities');
      if (depth === MAX_ENTITY_DEPTH) throw pastLimit(MAX_ENTITY_DEPTH, 'levels of XML entities');
      return expand(value, depth + 1);
    });
  // The line breaks stay, so that a message names the right line.
  const blank = text.slice(doctype.index, end).replace(/[^\n]+/g, '');
  return text.slice(0, doctype.index) + blank + expand(text.slice(end), 0);
}

function subsetEnd(text: string, start: number): number {
  for (const token of text.slice(start).matchAll(SUBSET_TOKEN))
    if (token[0].startsWith(']')) return start + token.index + token[0].length;
  return text.length;
}
