// What shops write into the names of files and folders, as in "Steel_3mm/side plate QTY_4.dxf" or "5mm 2x knife.dxf".
import { withoutDrawingEnding } from '../formats/file-kinds';
import { materialIn, metalOf } from '../formats/part-list/materials';
import { standingAlone, thicknessesIn, withoutSizes } from '../formats/part-list/thickness-words';
import { exactLength, type Message, say } from '../message';
import type { Demand } from './ordered-parts';

export interface NameFacts {
  quantity?: number;
  /** In millimetres. */
  thickness?: number;
  material?: string;
  /** Why one of them is left out, or may be wrong. */
  doubt?: string;
}

const COUNT = String.raw`0{0,2}([1-9]\d{0,4})`;
const PIECES = 'pcs?|pieces|off|ea|stk|stck|stück|stueck|stuks|szt|ks|pz|uds|db|adet|шт|件|个|個';

const QUANTITY = standingAlone(
  String.raw`(?:qty|quantity|qte|qté|anz|anzahl|menge|cant|кол-во|数量)[ _.=:-]*x?${COUNT}(?:x|${PIECES})?`,
  String.raw`${COUNT}[ _-]?(?:${PIECES})`,
  `${COUNT}(?:[x×х]|st)(?<!1st)`,
  `[x×х]${COUNT}`,
  `^${COUNT} [x×х]`,
  `[x×х] ${COUNT}$`,
  `q${COUNT}(?<!q(?:195|235|345|355))`,
);
/** In a folder's name, Q3 is a quarter of the year. */
const QUARTER = standingAlone('q[1-4]');
/** As in Steel3mm. */
const JOINED_THICKNESS = /(?<=\p{L}{3})(?=\d+(?:[.,]\d+)?mm)/giu;

function namesOutward(path: string): string[] {
  return withoutDrawingEnding(path.normalize())
    .replace(JOINED_THICKNESS, ' ')
    .split('/')
    .toReversed()
    .map((step, i) => (i > 0 ? step.replace(QUARTER, ' ') : step));
}

function quantitiesIn(text: string): number[] {
  return [...text.matchAll(QUANTITY)].map((match) => Number(match.slice(1).find(Boolean)));
}

function nearestValues(texts: string[], valuesIn: (text: string) => number[]): Set<number> {
  return new Set(texts.map(valuesIn).find((values) => values.length > 0));
}

/** Whether `factsInNames` would find one. It spares a command the slow compiling of the patterns for materials. */
export function namesGiveQuantity(path: string): boolean {
  return nearestValues(namesOutward(path).map(withoutSizes), quantitiesIn).size === 1;
}

/** The file's own name counts first, and then the nearest folder's. `path` has `/` between its folders. */
export function factsInNames(path: string): NameFacts {
  const steps = namesOutward(path);
  const texts = steps.map(withoutSizes);
  const facts = materialInNames(steps);
  const nearest = (what: string, valuesIn: (text: string) => number[]): number | undefined => {
    const [value, rival] = nearestValues(texts, valuesIn);
    if (rival === undefined) return value;
    facts.doubt = `its name gives more than one ${what}, so none is taken.`;
    return undefined;
  };
  facts.quantity = nearest('quantity', quantitiesIn);
  facts.thickness = nearest('thickness', (text) =>
    thicknessesIn(text, facts.material ?? '').map(({ mm, assumed }) => {
      if (assumed) facts.doubt = 'its name gives a gauge but no metal, so the gauges of steel are used.';
      return mm;
    }),
  );
  // A file's name cannot always hold a point, so 1_5mm may be 1.5 mm, or part 1 in 5 mm.
  const [split] = texts.flatMap((text) => /(?<![\p{L}\d])(?<!qty.)\d[_-][1-9]mm/iu.exec(text)?.[0] ?? []);
  if (split)
    return { ...facts, thickness: undefined, doubt: `"${split}" may hold a decimal, so no thickness is taken.` };
  return facts;
}

function materialInNames(steps: string[]): NameFacts {
  const named = steps.flatMap((step) => {
    const material = materialIn(step);
    // Two letters among other words, as in "Al Smith", are a material only beside a figure.
    return material && (material.length > 2 || material === step || /\d/.test(step)) ? { step, material } : [];
  });
  const [first, second] = named;
  const statesStock = first && thicknessesIn(first.step, '').length > 0;
  // "Steel/brass knob holder" may be of either.
  if (!second || statesStock || metalOf(first.material) === metalOf(second.material))
    return { material: first?.material };
  return {
    material: first.material,
    doubt: `its names give ${first.material} and ${second.material}, and the first is taken.`,
  };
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
