// Recognises the furniture of a drawing sheet by its traits: frames, title blocks and tables.
import { type Box, boxAt, boxCentre, boxHeight, boxHolds, boxWidth, growBox, mergeBoxes } from '../../geometry/box';
import { pathBox } from '../../geometry/path';
import type { Stroke, TextMark } from '../../job/part';
import { BoxIndex } from '../box-index';
import { clusters, sumOf } from '../../collections';
import { roughSize, say } from '../../message';
import type { ImportWarning } from '../drawing';
import { createFix, type ImportOptions } from '../options';
import { type Piece, pieceBox, piecesOf } from '../outlines/piece';
import { JOIN } from '../tolerance';
import { note, problem } from '../warning';
import { descendants, type Nested } from './hierarchy';

interface Furniture {
  dropped: Set<Stroke>;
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

/** ISO A and ANSI sheets. */
// prettier-ignore
const PAPERS = [[297, 210], [420, 297], [594, 420], [841, 594], [1189, 841], [279.4, 215.9], [431.8, 279.4], [558.8, 431.8], [863.6, 558.8], [1117.6, 863.6]];
/** Millimetres by which ruled lines may miss each other. */
const TOUCH = 0.3;
/** The widest margin between two frames, as a share of the shorter side. */
const FRAME_MARGIN = 0.13;
const KEEP = createFix('Keep it as a part', { border: 'keep' });
const DROP = createFix('Treat it as a border', { border: 'drop' });

export function findFurniture(
  nested: Nested[],
  open: Stroke[],
  texts: TextMark[],
  choice: ImportOptions['border'],
): Furniture {
  const furniture: Furniture = { dropped: new Set(), warnings: [] };
  const sheets = nested.filter((item) => !item.parent && item.children.length > 0 && isRectangle(item)).map(framesOf);
  if (choice === 'keep' || (sheets.length === 0 && texts.length < 3)) return furniture;

  const frames = new Set(sheets.flat());
  const strokes = nested
    .filter((item) => !frames.has(item))
    .map(({ contour }) => contour.stroke)
    .concat(open);
  const everything = new BoxIndex(strokes, pathBox);
  const rulings = new BoxIndex(rulingsOf(strokes, texts), ({ box }) => box);
  const drop = ({ strokes: own, box }: Ruling, withContent: boolean): void => {
    const content = withContent ? everything.near(box, 0).filter((s) => boxHolds(growBox(box, TOUCH), pathBox(s))) : [];
    for (const stroke of own.concat(content)) furniture.dropped.add(stroke);
  };

  for (const sheet of sheets) {
    const { box } = sheet[0].contour;
    const attached = rulings
      .near(box, 0)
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
      for (const frame of sheet) furniture.dropped.add(frame.contour.stroke);
      for (const ruling of attached) drop(ruling, titleBlocks.includes(ruling));
      const message = say`${name} is taken for a drawing border and left out, with its title block. Check that the parts are drawn at full size.`;
      furniture.warnings.push((choice ? note : problem)('border', message, corner, KEEP));
    } else if (doubt) {
      const message = say`${name} is taken for a part, but may be a border or a sheet outline around the parts.`;
      furniture.warnings.push((doubt === 'strong' ? problem : note)('border', message, corner, DROP));
    }
  }
  for (const table of rulings.items.filter((ruling) => !furniture.dropped.has(ruling.strokes[0]) && isTable(ruling))) {
    drop(table, true);
    const message = 'A ruled box with text in it is taken for a table or title block, and left out.';
    furniture.warnings.push((choice ? note : problem)('border', message, boxCentre(table.box), KEEP));
  }
  return furniture;
}

function isRuled({ from, to, arc }: Piece): boolean {
  return !arc && Math.min(Math.abs(from.x - to.x), Math.abs(from.y - to.y)) < JOIN;
}

function isRectangle({ contour }: Nested): boolean {
  const { area, box } = contour;
  return area > 0.999 * boxWidth(box) * boxHeight(box) && contour.pieces.every(isRuled);
}

/** The rectangle, and those just inside it that have something in them. */
function framesOf(outer: Nested): Nested[] {
  const { box } = outer.contour;
  const core = growBox(box, -FRAME_MARGIN * Math.min(boxWidth(box), boxHeight(box)));
  const frames = [outer];
  for (const frame of frames) {
    const inner = frame.children.find((child) => isRectangle(child) && boxHolds(child.contour.box, core));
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
  const [long, short] = [boxWidth(box), boxHeight(box)].sort((a, b) => b - a);
  if (PAPERS.some(([length, width]) => Math.abs(length - long) < 1 && Math.abs(width - short) < 1)) return 'strong';
  if (attached.some(({ rows, columns }) => rows >= 3 && columns >= 2)) return 'strong';
  if (sheet.length > 1) return descendants(sheet[1]).length > content.length ? 'strong' : 'weak';
  // A part nested in a hole fills much of it, but the holes of a part are small.
  const holed = content.filter(({ children }) => children.length > 0);
  const sparse = holed.some(
    ({ contour, children }) => sumOf(children, (child) => child.contour.area) < 0.3 * contour.area,
  );
  return sparse ? 'strong' : holed.length > 0 ? 'weak' : null;
}
