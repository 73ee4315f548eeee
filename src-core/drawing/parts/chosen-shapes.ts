// Gives shapes the roles that the operator chose for them.
import { groupBy } from '../../collections';
import { counted } from '../../counted';
import { type Box, boxAt, boxHolds, growBox } from '../../geometry/box';
import { pathBox } from '../../geometry/path';
import type { Point } from '../../geometry/point';
import type { Stroke } from '../../job/part';
import { BoxIndex } from '../box-index';
import type { ImportWarning } from '../drawing';
import type { ShapeChoice, ShapeRole } from '../options';
import type { Contour } from '../outlines/contour';
import { findOutlines } from '../outlines/find-outlines';
import { distanceToStroke, middleOf } from '../outlines/piece';
import { withoutRepeats } from '../outlines/repeats';
import { JOIN, SAME_POINT } from '../tolerance';
import { atPlaces, problem } from '../warning';

/** Every line of a drawing, by what is to become of it. */
export interface Sorting {
  contours: Contour[];
  /** Open lines of the cut layers, whose fate is still to be guessed. */
  open: Stroke[];
  slits: Stroke[];
  marks: Stroke[];
  ignored: Stroke[];
  /** The roles of the contours that the operator chose. */
  chosen: Map<Stroke, 'part' | 'hole'>;
  warnings: ImportWarning[];
}

/** Millimetres by which a point that was typed may miss its line. */
const REACH = 1;

/** In millimetres, from the drawing's own numbers, or the reverse. */
export function scaleChoice({ role, at, box }: ShapeChoice, by: number): ShapeChoice {
  return {
    role,
    ...(at && { at: { x: at.x * by, y: at.y * by } }),
    ...(box && { box: { minX: box.minX * by, minY: box.minY * by, maxX: box.maxX * by, maxY: box.maxY * by } }),
  };
}

/** The choice that means this stroke of an imported drawing. */
export function choiceOf(stroke: Stroke, role: ShapeRole, mmPerUnit: number): ShapeChoice {
  return scaleChoice({ role, at: middleOf(stroke), box: pathBox(stroke) }, 1 / mmPerUnit);
}

/** `choices` are in millimetres. */
export function applyChoices(sorting: Sorting, choices: ShapeChoice[]): Sorting {
  if (choices.length === 0) return sorting;
  const { contours, open, marks, ignored } = sorting;
  const closed = contours.map(({ stroke }) => stroke);
  const index = new BoxIndex([closed, open, marks, ignored].flat(), pathBox);
  const roles = new Map<Stroke, ShapeRole>();
  const missed = choices.filter((choice) => {
    const meant = strokesMeant(choice, index);
    for (const stroke of meant) roles.set(stroke, choice.role);
    return meant.length === 0;
  });
  const byRole = groupBy(roles.keys(), (stroke) => roles.get(stroke));
  const unchosen = (strokes: Stroke[]): Stroke[] => strokes.filter((stroke) => !roles.has(stroke));
  const result: Sorting = {
    contours: contours.filter(({ stroke }) => !roles.has(stroke)),
    open: unchosen(open),
    slits: byRole.get('slit') ?? [],
    marks: unchosen(marks).concat(byRole.get('mark') ?? []),
    ignored: unchosen(ignored).concat(byRole.get('nothing') ?? []),
    chosen: new Map(),
    warnings: [...sorting.warnings],
  };
  for (const role of ['hole', 'part'] as const) closeChosen(byRole.get(role) ?? [], role, result);
  if (missed.length > 0) {
    const message = `No shape was found for ${counted(missed.length, 'choice')} of a role. Check that the parts are as you meant.`;
    result.warnings.push(
      atPlaces(
        problem('choice', message),
        missed.flatMap(({ at }) => at ?? []),
      ),
    );
  }
  return result;
}

/** A part or a hole must be closed, so the gaps in lines that are chosen as one are closed. */
function closeChosen(strokes: Stroke[], role: 'part' | 'hole', sorting: Sorting): void {
  if (strokes.length === 0) return;
  const { contours, open } = findOutlines(strokes, { closeGaps: Infinity });
  for (const { stroke } of contours) sorting.chosen.set(stroke, role);
  sorting.contours = withoutRepeats(contours.concat(sorting.contours));
  sorting.open = sorting.open.concat(open);
  if (open.length > 0) {
    const message = `Not made a ${role}, for want of a simple closed shape: ${counted(open.length, 'line')}.`;
    sorting.warnings.push(atPlaces(problem('choice', message), open.map(middleOf)));
  }
}

/** Several where a shape was drawn more than once. A mark that the review shows trimmed has a smaller box than its source. */
function strokesMeant({ at, box }: ShapeChoice, index: BoxIndex<Stroke>): Stroke[] {
  if (!at) return box ? index.near(box, 0).filter((stroke) => boxHolds(growBox(box, JOIN), pathBox(stroke))) : [];
  const misfits = index.near(boxAt(at), REACH).map((stroke) => ({ stroke, misfit: misfit(stroke, at, box) }));
  const least = misfits.reduce((low, each) => Math.min(low, each.misfit), Number.MAX_VALUE);
  return misfits.filter((each) => each.misfit <= least + SAME_POINT).map(({ stroke }) => stroke);
}

function misfit(stroke: Stroke, at: Point, box?: Box): number {
  const away = distanceToStroke(at, stroke);
  if (away > REACH) return Infinity;
  if (!box) return away;
  const own = pathBox(stroke);
  const edges = ['minX', 'minY', 'maxX', 'maxY'] as const;
  // A line through the point always fits better than one that only comes near.
  return (away > JOIN ? 1e9 : 0) + Math.max(away, ...edges.map((edge) => Math.abs(own[edge] - box[edge])));
}
