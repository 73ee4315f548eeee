// What the rows above the headings say of the whole list, such as "Material: S235" or "All sizes in inches".
import type { Line } from './grid';
import { matchHeading } from './headings/match-heading';
import type { Meaning } from './meanings';
import type { Remarks } from './remarks';
import { quoted, unitWord } from './words';

/** The text that stands for a missing column, by its meaning. */
export type TitleFacts = Partial<Record<Meaning, string>>;

const FOR_EVERY_ROW: Meaning[] = ['material', 'thickness', 'gauge', 'unit', 'order', 'customer', 'due'];
const SEVERAL_SETS =
  /\b(qty|quantity|sets?|kits?|menge|anzahl|sätze)\b[\s:=,x×]*([2-9]|[1-9]\d+)\b|\b([2-9]|[1-9]\d+) ?(x|sets|kits|off|sätze)(?![\p{L}\d]| ?\d)/iu;

/** "Material: S235", or "Order 4711". */
const LABELLED = /^([^:：]*)[:：](.*)$|^(\D+) #?(\d[\w/-]*)$/;

export function readTitle(title: Line[], remarks: Remarks): TitleFacts {
  const facts: TitleFacts = {};
  for (const { row, cells } of title) {
    const text = cells.filter(Boolean).join(', ');
    const own = { ...unitIn(text), ...labelledFacts(cells) };
    Object.assign(facts, own);
    const used = Object.entries(own).map(([meaning, value]) => `${meaning} ${quoted(value)}`);
    if (used.length > 0) remarks.note(row, `taken for every row that states none: ${used.join(', ')}.`);
    else remarks.passOver(row, `${quoted(text)} stands above the headings.`);
    if (SEVERAL_SETS.test(text))
      remarks.doubt(row, `${quoted(text)} may ask for several sets. The quantities are taken as they stand.`);
  }
  return facts;
}

function unitIn(text: string): TitleFacts {
  const unit = unitWord(/(?:\b(?:in|en)\s+|[([])(\p{L}{2,})[.)\]]*(?:,|$)/iu.exec(text)?.[1] ?? '');
  return unit ? { unit } : {};
}

/** A label and its value are one cell or two. */
function labelledFacts(cells: string[]): TitleFacts {
  const pieces = cells.flatMap((cell) => LABELLED.exec(cell)?.slice(1) ?? cell).map((piece = '') => piece.trim());
  const filled = pieces.filter(Boolean);
  const facts: TitleFacts = {};
  for (let i = 0; i + 1 < filled.length; i++) {
    const match = matchHeading(filled[i]);
    const meaning = FOR_EVERY_ROW.find((wanted) => match?.sure && match.sense === wanted);
    if (!meaning || matchHeading(filled[i + 1])?.sure) continue;
    const value = filled[++i];
    facts[meaning] = match?.unit ? `${value} ${match.unit}` : value;
  }
  return facts;
}
