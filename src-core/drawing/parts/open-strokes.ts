// Settles the fate of each open line and mark, and tells the operator.
import { addTo, groupBy } from '../../collections';
import { counted } from '../../counted';
import type { Stroke } from '../../job/part';
import { type Message, nearPlace, say } from '../../message';
import type { ImportedDrawing, ImportWarning } from '../drawing';
import { cutLayerFix } from '../layers/layer-warnings';
import { createFix, type ImportOptions } from '../options';
import { middleOf } from '../outlines/piece';
import { atPlaces, note, problem } from '../warning';
import type { MarkPlacer } from './marks';
import type { Draft } from './shapes';
import { isLivingHinge, linesAcross } from './slits';

/** What is on no part, and what is said of it. */
export type Remainder = Pick<ImportedDrawing, 'loose' | 'ignored' | 'warnings'>;

const CUT = createFix('Cut them as slits', { openLines: 'keep' });
const MARK = createFix('Mark them', { openLines: 'mark' });
const LEAVE_OUT = createFix('Leave open lines out', { openLines: 'drop' });
const DIVIDE = createFix('Divide into parts', { sharedEdges: 'split' });

/** `explained` tells the strokes that another warning already covers. */
export function placeOpenLines(
  open: Stroke[],
  placer: MarkPlacer,
  explained: (stroke: Stroke) => boolean,
  options: ImportOptions,
  built: Remainder,
): void {
  const onParts = new Map<Draft, Stroke[]>();
  const fates = groupBy(open, (stroke) => {
    if (placer.isCentreMark(stroke)) return 'centre';
    if (options.openLines === 'drop') return 'dropped';
    if (placer.isThread(stroke) && placer.placeCut(stroke, 0.5, 'marks')) return 'thread';
    const draft = placer.placeCut(stroke, 0.5, options.openLines === 'mark' ? 'marks' : 'slits');
    if (!draft) built.loose.push(stroke);
    if (explained(stroke)) return 'explained';
    if (draft) addTo(onParts, draft, stroke);
    return draft ? 'on' : 'stray';
  });
  for (const [fate, strokes] of fates) {
    const lines = linesText(strokes);
    const tell = (warning: ImportWarning): void => void built.warnings.push(atPlaces(warning, strokes.map(middleOf)));
    if (fate === 'centre' || fate === 'dropped') {
      built.ignored = built.ignored.concat(strokes);
      tell(note('stray', say`Left out${fate === 'centre' ? ' as centre marks' : ''}: ${lines}.`));
    } else if (fate === 'thread') tell(note('stray', say`Taken for the signs of threads, and marked: ${lines}.`));
    else if (fate === 'stray') {
      const fixes = options.openLines || onParts.size > 0 ? [] : [LEAVE_OUT];
      tell(
        (options.openLines ? note : problem)('stray', say`Stray, on no part and left out: ${lines}.`, null, ...fixes),
      );
    } else if (fate === 'on') built.warnings.push(...slitWarnings(onParts, options));
  }
}

function linesText(strokes: Stroke[]): Message {
  return say`${counted(strokes.length, 'open line')} on cut layer ${strokes[0].layer} ${nearPlace(middleOf(strokes[0]))}`;
}

function slitWarnings(onParts: Map<Draft, Stroke[]>, { openLines, sharedEdges }: ImportOptions): ImportWarning[] {
  const strokes = [...onParts.values()].flat();
  const across = [...onParts].flatMap(([draft, own]) => linesAcross(own, draft));
  const lines = linesText(strokes);
  const place = middleOf(strokes[0]);
  if (openLines === 'mark') return [note('open-contour', say`Taken for marks: ${lines}.`, place, CUT, LEAVE_OUT)];
  if (across.length === 0 && [...onParts.values()].every(isLivingHinge))
    return [note('open-contour', say`Cut as the slits of a living hinge: ${lines}.`, place, MARK, LEAVE_OUT)];

  const message = say`Stray or a slit: ${lines}. Such lines stay with their part, and a machine will cut along them.`;
  const likelyEdges = across.length === strokes.length && !openLines && !sharedEdges;
  const warning = openLines
    ? note('open-contour', message, null, LEAVE_OUT, MARK)
    : problem('open-contour', message, null, ...(likelyEdges ? [DIVIDE] : []), LEAVE_OUT, MARK, CUT);
  const warnings = [atPlaces(warning, strokes.map(middleOf))];
  if (across.length > 0 && !sharedEdges) {
    const at = middleOf(across[0]);
    const words = say`A line runs right across a part ${nearPlace(at)}. It may be the edge between two parts.`;
    warnings.push(note('shared-edge', words, at, ...(likelyEdges ? [] : [DIVIDE])));
  }
  return warnings;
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
