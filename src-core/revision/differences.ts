import { counted } from '../counted';
import { boxHeight, boxWidth } from '../geometry/box';
import { type Path, pathBox } from '../geometry/path';
import { type Pose, posePath } from '../geometry/pose';
import type { PartGeometry } from '../job/part';
import { type Measure, type Message, say } from '../message';
import { alignRevision } from './alignment';
import { spansOff } from './path-cover';

export interface Differences {
  /** Maps the revision's coordinates to the old drawing's. */
  alignment: Pose;
  /** The lines that only the revision has, in the old drawing's coordinates. */
  newLines: Path[];
  /** Empty when the two are the same. */
  words: Message[];
}

const SIZE_DECIMALS = 2;

function sizeOf(outline: Path): Extract<Measure, { kind: 'size' }> {
  const box = pathBox(outline);
  const [length, width] = [boxWidth(box), boxHeight(box)].map((side) => Number(side.toFixed(SIZE_DECIMALS)));
  return { kind: 'size', length, width };
}

function outlineWords(old: Path, revised: Path): Message {
  const [before, after] = [sizeOf(old), sizeOf(revised)];
  const sameSize = before.length === after.length && before.width === after.width;
  return sameSize ? 'The outline has changed, within the same size.' : say`The size is ${after}. It was ${before}.`;
}

function holeWords(gone: number, added: number): string[] {
  const changed = Math.min(gone, added);
  const counts = { 'moved or changed': changed, added: added - changed, removed: gone - changed };
  return Object.entries(counts).flatMap(([how, count]) => (count > 0 ? `${counted(count, 'hole')} ${how}.` : []));
}

function textsOf({ texts }: PartGeometry): string {
  return JSON.stringify(texts.map(({ text }) => text).sort());
}

/** A machine picks the operation by layer or colour. */
function stylesOf({ outline, holes, marks }: PartGeometry): string[] {
  return [[outline], holes, marks].map((strokes) =>
    [...new Set(strokes.map(({ layer, color }) => `${layer}/${color}`))].sort().join(),
  );
}

export function compareDrawings(old: PartGeometry, revised: PartGeometry): Differences {
  const alignment = alignRevision(old, revised);
  const compare = (before: Path[], after: Path[]): { gone: Path[][]; added: Path[][]; differs: boolean } => {
    const aligned = after.map((path) => posePath(path, alignment));
    const [gone, added] = [spansOff(before, aligned), spansOff(aligned, before)];
    return { gone, added, differs: gone.length + added.length > 0 };
  };
  const outline = compare([old.outline], [revised.outline]);
  const holes = compare(old.holes, revised.holes);
  const marks = compare(old.marks, revised.marks);
  const oldStyles = stylesOf(old);
  const restyled = stylesOf(revised).some((styles, i) => styles && oldStyles[i] && styles !== oldStyles[i]);
  return {
    alignment,
    newLines: [outline, holes, marks].flatMap(({ added }) => added.flat()),
    words: [
      outline.differs && outlineWords(old.outline, posePath(revised.outline, alignment)),
      ...holeWords(holes.gone.length, holes.added.length),
      marks.differs && 'The marks or bend lines have changed.',
      textsOf(old) !== textsOf(revised) && 'The text has changed.',
      restyled && 'The layers or colours have changed.',
      alignment.rotation !== 0 &&
        `It is drawn turned by ${360 - alignment.rotation}°, which matters if it has a grain.`,
    ].filter((words) => words !== false),
  };
}
