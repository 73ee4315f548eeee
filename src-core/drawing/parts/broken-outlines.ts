// Tells outlines that are truly broken from slits, letters and leaders that only happen to form a loop.
import { counted } from '../../counted';
import { pathBox } from '../../geometry/path';
import { pointAt } from '../../geometry/span';
import type { Stroke } from '../../job/part';
import { nearPlace, roughLength, say } from '../../message';
import { BoxIndex } from '../box-index';
import type { ImportWarning } from '../drawing';
import { createFix, type ImportOptions } from '../options';
import type { Contour } from '../outlines/contour';
import type { Broken } from '../outlines/find-outlines';
import { distanceToStroke, middleOf } from '../outlines/piece';
import { JOIN } from '../tolerance';
import { atPlaces, listNames, problem } from '../warning';
import { type Nested, nestContours } from './hierarchy';
import type { Lettering } from './lettering';
import { holdsParts } from './sheets';

/** Millimetres. A hole with no wider gap is broken even where open lines are said to be slits or marks. */
const HAIRLINE_GAP = 1;

export function trulyBroken(
  candidates: Broken[],
  contours: Contour[],
  open: Stroke[],
  lettering: Lettering,
  { openLines }: ImportOptions,
): Broken[] {
  if (candidates.length === 0) return candidates;
  const lines = new BoxIndex(open, pathBox);
  // Its lines may have been left out with a border, or given roles by the operator.
  const isLeft = ({ contour, knot }: Broken): boolean =>
    lines
      .near(contour.box, 0)
      .some((stroke) =>
        knot ? distanceToStroke(knot, stroke) <= JOIN : contour.side(middleOf(stroke), JOIN) === 'on',
      );
  const nested = nestContours(
    contours,
    candidates.filter((each) => isLeft(each) && !lettering.holds(each.contour.box)),
  );
  const sound = new BoxIndex(
    nested.filter(({ broken, depth }) => !broken && depth % 2 === 0),
    ({ contour }) => contour.box,
  );
  const linesAreMeant = openLines === 'keep' || openLines === 'mark';
  return nested.flatMap((item) => {
    const { broken, depth } = item;
    if (!broken) return [];
    const onPart = depth % 2 === 1 || reachesOntoPart(item, sound);
    if (!broken.nearlyClosed) return onPart || surroundsPart(item) ? [] : broken;
    return onPart && linesAreMeant && broken.gaps.some(({ size }) => size > HAIRLINE_GAP) ? [] : broken;
  });
}

function reachesOntoPart({ contour, parent }: Nested, parts: BoxIndex<Nested>): boolean {
  const points = contour.pieces.flatMap((piece) => [piece.from, pointAt(piece, 0.5)]);
  return parts
    .near(contour.box, 0)
    .filter((part) => part.parent === parent && (part.contour.area > contour.area || part.children.length > 0))
    .some((part) => points.some((point) => part.contour.side(point, JOIN) === 'inside'));
}

/** As crop marks and dimension lines do. */
function surroundsPart(item: Nested): boolean {
  return holdsParts(item.children.filter(({ broken }) => !broken));
}

/** One for all the gaps, so that one click closes them. */
export function brokenWarnings(broken: Broken[]): ImportWarning[] {
  const knotted = broken.flatMap(({ contour, knot }) => {
    if (!knot) return [];
    const message = say`An outline on layer ${contour.stroke.layer} crosses itself ${nearPlace(knot)}, so it makes no part or hole. Mend it in the CAD program.`;
    return problem('self-crossing', message, knot);
  });
  const gapped = broken.filter(({ knot }) => !knot);
  const gaps = gapped.flatMap((each) => each.gaps).sort((a, b) => b.size - a.size);
  if (gaps.length === 0) return knotted;
  const [{ size, place }] = gaps;
  const layers = listNames([...new Set(gapped.map(({ contour }) => contour.stroke.layer))]);
  const widest = say`${roughLength(size)} gap ${nearPlace(place)}`;
  const message =
    gaps.length === 1
      ? say`Open contour on layer ${layers}: ${widest}.`
      : say`Open contour on layer ${layers}: ${gaps.length} gaps in ${counted(gapped.length, 'outline')}. The widest is a ${widest}.`;
  const places = gaps.map((gap) => gap.place);
  const fix = createFix(gaps.length === 1 ? 'Close the gap' : `Close all ${gaps.length} gaps`, { closeGapsAt: places });
  return [atPlaces(problem('gap', message, null, fix), places), ...knotted];
}
