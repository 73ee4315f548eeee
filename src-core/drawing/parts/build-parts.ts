// From strokes that have their roles to parts.
import { highest } from '../../collections';
import { counted } from '../../counted';
import { boxHolds, growBox } from '../../geometry/box';
import { pathBox } from '../../geometry/path';
import type { PartGeometry, Stroke, TextMark } from '../../job/part';
import { nearPlace, roughLength, say } from '../../message';
import { BoxIndex } from '../box-index';
import type { ImportWarning } from '../drawing';
import { MAX_LOOSE_LINES, pastLimit } from '../limits';
import { createFix, type ImportOptions } from '../options';
import { type Broken, findOutlines, type Outlines } from '../outlines/find-outlines';
import { atPlaces, note, problem } from '../warning';
import { findBorders } from './border';
import { brokenWarnings, trulyBroken } from './broken-outlines';
import { applyChoices, type Sorting } from './chosen-shapes';
import { mergeDoubledLines } from './doubled-lines';
import { settleFates, surrounds } from './fates';
import { type Nested, nestContours } from './hierarchy';
import { InnerShapes } from './inner-shapes';
import { Lettering } from './lettering';
import { distinctMarks, MarkPlacer } from './marks';
import { placeMarks, placeOpenLines, type Remainder } from './open-strokes';
import { type Draft, draftsOf, fateWarnings } from './shapes';

interface SortedStrokes {
  cut: Stroke[];
  marks: Stroke[];
  ignored: Stroke[];
  /** Texts that may travel with a part. */
  texts: TextMark[];
  /** Every text, as evidence of a title block. */
  writing: TextMark[];
}

interface BuiltParts extends Remainder {
  parts: PartGeometry[];
}

/** The shapes in `options` are in millimetres. */
export function buildParts(sorted: SortedStrokes, options: ImportOptions): BuiltParts {
  if (sorted.marks.length > MAX_LOOSE_LINES) throw pastLimit(MAX_LOOSE_LINES, 'marks');
  const outlines = findOutlines(sorted.cut, options);
  const { sorting, nested, broken, suspects } = sortShapes(outlines, sorted, options);
  const inner = new InnerShapes(options);
  const fates = settleFates(
    nested,
    { chosen: sorting.chosen, suspects, divided: outlines.divided.length > 0 },
    inner,
    options,
  );
  const drafts = draftsOf(nested, fates);
  const built: Remainder = {
    loose: strokesOf(fates.orphans.concat(fates.homeless)),
    ignored: sorting.ignored.concat(strokesOf(fates.waste)),
    warnings: [
      brokenWarnings(broken),
      fateWarnings(fates),
      sorting.warnings,
      inner.warnings,
      mendingNotes(outlines, options),
    ].flat(),
  };

  const placer = new MarkPlacer(drafts);
  const brokenAreas = new BoxIndex(broken, ({ contour }) => contour.box);
  const explained = (stroke: Stroke): boolean => {
    const box = pathBox(stroke);
    return brokenAreas.near(box, 0).some(({ contour }) => boxHolds(growBox(contour.box, 1), box));
  };
  for (const slit of strokesOf(fates.notches).concat(sorting.slits))
    if (!placer.placeCut(slit, 0)) built.loose.push(slit);
  placeOpenLines(sorting.open, placer, explained, options, built);
  placeMarks(sorting.marks.concat(strokesOf(fates.marks)), placer, explained, built);
  for (const text of sorted.texts) placer.placeText(text);
  return { ...built, parts: drafts.map(geometryOf) };
}

function strokesOf(items: Nested[]): Stroke[] {
  return items.map(({ contour }) => contour.stroke);
}

function geometryOf({ outline, holes, slits, marks, texts }: Draft): PartGeometry {
  const lines = (strokes: Stroke[], through: boolean): Stroke[] => strokes.map((stroke) => ({ ...stroke, through }));
  return { outline: outline.stroke, holes, marks: lines(marks, false).concat(lines(slits, true)), texts };
}

/** Takes away, step by step, the contours that are neither parts nor holes, and nests those that are left. */
function sortShapes(
  outlines: Outlines,
  { marks, ignored, writing }: SortedStrokes,
  options: ImportOptions,
): { sorting: Sorting; nested: Nested[]; broken: Broken[]; suspects: Set<Stroke> } {
  let nested = nestContours(outlines.contours, []);
  const doubled = mergeDoubledLines(nested, options.doubledLines);
  const contours = doubled.contours ?? outlines.contours;
  const sorting = applyChoices(
    {
      contours,
      open: outlines.open,
      slits: [],
      marks: distinctMarks(marks),
      ignored,
      chosen: new Map(),
      warnings: doubled.warnings,
    },
    options.shapes ?? [],
  );
  if (sorting.contours !== outlines.contours) nested = nestContours(sorting.contours, []);
  const isChosen = (stroke: Stroke): boolean => sorting.chosen.has(stroke);
  const move = (strokes: Stroke[], to: 'ignored' | 'open'): void => {
    if (strokes.length === 0) return;
    const moved = new Set(strokes);
    sorting.contours = sorting.contours.filter(({ stroke }) => !moved.has(stroke));
    sorting.open = sorting.open.filter((stroke) => !moved.has(stroke));
    sorting[to] = sorting[to].concat(strokes);
    nested = nestContours(sorting.contours, []);
  };

  const sheets = options.border === 'keep' ? [] : strokesOf(surrounds(nested, isChosen));
  if (sheets.length > 0) {
    const message = `Left out as sheets, since the shapes on them are on a layer of outlines: ${counted(sheets.length, 'rectangle')}.`;
    sorting.warnings.push(
      note('border', message, sheets[0].vertices[0], createFix('Keep it as a part', { border: 'keep' })),
    );
  }
  move(sheets, 'ignored');
  const { dropped, suspects, warnings } = findBorders(nested, sorting.open, writing, options.border, isChosen);
  sorting.warnings.push(...warnings);
  move([...dropped], 'ignored');
  const lettering = new Lettering(sorting.open);
  const loops = nested.filter(
    ({ contour, children }) => children.length === 0 && !isChosen(contour.stroke) && lettering.isLoopOfLetter(contour),
  );
  move(strokesOf(loops), 'open');

  const broken = trulyBroken(outlines.broken, sorting.contours, sorting.open, lettering, options);
  if (broken.length > 0 && !options.keepOrphans) nested = nestContours(sorting.contours, broken);
  return { sorting, nested, broken, suspects };
}

function mendingNotes({ closed, divided, repeats }: Outlines, options: ImportOptions): ImportWarning[] {
  const notes: ImportWarning[] = [];
  if (closed.length > 0) {
    const { size, place } = highest(closed, (gap) => gap.size);
    const others = closed.length > 1 ? `, and ${closed.length - 1} more that are no wider` : '';
    const warning = note('gap', say`Closed a ${roughLength(size)} gap ${nearPlace(place)}${others}.`);
    notes.push(
      atPlaces(
        warning,
        closed.map((gap) => gap.place),
      ),
    );
  }
  if (divided.length > 0) {
    const message = say`Outlines that share an edge ${nearPlace(divided[0])} are taken as separate parts.`;
    const fix = createFix('Keep as one part', { sharedEdges: 'mark' });
    notes.push(
      (options.sharedEdges ? note : problem)(
        'shared-edge',
        message,
        divided[0],
        fix,
        ...(options.sharedEdges ? [] : [createFix('They are separate parts', { sharedEdges: 'split' })]),
      ),
    );
  } else if (repeats) notes.push(note('duplicate', 'Lines that were drawn twice count once.'));
  return notes;
}
