// A shape inside a hole is not always a part. It may be the hole of a countersink, the middle of a letter, or waste.
import { groupBy, sumOf } from '../../collections';
import { counted } from '../../counted';
import { boxCentre } from '../../geometry/box';
import { distance } from '../../geometry/point';
import { pointAt } from '../../geometry/span';
import { BoxIndex } from '../box-index';
import type { ImportWarning } from '../drawing';
import { createFix, type Fix, type ImportOptions } from '../options';
import { JOIN } from '../tolerance';
import { atPlaces, note, problem } from '../warning';
import type { Nested } from './hierarchy';

// Millimetres.
/** Countersinks and counterbores up to M16 or so. Rings up to `WIDEST_BORE` are asked about, but taken for parts. */
const USUAL_BORE = 32;
const WIDEST_BORE = 60;
/** A smaller island is taken for waste before the operator answers. */
const SMALL_ISLAND = 20;
/** The widest ratio of a countersink's diameter to its hole's. */
const BORE_RATIO = 3.5;
/** A letter has no more middles than this, and they take no more of it than `MIDDLES_SHARE`. */
const MOST_MIDDLES = 2;
const MIDDLES_SHARE = 0.6;
/** Waste between parts is taken for such when it is below this share of the largest part around it. */
const WASTE_SHARE = 0.25;

const INNER = createFix('The inner circles are the holes', { concentric: 'inner' });
const OUTER = createFix('The outer circles are the holes', { concentric: 'outer' });
const DISCS = createFix('The inner circles are parts', { concentric: 'parts' });
const WASTE = createFix('They are waste', { islands: 'waste' });
const PARTS = createFix('They are parts', { islands: 'parts' });

interface Guess<Answer> {
  item: Nested;
  answer: Answer;
}

/** Guesses, or takes the operator's answer, and keeps count for the questions. */
export class InnerShapes {
  private readonly bores: Guess<'inner' | 'outer' | 'parts'>[] = [];
  private readonly islands: Guess<'parts' | 'waste'>[] = [];

  constructor(private readonly options: ImportOptions) {}

  /** Which circle is the hole, if this one and the one inside it may be a countersink, counterbore or thread. */
  judgeBore(outer: Nested, cautious: boolean): 'inner' | 'outer' | 'parts' | null {
    const rings = concentricRings(outer);
    const [wide, narrow] = [outer.contour.size, rings[rings.length - 1].contour.size];
    if (rings.length < 2 || wide > WIDEST_BORE || wide > BORE_RATIO * narrow) return null;
    const answer = this.options.concentric ?? (wide <= USUAL_BORE && !cautious ? 'inner' : 'parts');
    this.bores.push({ item: outer, answer });
    return answer;
  }

  /** Whether a shape in a hole is waste. One with holes of its own, or one of a crowd, is a part beyond doubt. */
  isWasteInHole(island: Nested, hole: Nested, cautious: boolean): boolean {
    const { children } = hole;
    const small = island.contour.size <= SMALL_ISLAND;
    if (island.children.length > 0 || children.length > MOST_MIDDLES) return false;
    if (!small && sumOf(children, ({ contour }) => contour.area) > MIDDLES_SHARE * hole.contour.area) return false;
    return this.judgeIsland(island, small && !cautious);
  }

  /** The waste among outlines that share their edges: those enclosed by others, unlike any that is not. */
  wasteBetween(outlines: Nested[]): Set<Nested> {
    const index = new BoxIndex(outlines, ({ contour }) => contour.box);
    const around = (item: Nested): Nested[] => index.near(item.contour.box, JOIN).filter((other) => other !== item);
    const isEnclosed = (item: Nested): boolean => {
      const others = item.children.length === 0 ? around(item) : [];
      return item.contour.pieces.every((piece) =>
        others.some(({ contour }) => contour.side(pointAt(piece, 0.5), JOIN) === 'on'),
      );
    };
    const enclosed = new Set(outlines.filter(isEnclosed));
    const partAreas = new Set(
      outlines.filter((item) => !enclosed.has(item)).map(({ contour }) => Math.round(contour.area)),
    );
    const isWaste = (item: Nested): boolean => {
      const { area } = item.contour;
      const minor = around(item).some(({ contour }) => area < WASTE_SHARE * contour.area);
      return !partAreas.has(Math.round(area)) && this.judgeIsland(item, minor);
    };
    return new Set([...enclosed].filter(isWaste));
  }

  get warnings(): ImportWarning[] {
    return [...this.boreWarning(), ...this.islandWarning()];
  }

  private judgeIsland(item: Nested, likelyWaste: boolean): boolean {
    const answer = this.options.islands ?? (likelyWaste ? 'waste' : 'parts');
    this.islands.push({ item, answer });
    return answer === 'waste';
  }

  private boreWarning(): ImportWarning[] {
    const outcomes = {
      inner: 'with the inner circle as the hole and the outer as a mark',
      outer: 'with the outer circle as the hole',
      parts: 'with the inner circle as a part',
    };
    const subject = `Circles about one centre, as for a countersink or a thread, in ${counted(this.bores.length, 'place')}.`;
    return question('concentric', subject, this.bores, outcomes, this.options.concentric, [INNER, OUTER, DISCS]);
  }

  private islandWarning(): ImportWarning[] {
    const subject = `Inside a hole or enclosed between parts, as the middle of a letter is: ${counted(this.islands.length, 'shape')}.`;
    return question('island', subject, this.islands, { waste: 'as waste', parts: 'as parts' }, this.options.islands, [
      WASTE,
      PARTS,
    ]);
  }
}

function question<Answer extends string>(
  kind: 'concentric' | 'island',
  subject: string,
  guesses: Guess<Answer>[],
  outcomes: Record<Answer, string>,
  given: Answer | undefined,
  fixes: Fix[],
): ImportWarning[] {
  if (guesses.length === 0) return [];
  const groups = [...groupBy(guesses, ({ answer }) => answer)];
  const readings = groups.map(([answer, own]) => `${groups.length > 1 ? `${own.length} ` : ''}${outcomes[answer]}`);
  const offered = fixes.filter(({ options }) => !given || !Object.values(options).includes(given));
  const warning = (given ? note : problem)(kind, `${subject} Read ${readings.join(', and ')}.`, null, ...offered);
  return [
    atPlaces(
      warning,
      guesses.map(({ item }) => boxCentre(item.contour.box)),
    ),
  ];
}

/** From this one inwards, if it holds nothing but circles about its own centre. */
function concentricRings(outer: Nested): Nested[] {
  const rings = [outer];
  const centre = boxCentre(outer.contour.box);
  for (const { contour, children } of rings) {
    if (children.length > 1 || (children.length === 0 && rings.length === 1)) return [outer];
    if (!contour.isRound || distance(boxCentre(contour.box), centre) > 0.02 * outer.contour.size + JOIN) return [outer];
    rings.push(...children.filter(({ broken }) => !broken));
  }
  return rings;
}
