// From strokes that have their roles to parts.
import { counted } from '../../counted';
import { boxHolds, growBox } from '../../geometry/box';
import { pathBox } from '../../geometry/path';
import type { PartGeometry, Stroke, TextMark } from '../../job/part';
import { pointAt } from '../../geometry/span';
import { BoxIndex } from '../box-index';
import { groupBy } from '../../collections';
import type { ImportWarning } from '../drawing';
import { cutLayerFix } from '../layers/layer-warnings';
import type { ImportOptions } from '../options';
import { findOutlines, type Outlines } from '../outlines/find-outlines';
import { piecesOf } from '../outlines/piece';
import { JOIN } from '../tolerance';
import { near, note, problem, roughly } from '../warning';
import { findFurniture } from './border';
import { nestContours } from './hierarchy';
import { distinctMarks, MarkPlacer, runsAcross } from './marks';
import { brokenWarnings, formShapes } from './shapes';

interface SortedStrokes {
  cut: Stroke[];
  marks: Stroke[];
  /** Texts that may travel with a part. */
  texts: TextMark[];
  /** Every text, as evidence of a title block. */
  writing: TextMark[];
}

interface BuiltParts {
  parts: PartGeometry[];
  loose: Stroke[];
  ignored: Stroke[];
  warnings: ImportWarning[];
}

export function buildParts(sorted: SortedStrokes, options: ImportOptions): BuiltParts {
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

function middleOf(stroke: Stroke): { x: number; y: number } {
  const pieces = piecesOf(stroke);
  return pointAt(pieces[pieces.length >> 1], 0.5);
}

function mendingNotes({ closed, divided, repeats }: Outlines, options: ImportOptions): ImportWarning[] {
  const notes = closed.map(({ size, place }) => note('gap', `Closed a ${roughly(size)} mm gap ${near(place)}.`, place));
  if (divided.length > 0) {
    const message = `Outlines that share an edge ${near(divided[0])} are taken as separate parts.`;
    const fix = { label: 'Keep as one part', options: { sharedEdges: 'mark' as const } };
    notes.push((options.sharedEdges ? note : problem)('shared-edge', message, divided[0], fix));
  } else if (repeats) notes.push(note('duplicate', 'Lines that were drawn twice count once.'));
  return notes;
}

/** `explained` tells the strokes that another warning already covers. */
function placeOpenLines(
  open: Stroke[],
  placer: MarkPlacer,
  explained: (stroke: Stroke) => boolean,
  options: ImportOptions,
  built: BuiltParts,
): void {
  const fates = groupBy(open, (stroke) => {
    if (placer.isCentreMark(stroke)) return 'centre';
    if (options.openLines === 'drop') return 'dropped';
    const draft = placer.placeCut(stroke, 0.5);
    if (!draft) built.loose.push(stroke);
    if (explained(stroke)) return 'explained';
    return !draft ? 'stray' : runsAcross(stroke, draft) ? 'across' : 'on';
  });
  for (const [fate, strokes] of fates) {
    const place = middleOf(strokes[0]);
    const lines = `${counted(strokes.length, 'open line')} on cut layer ${strokes[0].layer} ${near(place)}`;
    const leaveOut = { label: 'Leave open lines out', options: { openLines: 'drop' as const } };
    const report = options.openLines ? note : problem;
    if (fate === 'centre' || fate === 'dropped') {
      built.ignored = built.ignored.concat(strokes);
      built.warnings.push(note('stray', `Left out${fate === 'centre' ? ' as centre marks' : ''}: ${lines}.`, place));
    } else if (fate === 'stray') {
      built.warnings.push(report('stray', `Stray, on no part and left out: ${lines}.`, place));
    } else if (fate !== 'explained') {
      const message = `Stray or a slit: ${lines}. Such lines stay with their part, and a machine will cut along them.`;
      built.warnings.push(report('open-contour', message, place, leaveOut));
    }
    if (fate === 'across' && !options.sharedEdges) {
      const fix = { label: 'Divide into parts', options: { sharedEdges: 'split' as const } };
      built.warnings.push(
        note(
          'shared-edge',
          `A line runs right across a part ${near(place)}. It may be the edge between two parts.`,
          place,
          fix,
        ),
      );
    }
  }
}

function placeMarks(
  marks: Stroke[],
  placer: MarkPlacer,
  explained: (stroke: Stroke) => boolean,
  built: BuiltParts,
): void {
  const fates = groupBy(marks, (mark) => placer.placeMark(mark));
  const off = fates.get('off') ?? [];
  built.loose = built.loose.concat(off);
  for (const [layer, strokes] of groupBy(
    off.filter((stroke) => !explained(stroke)),
    (stroke) => stroke.layer,
  )) {
    const closed = strokes.find((stroke) => stroke.closed);
    const message = `On no part and left out: ${counted(strokes.length, 'mark')} on layer ${layer}.`;
    const fix = cutLayerFix(layer);
    built.warnings.push((closed ? problem : note)('stray', message, middleOf(closed ?? strokes[0]), fix));
  }
  for (const [layer, strokes] of groupBy(fates.get('overhangs') ?? [], (stroke) => stroke.layer)) {
    const message = `Reaching over a part's edge: ${counted(strokes.length, 'shape')} on layer ${layer}. Leave enough spacing for that.`;
    built.warnings.push(note('overlap', message, middleOf(strokes[0])));
  }
}
