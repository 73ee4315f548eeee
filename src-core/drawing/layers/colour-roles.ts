// Where one cut layer holds several colours, the colour often means the operation.
import { groupBy, highest } from '../../collections';
import { boxCentre, boxHeight, boxWidth, mergeBoxes } from '../../geometry/box';
import { pathBox } from '../../geometry/path';
import type { Stroke } from '../../job/part';
import { colourDistance, colourHex, colourName, colourRgb } from '../colours';
import type { DrawnColour, ImportWarning } from '../drawing';
import { createFix, type Fix, type ImportOptions, type LayerRole } from '../options';
import { findOutlines } from '../outlines/find-outlines';
import { type Nested, nestContours } from '../parts/hierarchy';
import type { Curve } from '../sketch';
import { listNames, note, problem } from '../warning';
import type { Layer } from './layer-roles';

interface Pen extends DrawnColour {
  curves: Curve[];
  filled: boolean;
  chosen: 'now' | 'before' | null;
}

export interface ColourRoles {
  colours: DrawnColour[];
  /** Of the curves on cut layers that are not cut. */
  roles: Map<Curve, LayerRole>;
  warnings: ImportWarning[];
}

/** A distance in RGB that the eye does not notice. */
const SAME_COLOUR = 20;
/** A drawing of more colours is a picture, and its colours are no operations. */
const MOST_COLOURS = 24;
/** Another part could be nested in a shape that takes this share of its part. */
const LARGE_SHARE = 0.05;
const FILL = '-fill';

export function assignColourRoles(layers: Layer[], options: ImportOptions): ColourRoles {
  const cut = layers
    .filter(({ role }) => role === 'cut')
    .map(({ curves }) => ({ curves: curves.filter(({ annotation }) => !annotation) }));
  const mixed = cut.filter(({ curves }) => curves.some((curve) => !drawnAlike(curve, curves[0])));
  const pens = pensOf(mixed.flatMap(({ curves }) => curves));
  if (pens.length < 2) return { colours: [], roles: new Map(), warnings: [] };
  if (pens.length > MOST_COLOURS) {
    const message = `The drawing has more than ${MOST_COLOURS} colours, and all are cut. Check for shapes that are only pictures.`;
    return { colours: [], roles: new Map(), warnings: [problem('colour', message)] };
  }

  const widest = highest(pens, ({ curves }) => {
    const box = mergeBoxes(curves.map(({ stroke }) => pathBox(stroke)));
    return boxWidth(box) * boxHeight(box);
  });
  for (const pen of pens) {
    const now = roleIn(options.colourRoles, pen);
    const usual = roleIn(options.usualColourRoles, pen);
    const before = pen === widest && usual !== 'cut' && mixed.length === cut.length ? undefined : usual;
    pen.role = now ?? before ?? 'cut';
    pen.chosen = now ? 'now' : before ? 'before' : null;
  }
  const plain = cut.filter((layer) => !mixed.includes(layer)).flatMap(({ curves }) => curves);
  const marksByLayer = layers.some(({ role, curves }) => role === 'mark' && curves.length > 0);
  const warnings = pens.every(({ chosen }) => chosen) ? [] : guessRoles(pens, widest, plain, marksByLayer, options);
  const remembered = pens.filter(({ chosen }) => chosen === 'before');
  if (remembered.length > 0) warnings.push(note('colour', `As you chose before, ${rolesText(remembered)}.`));
  return {
    colours: pens.map(({ key, rgb, name, role, doubtful, entities }) => ({ key, rgb, name, role, doubtful, entities })),
    roles: new Map(pens.flatMap(({ curves, role }) => (role === 'cut' ? [] : curves.map((curve) => [curve, role])))),
    warnings,
  };
}

function drawnAlike(a: Curve, b: Curve): boolean {
  return colourRgb(a.stroke) === colourRgb(b.stroke) && !a.filled === !b.filled;
}

function isPen(pen: Pen, rgb: number, filled: boolean): boolean {
  return pen.filled === filled && colourDistance(pen.rgb, rgb) <= SAME_COLOUR;
}

/** Stops at one more than the most. */
function pensOf(curves: Curve[]): Pen[] {
  const pens: Pen[] = [];
  for (const curve of curves) {
    const [rgb, filled] = [colourRgb(curve.stroke), curve.filled ?? false];
    let pen = pens.find((known) => isPen(known, rgb, filled));
    if (!pen) {
      const [key, name] = [colourHex(rgb) + (filled ? FILL : ''), (filled ? 'filled ' : '') + colourName(rgb)];
      pen = { key, rgb, name, filled, role: 'cut', doubtful: false, chosen: null, entities: 0, curves: [] };
      if (pens.push(pen) > MOST_COLOURS) break;
    }
    pen.entities = pen.curves.push(curve);
  }
  return pens;
}

function roleIn(roles: Record<string, LayerRole> = {}, pen: Pen): LayerRole | undefined {
  const means = (key: string): boolean =>
    key.startsWith('#') && isPen(pen, parseInt(key.slice(1, 7), 16), key.endsWith(FILL));
  const entries = Object.entries(roles);
  const entry =
    entries.findLast(([key]) => key === pen.key) ?? entries.findLast(([key]) => means(key) || key === pen.name);
  return entry?.[1];
}

/** Doubts each colour that draws closed shapes on a part of another colour, and sets its role if the signs are clear. */
function guessRoles(
  pens: Pen[],
  widest: Pen,
  plain: Curve[],
  marksByLayer: boolean,
  options: ImportOptions,
): ImportWarning[] {
  if (pens.every(({ filled }) => filled) && plain.length === 0) return [];
  // A traced contour keeps only its style, so the pen's number goes in place of the colour's.
  const numbered = (curves: Curve[], color: number): Stroke[] => curves.map(({ stroke }) => ({ ...stroke, color }));
  const strokes = pens.flatMap(({ curves, role }, i) => (role === 'cut' ? numbered(curves, i) : []));
  const { contours, broken } = findOutlines(strokes.concat(numbered(plain, -1)), options);
  const nested = nestContours(
    contours,
    broken.filter(({ nearlyClosed }) => nearlyClosed),
  );
  const penOf = ({ contour }: Nested): Pen | undefined => pens[contour.stroke.color];
  const hostOf = ({ parent, crosses }: Nested): Nested | undefined => parent ?? crosses[0]?.other;
  const byLayer = groupBy(nested, ({ contour }) => contour.stroke.layer);
  const onMixedLayers = [...byLayer.values()].filter((own) => own.some((item) => penOf(item) !== penOf(own[0]))).flat();
  const guests = onMixedLayers.filter((item) => {
    const host = hostOf(item);
    return host && host.depth % 2 === 0 && penOf(host) !== penOf(item) && !item.broken;
  });

  const likelyMarks: Pen[] = [];
  for (const [pen, own] of groupBy(guests, penOf)) {
    if (!pen || pen.chosen || (marksByLayer && own.every(({ contour }) => contour.isRound))) continue;
    pen.doubtful = true;
    if (pen === widest || pen.name === 'red') continue;
    const hosts = [...new Set(own.flatMap((item) => hostOf(item) ?? []))];
    const hasOwnHoles = hosts.some((host) => host.children.some((child) => penOf(child) === penOf(host)));
    const unlikeHoles = own.some(
      (item) =>
        item.children.length > 0 ||
        item.crosses.length > 0 ||
        item.contour.area > LARGE_SHARE * (hostOf(item)?.contour.area ?? 0),
    );
    if (pen.filled ? hosts.some((host) => !penOf(host)?.filled) : hasOwnHoles && unlikeHoles) pen.role = 'mark';
    if (pen.role === 'mark' || hasOwnHoles) likelyMarks.push(pen);
  }
  const doubted = pens.filter(({ doubtful }) => doubtful);
  if (doubted.length === 0) return [];
  const first = guests.find((item) => penOf(item)?.doubtful) ?? guests[0];
  const message = `Closed shapes on layer ${first.contour.stroke.layer} differ in colour, which often means another operation. For now, ${rolesText(doubted)}.`;
  const fixes = [answer(doubted, likelyMarks), answer(doubted, likelyMarks.length > 0 ? [] : doubted)];
  return [problem('colour', message, boxCentre(first.contour.box), ...fixes)];
}

function answer(doubted: Pen[], marks: Pen[]): Fix {
  const answered = doubted.map((pen): Pen => ({ ...pen, role: marks.includes(pen) ? 'mark' : 'cut' }));
  const words = rolesText(answered);
  const colourRoles = Object.fromEntries(answered.map(({ key, role }) => [key, role]));
  return createFix(words[0].toUpperCase() + words.slice(1), { colourRoles });
}

function rolesText(pens: Pen[]): string {
  const outcomes = { cut: 'cut', mark: 'marked', ignore: 'ignored' };
  const clauses = [...groupBy(pens, ({ role }) => role)].map(([role, own]) => {
    const names = [...new Set(own.map(({ name }) => name))];
    return `${listNames(names)} ${names.length > 1 ? 'are' : 'is'} ${outcomes[role]}`;
  });
  return clauses.join(' and ');
}
