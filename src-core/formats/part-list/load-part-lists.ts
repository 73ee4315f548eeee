import { InputError } from '../../input-error';
import type { Unit } from '../../units';
import { isUnicode } from '../text/decode';
import { wrongKind } from '../text/wrong-kind';
import type { ListChoices } from './choices';
import { isBlank, MAX_LIST_BYTES } from './grid';
import type { PartList } from './part-list';
import { listInGrid, NO_HEADINGS, NO_ROWS, readPartList } from './read-part-list';

/**
 * The list in a CSV file, or those on a workbook's sheets: at least one. The libraries for workbooks and code pages are
 * loaded only for a file that needs them. Throws `InputError` if the file holds no list.
 */
export async function loadPartLists(
  name: string,
  bytes: Uint8Array,
  unit: Unit,
  choices: ListChoices = {},
): Promise<PartList[]> {
  if (bytes.length > MAX_LIST_BYTES)
    throw new InputError(`${name}: the list is larger than the limit of ${MAX_LIST_BYTES / 2 ** 20} MB. Split it.`);
  if (String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\x03\x04') return workbookLists(name, bytes, unit, choices);
  const detector = isUnicode(bytes) || choices.codePage ? undefined : await import('../text/detect-code-page');
  return [readPartList(name, bytes, unit, choices, detector?.codePageConfidence(bytes))];
}

async function workbookLists(name: string, bytes: Uint8Array, unit: Unit, choices: ListChoices): Promise<PartList[]> {
  const sheets = await (await import('./workbook')).readWorkbook(name, bytes);
  if (!sheets) throw new InputError(`${name}: ${wrongKind(name, bytes, 'part-list')}`);
  const filled = sheets.filter(({ lines }) => !lines.every(isBlank));
  const read = (these: ListChoices): PartList[] =>
    filled
      .filter(({ hidden }) => !hidden)
      .flatMap((grid) => listInGrid(filled.length > 1 ? `${name} (${grid.sheet})` : name, grid, unit, these) ?? [])
      .filter(({ lines }) => lines.length > 0);
  // Choices must not make a list of a sheet of notes while another sheet has headings that are known.
  const known = new Set(read({}).map(({ sheet }) => sheet));
  const lists = read(choices).filter(({ sheet }) => known.size === 0 || known.has(sheet));
  if (lists.length === 0) {
    const headed = filled.some((grid) => listInGrid(name, grid, unit, {})?.lines.length === 0);
    throw new InputError(`${name}: ${headed ? NO_ROWS : NO_HEADINGS}`);
  }
  for (const { sheet, hidden } of filled)
    if (!lists.some((list) => list.sheet === sheet))
      lists[0].notes.push(
        `${name}: the sheet "${sheet}" is not read: it ${hidden ? 'is hidden' : 'has no known headings'}.`,
      );
  return lists;
}
