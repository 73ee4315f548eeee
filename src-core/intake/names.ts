// What shops write into the names of files and folders, as in "Steel_3mm/side plate QTY_4.dxf" or "5mm 2x knife.dxf".
import { withoutDrawingEnding } from '../formats/file-kinds';
import { gaugeThickness, parseGauge } from '../formats/part-list/gauges';
import { materialIn } from '../formats/part-list/materials';
import { exactLength, type Message, say } from '../message';
import { MM_PER_UNIT } from '../units';
import type { Demand } from './ordered-parts';

export interface NameFacts {
  quantity?: number;
  /** In millimetres. */
  thickness?: number;
  material?: string;
  /** Why one of them is left out, or may be wrong. */
  doubt?: string;
}

/** A longer length in a name is a size, not a thickness. */
const THICKEST = 50;
const THICKEST_IN_INCHES = 2;

const words = (...patterns: string[]): RegExp =>
  new RegExp(String.raw`(?<![\p{L}\d]|\d[.,])(?:${patterns.join('|')})(?![\p{L}\d]|[.,]\d)`, 'giu');
const NUMBER = String.raw`\d+(?:[.,p]\d+)?|\.\d+`;
const COUNT = String.raw`([1-9]\d{0,4})`;
const PIECES = 'pcs?|pieces|off|ea|stk|stck|stück|stueck|stuks|szt|ks|pz|uds|db|adet|шт|件|个|個';

/** A size such as 100x50 or 20 x 40 mm, or a thread such as M8 x 20, holds no quantity. */
const SIZE = new RegExp(String.raw`(?:${NUMBER})(?:mm)?(?:(?:[x×х*]|( |_)[x×х*]\1)(?:${NUMBER})(?: ?mm)?)+`, 'giu');
const QUANTITY = words(
  String.raw`(?:qty|quantity|qte|qté|anz|anzahl|menge|cant|кол-во|数量)[ _.=:-]*x?${COUNT}(?:x|${PIECES})?`,
  String.raw`${COUNT}[ _-]?(?:${PIECES})`,
  `${COUNT}[x×х]`,
  `[x×х]${COUNT}`,
  `q${COUNT}(?<!q(?:195|235|345|355))`,
);
const NOT_A_THICKNESS = String.raw`(?<!(?:[øØ⌀]|(?<!\p{L})(?:d|r|l|dia|diameter|od|id|hole|holes|bore|slot|radius))[ _=-]?)`;
const THICKNESS = words(
  String.raw`${NOT_A_THICKNESS}(?:t|s|th|thk)?(?<mm>${NUMBER}) ?(?:mm|мм)(?![ _-](?:holes?|bore|dia|slot|radius|long|wide)(?!\p{L}))`,
  String.raw`(?:t|thk|s=|pl)[ =]?(?<bare>\d\d?(?:[.,]\d+)?)(?! ?(?:mm|in))`,
  String.raw`(?<above>\d\d?)[-_](?<below>2|4|8|16|32) ?(?:in|inch|")`,
  String.raw`${NOT_A_THICKNESS}(?<inches>${NUMBER}) ?(?:in|inch|")`,
  String.raw`(?<gauge>\d\d?[ _-]?(?:ga|gauge|swg))`,
);

/** The file's own name counts first, and then the nearest folder's. `path` has `/` between its folders. */
export function factsInNames(path: string): NameFacts {
  const steps = withoutDrawingEnding(path.normalize()).split('/').toReversed();
  const texts = steps.map((step) => step.replace(SIZE, thicknessInSize));
  const facts: NameFacts = { material: steps.map(materialIn).find(Boolean) };
  const nearest = (what: string, valuesIn: (text: string) => number[]): number | undefined => {
    const [value, rival] = new Set(texts.map(valuesIn).find((values) => values.length > 0));
    if (rival === undefined) return value;
    facts.doubt = `its name gives more than one ${what}, so none is taken.`;
    return undefined;
  };
  facts.quantity = nearest('quantity', (text) =>
    [...text.matchAll(QUANTITY)].map((match) => Number(match.slice(1).find(Boolean))),
  );
  facts.thickness = nearest('thickness', (text) =>
    [...text.matchAll(THICKNESS)].flatMap(({ groups }) => thicknessOf(groups ?? {}, facts) ?? []),
  );
  // A file's name cannot always hold a point, so 1_5mm may be 1.5 mm, or part 1 in 5 mm.
  const [split] = texts.flatMap((text) => /(?<![\p{L}\d])(?<!qty.)\d[_-][1-9]mm/iu.exec(text)?.[0] ?? []);
  if (split)
    return { ...facts, thickness: undefined, doubt: `"${split}" may hold a decimal, so no thickness is taken.` };
  return facts;
}

/** The least of three sides is the thickness. */
function thicknessInSize(size: string): string {
  const sides = size.match(/[\d.,]+/g)?.map((side) => Number(side.replace(',', '.'))) ?? [];
  return sides.length === 3 && /mm$/i.test(size) ? ` ${Math.min(...sides)}mm ` : ' ';
}

function thicknessOf(groups: Record<string, string | undefined>, facts: NameFacts): number | undefined {
  const { mm, bare, above, below, inches, gauge } = groups;
  const amount = (text = ''): number => Number(text.replace(/[,p]/i, '.'));
  const parsed = gauge && parseGauge(gauge.replace('_', ' '));
  if (parsed) {
    const found = gaugeThickness(parsed, facts.material ?? '');
    if (found?.assumed) facts.doubt = 'its name gives a gauge but no metal, so the gauges of steel are used.';
    return found?.mm;
  }
  if (mm ?? bare) return amount(mm ?? bare) <= THICKEST ? amount(mm ?? bare) || undefined : undefined;
  const value = inches ? amount(inches) : amount(above) / amount(below);
  return value > 0 && value < THICKEST_IN_INCHES ? Number((value * MM_PER_UNIT.in).toFixed(4)) : undefined;
}

/** Empty when the names say nothing. */
export function factsText({ quantity, material, thickness }: NameFacts): Message {
  const facts = [quantity && `quantity ${quantity}`, material, thickness && say`${exactLength(thickness)} thick`];
  return facts.reduce<Message>((text, fact) => (fact ? (text ? say`${text}, ${fact}` : fact) : text), '');
}

/** What a part list states comes first. Its quantity does too, if `counted`. */
export function withNameFacts(
  demand: Demand,
  { quantity = 1, material, thickness }: NameFacts,
  counted: boolean,
): Demand {
  const settings = { ...(material && { material }), ...(thickness && { thickness }), ...demand.settings };
  return { ...demand, settings, quantity: counted ? demand.quantity : demand.quantity * quantity };
}
