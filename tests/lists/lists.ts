import { strToU8, zipSync } from 'fflate';
import type { ListChoices } from '../../src-core/formats/part-list/choices';
import { loadPartLists } from '../../src-core/formats/part-list/load-part-lists';
import type { PartList } from '../../src-core/formats/part-list/part-list';
import type { Unit } from '../../src-core/units';

export const loadAll = (file, choices: ListChoices = {}, unit: Unit = 'mm') =>
  loadPartLists('list', Buffer.from(file), unit, choices);

export const load = async (file, choices?: ListChoices, unit?: Unit) => (await loadAll(file, choices, unit))[0];

/** Each row as "2 x BRK-1, Steel, 3", with a rectangle as 100x50. */
export const orders = ({ rows }: PartList) =>
  rows.map(({ quantity, source, settings: { material, thickness } }) => {
    const what = source.kind === 'file' ? source.file : Object.values(source).slice(1).join('x');
    return [`${quantity} x ${what}`, material, thickness].filter(Boolean).join(', ');
  });

export const questions = ({ problems, doubts }: PartList) => [...problems, ...doubts.map(({ message }) => message)];

/** The bytes of a text in a legacy code page, found by decoding every byte and every pair. */
export function encoded(text: string, codePage: string) {
  const decoder = new TextDecoder(codePage);
  const codes = new Map<string, number[]>();
  for (let first = 255; first >= 0; first--) {
    const alone = decoder.decode(Uint8Array.of(first));
    codes.set(alone, [first]);
    if (alone !== '\uFFFD') continue;
    for (let second = 64; second < 255; second++)
      codes.set(decoder.decode(Uint8Array.of(first, second)), [first, second]);
  }
  return Buffer.from([...text].flatMap((letter) => (letter < '\x80' ? [letter.charCodeAt(0)] : codes.get(letter)!)));
}

interface Sheet {
  rows: unknown[][];
  hidden?: boolean;
  hiddenRows?: number[];
  merged?: string[];
}

function cellXml(value, at: string) {
  if (value === null) return '';
  if (value instanceof Date) return `<c r="${at}" s="1"><v>${value.getTime() / 86_400_000 + 25_569}</v></c>`;
  if (typeof value === 'number') return `<c r="${at}"><v>${value}</v></c>`;
  if (/^#[A-Z/]+!?$/.test(value)) return `<c r="${at}" t="e"><v>${value}</v></c>`;
  return `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

function sheetXml({ rows, hiddenRows = [], merged = [] }: Sheet) {
  const lines = rows.map((cells, i) => {
    const content = cells.map((value, column) => cellXml(value, String.fromCharCode(65 + column) + (i + 1)));
    return `<row r="${i + 1}"${hiddenRows.includes(i + 1) ? ' hidden="1"' : ''}>${content.join('')}</row>`;
  });
  const merges = merged.map((range) => `<mergeCell ref="${range}"/>`).join('');
  return `<worksheet><sheetData>${lines.join('')}</sheetData><mergeCells>${merges}</mergeCells></worksheet>`;
}

export function workbook(sheets: Record<string, Sheet>) {
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const entries = Object.entries(sheets);
  const tabs = entries.map(
    ([name, { hidden }], i) =>
      `<sheet name="${name}" sheetId="${i + 1}" r:id="s${i}"${hidden ? ' state="hidden"' : ''}/>`,
  );
  const links = entries.map(
    (_, i) => `<Relationship Id="s${i}" Type="${type}/worksheet" Target="worksheets/${i}.xml"/>`,
  );
  const styles = `<Relationship Id="styles" Type="${type}/styles" Target="styles.xml"/>`;
  const files = {
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}${styles}</Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    ...Object.fromEntries(entries.map(([, sheet], i) => [`xl/worksheets/${i}.xml`, sheetXml(sheet)])),
  };
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)]))));
}
