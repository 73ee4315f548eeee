// Advice for a file that is not what its name, or the place where it was given, promises.
import { drawingEnding, JOB_EXTENSION, MODEL_ENDING } from '../file-kinds';

type Wanted = 'drawing' | 'part-list';

interface Format {
  /** Of the file's first bytes, read as Latin-1. */
  signature: RegExp;
  what: string;
  /** The ending under which it is read, if it is a drawing. */
  ending?: string;
  advice: string | Record<Wanted, string>;
}

const HEAD_BYTES = 2048;
const SAVE_AS = {
  drawing: 'Open it in its own program and save it as DXF.',
  'part-list': 'Open it in its own program and save it as .xlsx or CSV.',
};
const FLAT_PATTERN = 'Export its flat pattern from the CAD program as DXF.';
const OLD_WORKBOOK = 'Save it as .xlsx or CSV to use it as a part list.';

const drawingFormat = (signature: RegExp, what: string, ending: string): Format => ({
  signature,
  what,
  ending,
  advice: `Give it a name that ends in ${ending}.`,
});

/** The first that matches holds. */
const FORMATS: Format[] = [
  drawingFormat(/^AC(10\d\d|[12]\.\d)/, 'a DWG drawing', '.dwg'),
  drawingFormat(/^AutoCAD Binary DXF|^(ï»¿)?(\s*999\s*\n[^\n]*\n)*\s*0\s*\n\s*SECTION\s/, 'a DXF drawing', '.dxf'),
  drawingFormat(/^(ï»¿)?\s*(?!<!doctype html|<html)(<.*)?<svg[\s>]/is, 'an SVG drawing', '.svg'),
  {
    signature: /^(ï»¿)?\s*\{\s*"format"\s*:\s*"nestwright/,
    what: 'a Nestwright job',
    advice: `Open it as a job, under a name that ends in ${JOB_EXTENSION}.`,
  },
  {
    signature: /^(ï»¿)?\s*\{\s*"/,
    what: 'a JSON file',
    advice: 'If it is a benchmark instance, give it to "nestwright nest" under a name that ends in .json.',
  },
  {
    signature: /^%PDF/,
    what: 'a PDF document',
    advice: {
      drawing: 'Ask for the drawing as DXF, DWG or SVG.',
      'part-list': 'Ask for the list as .xlsx or CSV.',
    },
  },
  { signature: /^%!PS/, what: 'a PostScript or Illustrator file', advice: 'Save it as SVG or DXF in its own program.' },
  { signature: /^PK.*opendocument\.spreadsheet/s, what: 'an OpenDocument spreadsheet', advice: OLD_WORKBOOK },
  { signature: /^PK.*word\//s, what: 'a Word document', advice: 'Copy its table into a spreadsheet, and add that.' },
  {
    signature: /^PK.*xl\//s,
    what: 'an Excel workbook',
    advice: 'Add it as a part list, saved under a name that ends in .xlsx.',
  },
  { signature: /^(PK[^ -~]{2}|Rar!|7z¼)/, what: 'an archive', advice: 'Unpack it, and add the files in it.' },
  {
    signature: /^ÐÏ.à/,
    what: 'an Office or CAD document',
    advice: {
      drawing: FLAT_PATTERN,
      'part-list': 'Save it as .xlsx or CSV, with no password.',
    },
  },
  {
    signature: /^(.PNG|GIF8|ÿØÿ)/s,
    what: 'a picture',
    advice: {
      drawing: 'Trace it in a drawing program, and save that as SVG or DXF.',
      'part-list': 'Type the list into a spreadsheet, and add that.',
    },
  },
  { signature: /^ISO-10303/, what: 'a STEP model', advice: FLAT_PATTERN },
  { signature: /^(ï»¿)?\s*<(!doctype|html|table|\?xml)/i, what: 'a web page or an XML file', advice: SAVE_AS },
];

/** Formats whose first bytes do not tell them apart. */
const NAMED_FORMATS: Format[] = [
  { signature: MODEL_ENDING, what: "a CAD program's model or drawing sheet", advice: FLAT_PATTERN },
  { signature: /\.(xlsb?|numbers)$/i, what: 'a spreadsheet in a form that is not read', advice: OLD_WORKBOOK },
  { signature: /\.(ai|cdr|eps)$/i, what: "a drawing program's own file", advice: 'Save it as SVG or DXF there.' },
  {
    signature: /\.(csv|tsv|xlsx)$/i,
    what: 'a part list',
    advice: 'Add it with the parts, or give it to "nestwright nest".',
  },
];

/** What the file really is and what to do, as a clause to follow its name. Undefined if it may be what is wanted. */
export function wrongKind(name: string, bytes: Uint8Array, wanted: Wanted): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));
  const ending = wanted === 'drawing' ? drawingEnding(name) || '.dxf' : undefined;
  const byContent = FORMATS.find(({ signature }) => signature.test(head));
  // An SVG file's root may come after any length of comments.
  if (ending && (byContent?.ending === ending || (ending === '.svg' && byContent?.advice === SAVE_AS)))
    return undefined;
  const format = (ending && NAMED_FORMATS.find(({ signature }) => signature.test(name))) || byContent;
  if (!format) return undefined;
  const expected = ending
    ? `${ending === '.svg' ? 'an' : 'a'} ${ending.slice(1).toUpperCase()} drawing`
    : 'a part list';
  const advice = typeof format.advice === 'string' ? format.advice : format.advice[wanted];
  // A name such as order.xls promised no drawing.
  return `this is ${format.what}${format === byContent ? `, not ${expected}` : ''}. ${advice}`;
}
