// Which legacy code pages make words of a text. A statistical detector alone has too little to go on in a short list.
import { decodeText } from './decode';

interface CodePage {
  label: string;
  /** For Latin scripts, each language's own letters. A word keeps to one language. */
  alphabets?: string[];
  /** For the others, a whole word. */
  word?: RegExp;
  /** The range of codes that holds the everyday Chinese characters. Nearly any two bytes make a rare one. */
  everyday?: [first: number, last: number];
}

const cased = (script: string): RegExp =>
  new RegExp(`^(?=\\p{sc=${script}}+$)(\\p{Lu}+\\p{Ll}*|\\p{Ll}+)(\\p{Lu}\\p{Ll}*)?$`, 'u');
const HAN = /^[\w\u4e00-\u9fff]+$/;

/** By WHATWG label, the commonest first. */
export const CODE_PAGES: Record<string, CodePage> = {
  'windows-1252': {
    label: 'Western European',
    alphabets: ['äöüß', 'àâçéèêëîïôœùûü', 'áéíñóúü', 'áàâãçéêíóôõú', 'àèéìòù', 'åäöé', 'åæøé'],
  },
  'windows-1250': {
    label: 'Central European',
    alphabets: ['äöüß', 'ąćęłńóśźż', 'áäčďéěíĺľňóôřšťúůýž', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'],
  },
  'windows-1254': { label: 'Turkish', alphabets: ['çğıöşü'] },
  'windows-1257': { label: 'Baltic', alphabets: ['ąčęėįšųūž', 'āčēģīķļņšūž', 'äöõüšž'] },
  'windows-1251': { label: 'Cyrillic', word: /^([А-ЯЁЄІЇҐ]+[а-яёєіїґ]*|[а-яёєіїґ]+)([А-Я][а-я]*)?$/ },
  'euc-kr': { label: 'Korean', word: /^[\w\p{sc=Hangul}]+$/u },
  gbk: { label: 'Simplified Chinese', word: HAN, everyday: [0xb0a1, 0xd7fe] },
  shift_jis: { label: 'Japanese', word: /^[\w\u3040-\u30ff\u4e00-\u9fff]+$/ },
  big5: { label: 'Traditional Chinese', word: HAN, everyday: [0xa440, 0xc6fe] },
  'windows-1253': { label: 'Greek', word: cased('Greek') },
  'windows-1255': { label: 'Hebrew', word: /^[א-ת]+$/ },
  'windows-1256': { label: 'Arabic', word: /^[ء-ي]+$/ },
  'windows-874': { label: 'Thai', word: /^[ก-ฮเ-ไ][ก-๎]*$/ },
  ibm866: { label: 'Cyrillic for DOS', word: cased('Cyrillic') },
  macintosh: { label: 'Western for old Macs', alphabets: ['äöüß', 'àâçéèêëîïôœùûü', 'áéíñóúü', 'åäöæøé'] },
};

const SAMPLE_BYTES = 65_536;
/** A page is ruled out when the detector gives another this many points more. */
const CLEAR_LEAD = 20;
/** Reading a few more words wrongly than the best page does leaves a page in the running for its headings. */
const FIT_TOLERANCE = 0.34;
const WORD_BREAK = /[^A-Za-z\u0080-\uffff]+|[\u00a0–—‘’“”„«»×·€№…\u3000-\u303f\uff01-\uff5e]/;
const SIGNS_AT_ENDS = /^[£§±µØø½¼¾](?![a-z])|[°²³®©™ºª½¼¾]$/g;

export interface PlausibleCodePage {
  name: string;
  /** Nothing in the letters speaks for another page over this one. */
  likely: boolean;
}

/** One page for each different reading, the likeliest first. `confidence` is a detector's, from 0 to 100. */
export function plausibleCodePages(bytes: Uint8Array, confidence: Map<string, number>): PlausibleCodePage[] {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 127) - SAMPLE_BYTES / 2);
  const readings = Object.entries(CODE_PAGES).map(([name, page]) => {
    const text = decodeText(bytes.subarray(start, start + SAMPLE_BYTES), () => name);
    return { name, text, latin: Boolean(page.alphabets), fit: fitOf(text, name), points: confidence.get(name) ?? 0 };
  });
  const bestFit = Math.max(...readings.map(({ fit }) => fit));
  // Other scripts hardly ever make Latin words, but an accented letter and the next often make a Chinese character.
  const latin = readings.some((reading) => reading.latin && reading.fit === bestFit);
  const running = readings.filter((reading) => reading.fit >= bestFit - FIT_TOLERANCE && (reading.latin || !latin));
  const mostPoints = Math.max(...running.filter(({ fit }) => fit === bestFit).map(({ points }) => points));
  return running
    .map((reading) => ({ ...reading, likely: reading.fit === bestFit && reading.points > mostPoints - CLEAR_LEAD }))
    .sort((a, b) => Number(b.likely) - Number(a.likely) || b.fit - a.fit || (latin ? 0 : b.points - a.points))
    .filter(({ text }, i, all) => all.findIndex((other) => other.text === text) === i)
    .map(({ name, likely }) => ({ name, likely }));
}

/** The share of the words with more than plain letters that could be words in this page's languages. */
function fitOf(text: string, name: string): number {
  const { alphabets, word: pattern, everyday } = CODE_PAGES[name];
  const common = everyday && charactersBetween(name, ...everyday);
  const isEveryday = (word: string): boolean => {
    const letters = [...word.replace(/\w/g, '')];
    return !common || 2 * letters.filter((letter) => common.has(letter)).length > letters.length;
  };
  const words = [...new Set(text.split(WORD_BREAK))].filter((word) => /[^\0-\x7f]/.test(word));
  const fits = words
    .map((word) => word.replace(SIGNS_AT_ENDS, ''))
    .filter(
      (word) =>
        /^[a-z]*$/i.test(word) || (alphabets ? isLatinWord(word, alphabets) : pattern?.test(word) && isEveryday(word)),
    );
  return words.length > 0 ? fits.length / words.length : 1;
}

/** Both bytes of a code keep within those of `first` and `last`. */
function charactersBetween(name: string, first: number, last: number): Set<string> {
  const bytes: number[] = [];
  for (let code = first; code <= last; code++)
    if ((code & 0xff) >= (first & 0xff) && (code & 0xff) <= (last & 0xff)) bytes.push(code >> 8, code & 0xff, 10);
  return new Set(new TextDecoder(name).decode(Uint8Array.from(bytes)));
}

function isLatinWord(word: string, alphabets: string[]): boolean {
  const letters = [...word.replaceAll('İ', 'ı').toLowerCase().replace(/[a-z]/g, '')];
  const shaped = (/[a-z]/i.test(word) || /^[àèé]$/.test(word)) && !/\p{Ll}(?![A-Z])\p{Lu}/u.test(word);
  return shaped && alphabets.some((alphabet) => letters.every((letter) => alphabet.includes(letter)));
}
