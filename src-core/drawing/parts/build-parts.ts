// From strokes that have their roles to parts.
import { boxHolds, growBox } from '../../geometry/box';
import { pathBox } from '../../geometry/path';
import type { PartGeometry, Stroke, TextMark } from '../../job/part';
import { BoxIndex } from '../box-index';
import { nearPlace, roughLength, say } from '../../message';
import type { ImportWarning } from '../drawing';
import { MAX_LOOSE_LINES, pastLimit } from '../limits';
import { createFix, type ImportOptions } from '../options';
import { findOutlines, type Outlines } from '../outlines/find-outlines';
import { JOIN } from '../tolerance';
import { note, problem } from '../warning';
import { findFurniture } from './border';
import { nestContours } from './hierarchy';
import { distinctMarks, MarkPlacer } from './marks';
import { middleOf, placeMarks, placeOpenLines, type Remainder } from './open-strokes';
import { brokenWarnings, formShapes } from './shapes';

interface SortedStrokes {
  cut: Stroke[];
  marks: Stroke[];
  /** Texts that may travel with a part. */
  texts: TextMark[];
  /** Every text, as evidence of a title block. */
  writing: TextMark[];
}

interface BuiltParts extends Remainder {
  parts: PartGeometry[];
}

export function buildParts(sorted: SortedStrokes, options: ImportOptions): BuiltParts {
  if (sorted.marks.length > MAX_LOOSE_LINES) throw pastLimit(MAX_LOOSE_LINES, 'marks');
  const outlines = findOutlines(sorted.cut, options);
  let nested = nestContours(outlines.contours, []);
  const { dropped, warnings: borderWarnings } = findFurniture(nested, outlines.open, sorted.writing, options.border);
  const open = outlines.open.filter((stroke) => !dropped.has(stroke));
  // A broken outline counts only while some of its lines are left.
  const openLines = new BoxIndex(open, pathBox);
  const broken = outlines.broken.filter(
    ({ contour, knot }) =>
      knot || openLines.near(contour.box, 0).some((stroke) => contour.side(middleOf(stroke), JOIN) === 'on'),
  );
  if (dropped.size > 0 || broken.length > 0) {
    const contours = outlines.contours.filter(({ stroke }) => !dropped.has(stroke));
    nested = nestContours(contours, options.keepOrphans ? [] : broken);
  }
  const shapes = formShapes(nested);
  const built: BuiltParts = {
    parts: [],
    loose: shapes.orphans,
    ignored: [...dropped],
    warnings: [broken.flatMap(brokenWarnings), shapes.warnings, borderWarnings, mendingNotes(outlines, options)].flat(),
  };

  const placer = new MarkPlacer(shapes.drafts);
  const brokenAreas = new BoxIndex(broken, ({ contour }) => contour.box);
  const explained = (stroke: Stroke): boolean => {
    const box = pathBox(stroke);
    return brokenAreas.near(box, 0).some(({ contour }) => boxHolds(growBox(contour.box, 1), box));
  };
  for (const notch of shapes.notches) if (!placer.placeCut(notch, 0)) built.loose.push(notch);
  placeOpenLines(open, placer, explained, options, built);
  placeMarks(distinctMarks(sorted.marks), placer, explained, built);
  for (const text of sorted.texts) placer.placeText(text);
  built.parts = shapes.drafts.map((draft) => ({ ...draft, outline: draft.outline.stroke }));
  return built;
}

function mendingNotes({ closed, divided, repeats }: Outlines, options: ImportOptions): ImportWarning[] {
  const notes = closed.map(({ size, place }) =>
    note('gap', say`Closed a ${roughLength(size)} gap ${nearPlace(place)}.`, place),
  );
  if (divided.length > 0) {
    const message = say`Outlines that share an edge ${nearPlace(divided[0])} are taken as separate parts.`;
    const fix = createFix('Keep as one part', { sharedEdges: 'mark' });
    notes.push((options.sharedEdges ? note : problem)('shared-edge', message, divided[0], fix));
  } else if (repeats) notes.push(note('duplicate', 'Lines that were drawn twice count once.'));
  return notes;
}
