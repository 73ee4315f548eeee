// Settles the fate of each open line and mark, and tells the operator.
import { groupBy } from '../../collections';
import { counted } from '../../counted';
import type { Point } from '../../geometry/point';
import { pointAt } from '../../geometry/span';
import type { Stroke } from '../../job/part';
import { nearPlace, say } from '../../message';
import type { ImportedDrawing } from '../drawing';
import { cutLayerFix } from '../layers/layer-warnings';
import { createFix, type ImportOptions } from '../options';
import { piecesOf } from '../outlines/piece';
import { note, problem } from '../warning';
import { type MarkPlacer, runsAcross } from './marks';

/** What is on no part, and what is said of it. */
export type Remainder = Pick<ImportedDrawing, 'loose' | 'ignored' | 'warnings'>;

export function middleOf(stroke: Stroke): Point {
  const pieces = piecesOf(stroke);
  return pointAt(pieces[pieces.length >> 1], 0.5);
}

/** `explained` tells the strokes that another warning already covers. */
export function placeOpenLines(
  open: Stroke[],
  placer: MarkPlacer,
  explained: (stroke: Stroke) => boolean,
  options: ImportOptions,
  built: Remainder,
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
    const lines = say`${counted(strokes.length, 'open line')} on cut layer ${strokes[0].layer} ${nearPlace(place)}`;
    const leaveOut = createFix('Leave open lines out', { openLines: 'drop' });
    const report = options.openLines ? note : problem;
    if (fate === 'centre' || fate === 'dropped') {
      built.ignored = built.ignored.concat(strokes);
      built.warnings.push(note('stray', say`Left out${fate === 'centre' ? ' as centre marks' : ''}: ${lines}.`, place));
    } else if (fate === 'stray') {
      built.warnings.push(report('stray', say`Stray, on no part and left out: ${lines}.`, place));
    } else if (fate !== 'explained') {
      const message = say`Stray or a slit: ${lines}. Such lines stay with their part, and a machine will cut along them.`;
      built.warnings.push(report('open-contour', message, place, leaveOut));
    }
    if (fate === 'across' && !options.sharedEdges) {
      const fix = createFix('Divide into parts', { sharedEdges: 'split' });
      built.warnings.push(
        note(
          'shared-edge',
          say`A line runs right across a part ${nearPlace(place)}. It may be the edge between two parts.`,
          place,
          fix,
        ),
      );
    }
  }
}

export function placeMarks(
  marks: Stroke[],
  placer: MarkPlacer,
  explained: (stroke: Stroke) => boolean,
  built: Remainder,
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
