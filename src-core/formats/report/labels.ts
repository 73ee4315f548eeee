// Labels to stick on parts, in the order in which the table is unloaded.
import type { PageSetup } from '../../bridge';
import { inBatches, sumOf } from '../../collections';
import { counted } from '../../counted';
import { InputError } from '../../input-error';
import type { Point } from '../../geometry/point';
import { MM_PER_UNIT } from '../../units';
import type { ChecklistItem, SheetPage } from './sheet-page';

export const LABELS_FOR = ['piece', 'part'] as const;

export type LabelsFor = (typeof LABELS_FOR)[number];

/** In points, on a portrait page. */
export interface LabelStock {
  name: string;
  columns: number;
  rows: number;
  width: number;
  height: number;
  left: number;
  top: number;
  /** From one column to the next. Rows touch. */
  pitch: number;
  nameSize: number;
  lineSize: number;
}

const INCH = 72;
const MM = INCH / MM_PER_UNIT.in;

export const LABEL_STOCK: Record<PageSetup['paper'], LabelStock> = {
  A4: {
    name: '21 to a page, 63.5 × 38.1 mm (L7160)',
    columns: 3,
    rows: 7,
    width: 63.5 * MM,
    height: 38.1 * MM,
    left: 7.25 * MM,
    top: 15.15 * MM,
    pitch: 66 * MM,
    nameSize: 11,
    lineSize: 8.5,
  },
  Letter: {
    name: '30 to a page, 2⅝ × 1 in (5160)',
    columns: 3,
    rows: 10,
    width: 2.625 * INCH,
    height: INCH,
    left: 0.1875 * INCH,
    top: 0.5 * INCH,
    pitch: 2.75 * INCH,
    nameSize: 8.5,
    lineSize: 7,
  },
};

/** Points. Printers feed a little off true. */
export const LABEL_PADDING = 6;
export const LABEL_PICTURE = 38;

const MOST_LABELS = 5000;
// In characters. The name and the order may take two lines each.
const LONGEST_NAME = 40;
const LONGEST_LINE = 28;

export interface Label extends Point {
  item: ChecklistItem;
  name: string;
  lines: string[];
}

/** What the labels of a part say, apart from their count. */
export function labelTexts(item: ChecklistItem, sheet: SheetPage, jobName: string): Pick<Label, 'name' | 'lines'> {
  const [name, order] = [item.name, item.order].map((text) => shortened(text, LONGEST_NAME));
  const rest = [sheet.material || item.size, `Job: ${jobName}`].map((text) => shortened(text, LONGEST_LINE));
  return { name, lines: [order, ...rest].filter(Boolean) };
}

/** Page by page, each label with its place. */
export function labelPages(sheets: SheetPage[], jobName: string, each: LabelsFor, stock: LabelStock): Label[][] {
  const labelCount = ({ total }: ChecklistItem): number => (each === 'piece' ? total : Math.min(1, total));
  const needed = sumOf(sheets, ({ checklist }) => sumOf(checklist, labelCount));
  if (needed > MOST_LABELS) {
    const remedy = each === 'piece' ? 'one label for each part instead of each piece, or for ' : 'labels for ';
    throw new InputError(`That makes ${needed} labels, and ${MOST_LABELS} is the most. Print ${remedy}fewer sheets.`);
  }
  const labels = sheets.flatMap((sheet) =>
    sheet.checklist.flatMap((item) => {
      const { name, lines } = labelTexts(item, sheet, jobName);
      return Array.from({ length: labelCount(item) }, (_, i) => {
        const count = each === 'piece' ? `piece ${i + 1} of ${item.total}` : counted(item.total, 'piece');
        return { item, name, lines: [...lines, `Sheet ${sheet.number}, ${count}`] };
      });
    }),
  );
  const { columns, rows, left, top, pitch, height } = stock;
  return inBatches(labels, columns * rows).map((page) =>
    page.map((label, i) => ({ ...label, x: left + (i % columns) * pitch, y: top + Math.floor(i / columns) * height })),
  );
}

/** The middle goes, since names often differ only at the end. */
function shortened(text: string, longest: number): string {
  const characters = [...text];
  if (characters.length <= longest) return text;
  return [...characters.slice(0, longest >> 1), '…', ...characters.slice(1 - (longest >> 1))].join('');
}
