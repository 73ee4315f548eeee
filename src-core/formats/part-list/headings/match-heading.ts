import { PIECES, plainWord, unitWord } from '../words';
import { EASTERN } from './eastern';
import { ENGLISH, OVERRIDING, QUALIFIERS } from './english';
import type { Sense } from './vocabulary';
import { WESTERN } from './western';

export interface HeadingMatch {
  sense: Sense;
  /** Among headings of one sense, the lowest is the plainest. */
  rank: number;
  /** False when only a part of the heading is known. */
  sure: boolean;
  /** Of the heading's language. */
  codePage?: string;
  /** Given in the heading, as in "Length (mm)". */
  unit?: string;
}

const LONGEST_HEADING = 80;
/** Shorter words turn up inside others by chance. */
const SHORTEST_STEM = 5;
/** A wrong guess at any other sense would cost rows and gain little. */
const WORTH_GUESSING: Sense[] = ['quantity', 'thickness', 'gauge', 'length', 'width', 'material', 'file', 'due'];
const OTHER_UNITS = /^(deg|degrees|°|kg|кг|g|lbs?|m[2²]|mm[2²]|eur|usd|gbp|[€$£%])$/i;
/** A size of the flat part is preferred to any other. */
const FLAT = /flat|blank|bounding|bbox|unfolded|developed/i;
const PER_PIECE = new RegExp(`^\\s*(${PIECES})\\.?$`, 'iu');

const keyOf = (heading: string): string => plainWord(heading) || heading.trim();
const wordSet = (words: string): Set<string> => new Set(words.split(/\s+/));
const [qualifiers, overriding] = [wordSet(QUALIFIERS), wordSet(OVERRIDING)];
let known: Map<string, HeadingMatch> | undefined;

/** Built on first use, since most runs read no list. */
function knownHeadings(): Map<string, HeadingMatch> {
  if (known) return known;
  known = new Map();
  for (const { codePage, headings } of [ENGLISH, ...WESTERN, ...EASTERN])
    for (const [sense, list] of Object.entries(headings) as [Sense, string][])
      for (const [rank, key] of list.split(',').map(keyOf).entries())
        if (!known.has(key)) known.set(key, { sense, rank, sure: true, codePage });
  return known;
}

export function matchHeading(heading: string): HeadingMatch | undefined {
  const whole = heading.slice(0, LONGEST_HEADING);
  const { name, unit } = withoutUnit(whole);
  const match = knownHeadings().get(keyOf(name)) ?? knownHeadings().get(keyOf(whole)) ?? matchByWords(name);
  return match && { ...match, unit };
}

/** As in "Length (mm)", "length_mm", "LengthMm", "Length in inches" or "Длина, см". */
function withoutUnit(heading: string): { name: string; unit?: string } {
  const spaced = heading.normalize('NFKC').replace(/(?<=\p{Ll})(?=M[Mm]$|Cm$|In(ch(es)?)?$|["'′″]$)/u, ' ');
  const [, name, word = ''] =
    /^(.+?)(?:\s(?:in|en|w|v|в))?[\s_([/,-]+([\p{L}\d]+|["'°€$£%]|′′)[\s.)\]*:]*$/isu.exec(spaced) ??
    /^(.*)[([](.{1,12}?)[)\]]/s.exec(spaced) ??
    [];
  const unit = unitWord(word.replace('′′', '"'));
  return { name: unit || OTHER_UNITS.test(word) ? name : heading, unit };
}

function matchByWords(name: string): HeadingMatch | undefined {
  const headings = knownHeadings();
  const wordsOf = (text: string): string[] =>
    text
      .split(/[^\p{L}\p{M}\d]+|(?<=\p{Ll})(?=\p{Lu})/u)
      .map(plainWord)
      .filter((word) => word && !qualifiers.has(word));
  const words = wordsOf(name);
  const ruling = words.find((word) => overriding.has(word));
  if (ruling) return headings.get(ruling);
  const qualified = headings.get(words.join(''));
  if (qualified) return FLAT.test(name) ? { ...qualified, rank: -1 } : qualified;

  // SolidWorks puts the configuration in front, as in "Default/QTY.", and Odoo puts "Order Lines/".
  const [, owner, last] = /^(.+)\/([^/]+)$/.exec(name) ?? [];
  const field = last ? matchHeading(last) : undefined;
  if (field && (/lines?$/i.test(owner) || (field.sense === 'quantity' && !PER_PIECE.test(last)))) return field;

  // The same said twice, as in "Menge / Qty" or "数量 Quantity".
  for (const pieces of [name.split(/[/|()[\]]/).map((piece) => wordsOf(piece).join('')), words]) {
    const matches = pieces.filter(Boolean).map((piece) => headings.get(piece));
    if (matches.length > 0 && matches.every((match) => match && match.sense === matches[0]?.sense)) return matches[0];
  }
  const guess = guessFrom(words);
  return guess && { ...guess, sure: false };
}

function guessFrom(words: string[]): HeadingMatch | undefined {
  const headings = knownHeadings();
  const matches = words.filter((word) => word.length > 1).map((word) => headings.get(word));
  const joined = words.join('');
  if (!matches.some(Boolean))
    for (const [key, match] of headings)
      if ((key.length >= SHORTEST_STEM || /^\p{sc=Han}{2}/u.test(key)) && joined.includes(key)) matches.push(match);
  const sense = WORTH_GUESSING.find((wanted) => matches.some((match) => match?.sense === wanted));
  return sense && matches.find((match) => match?.sense === sense);
}
