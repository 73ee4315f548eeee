// Recognises what a drawing sheet has besides its parts: frames, title blocks and tables.
import { type Box, boxAt, boxCentre, boxHeight, boxHolds, boxWidth, growBox, mergeBoxes } from '../../geometry/box';
import { pathBox } from '../../geometry/path';
import type { Stroke, TextMark } from '../../job/part';
import { BoxIndex } from '../box-index';
import { clusters, sumOf } from '../../collections';
import { counted } from '../../counted';
import { roughSize, say } from '../../message';
import type { ImportWarning } from '../drawing';
import { createFix, type ImportOptions } from '../options';
import { isRuled, type Piece, pieceBox, piecesOf } from '../outlines/piece';
import { JOIN } from '../tolerance';
import { note, problem } from '../warning';
import { descendants, type Nested } from './hierarchy';
import { holdsParts, isCrowded, isPaperSize, isStockSize, laidOutSheets } from './sheets';

interface Borders {
  dropped: Set<Stroke>;
  /** Rectangles that are kept as parts, but may well be sheets with parts on them. */
  suspects: Set<Stroke>;
  warnings: ImportWarning[];
}

/** Level and upright lines that touch each other. */
interface Ruling {
  strokes: Stroke[];
  box: Box;
  rows: number;
  columns: number;
  texts: TextMark[];
}

/** Millimetres by which ruled lines may miss each other. */
const TOUCH = 0.3;
/** The widest margin between two frames, as a share of the shorter side. */
const FRAME_MARGIN = 0.13;
const KEEP = createFix('Keep it as a part', { border: 'keep' });
const DROP = createFix('Treat it as a border', { border: 'drop' });

export function findBorders(
  nested: Nested[],
  open: Stroke[],
  texts: TextMark[],
  choice: ImportOptions['border'],
  isChosen: (stroke: Stroke) => boolean,
): Borders {
  const found: Borders = { dropped: new Set(), suspects: new Set(), warnings: [] };
  const rectangles = nested.filter(
    ({ parent, contour }) => !parent && contour.isRectangle && !isChosen(contour.stroke),
  );
  const sheets = rectangles.filter(({ children }) => children.length > 0).map(framesOf);
  if (choice === 'keep' || (sheets.length === 0 && texts.length < 3)) return found;

  const frames = new Set(sheets.flat());
  const strokes = nested
    .filter((item) => !frames.has(item))
    .map(({ contour }) => contour.stroke)
    .concat(open)
    .filter((stroke) => !isChosen(stroke));
  const everything = new BoxIndex(strokes, pathBox);
  const rulings = new BoxIndex(rulingsOf(strokes, texts), ({ box }) => box);
  const drop = ({ strokes: own, box }: Ruling, withContent: boolean): void => {
    const content = withContent ? everything.near(box, 0).filter((s) => boxHolds(growBox(box, TOUCH), pathBox(s))) : [];
    for (const stroke of own.concat(content)) found.dropped.add(stroke);
  };

  const laidOut = laidOutSheets(rectangles, choice === 'drop');
  for (const { contour } of laidOut) found.dropped.add(contour.stroke);
  if (laidOut.length > 0) found.warnings.push(laidOutWarning(laidOut, choice));

  for (const sheet of sheets.filter(([{ contour }]) => !found.dropped.has(contour.stroke))) {
    const { box } = sheet[0].contour;
    const attached = rulings
      .near(box, 0)
      .filter((ruling) => boxHolds(growBox(box, TOUCH), ruling.box))
      .filter((ruling) => sheet.some(({ contour }) => touchesEdge(ruling.box, contour.box)));
    const titleBlocks = attached.filter((ruling) => isTitleBlock(ruling, box));
    const inTitleBlock = (item: Nested): boolean =>
      titleBlocks.some((block) => boxHolds(growBox(block.box, TOUCH), item.contour.box));
    const content = sheet[sheet.length - 1].children.filter((item) => !inTitleBlock(item));
    if (content.length === 0) continue;
    const name = say`The ${roughSize(boxWidth(box), boxHeight(box))} rectangle`;
    const corner = { x: box.minX, y: box.maxY };
    const doubt = borderTraits(sheet, content, attached);
    if (titleBlocks.length > 0 || (choice === 'drop' && (doubt || sheets.length === 1))) {
      for (const frame of sheet) found.dropped.add(frame.contour.stroke);
      for (const ruling of attached) drop(ruling, titleBlocks.includes(ruling));
      const message = say`${name} is taken for a drawing border and left out, with its title block. Check that the parts are drawn at full size.`;
      found.warnings.push((choice ? note : problem)('border', message, corner, KEEP, DROP));
    } else if (doubt) {
      const message = say`${name} is taken for a part, but may be a border or a sheet outline around the parts.`;
      if (doubt === 'strong') found.suspects.add(sheet[0].contour.stroke);
      found.warnings.push((doubt === 'strong' ? problem : note)('border', message, corner, DROP));
    }
  }
  for (const table of rulings.items.filter((ruling) => !found.dropped.has(ruling.strokes[0]) && isTable(ruling))) {
    drop(table, true);
    const message = 'A ruled box with text in it is taken for a table or title block, and left out.';
    found.warnings.push((choice ? note : problem)('border', message, boxCentre(table.box), KEEP, DROP));
  }
  return found;
}

/** The rectangle, and those just inside it that have something in them. */
function framesOf(outer: Nested): Nested[] {
  const { box } = outer.contour;
  const core = growBox(box, -FRAME_MARGIN * Math.min(boxWidth(box), boxHeight(box)));
  const frames = [outer];
  for (const frame of frames) {
    const inner = frame.children.find((child) => child.contour.isRectangle && boxHolds(child.contour.box, core));
    if (inner && inner.children.length > 0) frames.push(inner);
  }
  return frames;
}

function rulingsOf(strokes: Stroke[], texts: TextMark[]): Ruling[] {
  const ruled = new Map<Stroke, Piece[]>();
  for (const stroke of strokes) {
    const pieces = piecesOf(stroke);
    if (pieces.every(isRuled)) ruled.set(stroke, pieces);
  }
  const lines = new BoxIndex(
    [...ruled].flatMap(([stroke, pieces]) => pieces.map((piece) => ({ stroke, piece }))),
    ({ piece }) => pieceBox(piece),
  );
  const touching = (stroke: Stroke): Stroke[] =>
    (ruled.get(stroke) ?? []).flatMap((piece) => lines.near(pieceBox(piece), TOUCH).map((line) => line.stroke));
  const words = new BoxIndex(texts, boxAt);
  return clusters(ruled.keys(), touching).map((cluster) => {
    const box = mergeBoxes(cluster.map(pathBox));
    const pieces = cluster.flatMap((stroke) => ruled.get(stroke) ?? []);
    const levels = (axis: 'x' | 'y'): number =>
      new Set(
        pieces
          .filter(({ from, to }) => Math.abs(from[axis] - to[axis]) < JOIN)
          .map(({ from }) => Math.round(from[axis] / TOUCH)),
      ).size;
    return { strokes: cluster, box, rows: levels('y'), columns: levels('x'), texts: words.near(box, 0) };
  });
}

function touchesEdge(box: Box, frame: Box): boolean {
  return !boxHolds(growBox(frame, -TOUCH), box);
}

/** Its rows are no higher than writing needs. */
function holdsWriting({ box, rows, texts }: Ruling): boolean {
  const textHeight = sumOf(texts, ({ height }) => height) / texts.length;
  return boxHeight(box) / Math.max(1, rows - 1, texts.length / 4) <= 12 * textHeight;
}

function isTitleBlock(ruling: Ruling, frame: Box): boolean {
  const { box, rows, columns, texts } = ruling;
  const small = boxWidth(box) * boxHeight(box) < 0.45 * boxWidth(frame) * boxHeight(frame);
  return small && rows > 0 && columns > 0 && texts.length >= 2 && holdsWriting(ruling);
}

function isTable(ruling: Ruling): boolean {
  const { strokes, rows, columns, texts } = ruling;
  const cells = (rows - 1) * (columns - 1);
  return strokes.length > 2 && cells >= 3 && texts.length >= Math.max(3, cells / 4) && holdsWriting(ruling);
}

/** Whether a rectangle with no title block may still be a border rather than a plate with holes. */
function borderTraits(sheet: Nested[], content: Nested[], attached: Ruling[]): 'strong' | 'weak' | null {
  const { box } = sheet[0].contour;
  if (isPaperSize(box)) return 'strong';
  if (attached.some(({ rows, columns }) => rows >= 3 && columns >= 2)) return 'strong';
  if (sheet.length > 1) return descendants(sheet[1]).length > content.length ? 'strong' : 'weak';
  if (holdsParts(content) || (isStockSize(box) && isCrowded(sheet[0]))) return 'strong';
  return content.some(({ children }) => children.length > 0) ? 'weak' : null;
}

function laidOutWarning(sheets: Nested[], choice: ImportOptions['border']): ImportWarning {
  const { box } = sheets[0].contour;
  const size = roughSize(boxWidth(box), boxHeight(box));
  const message = say`Taken for sheets with parts laid out on them, and left out: ${counted(sheets.length, 'rectangle')} of ${size}.`;
  return (choice ? note : problem)('border', message, { x: box.minX, y: box.maxY }, DROP, KEEP);
}
