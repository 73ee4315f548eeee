// What the rows above the headings say of the whole list, such as "Material: S235" or "All sizes in inches".
import type { Line } from './grid';
import { matchHeading } from './headings/match-heading';
import { materialIn } from './materials';
import type { Meaning } from './meanings';
import type { Remarks } from './remarks';
import { thicknessesIn, withoutThicknesses } from './thickness-words';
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
    const own = factsIn(cells);
    Object.assign(facts, own);
    if (Object.keys(own).length > 0) noteFacts(row, own, remarks);
    else remarks.passOver(row, `${quoted(text)} stands outside the table.`);
    if (SEVERAL_SETS.test(text))
      remarks.doubt(row, `${quoted(text)} may ask for several sets. The quantities are taken as they stand.`);
  }
  return facts;
}

export function factsIn(cells: string[]): TitleFacts {
  const text = cells.filter(Boolean).join(', ');
  return { ...stockIn(text), ...unitIn(text), ...labelledFacts(cells) };
}

export function noteFacts(row: number, facts: TitleFacts, remarks: Remarks): void {
  const used = Object.entries(facts).map(([meaning, value]) => `${meaning} ${quoted(value)}`);
  remarks.note(row, `taken for the rows that state none: ${used.join(', ')}.`);
}

/** Of a text that names a material or a thickness and nothing else, such as "Mild steel, 3 mm". */
function stockIn(text: string): TitleFacts {
  const rest = withoutThicknesses(text).replace(/^[\s,;:/-]+|[\s,;:/-]+$/g, '');
  const material = materialIn(rest);
  const [thickness, rival] = thicknessesIn(text, rest);
  if (rival || thickness?.assumed || (material ?? '').length !== rest.length) return {};
  return { ...(material && { material }), ...(thickness && { thickness: `${thickness.mm} mm` }) };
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
