import { type Path, pathArea, pathLength } from '../geometry/path';
import { distance } from '../geometry/point';
import type { Shape } from '../geometry/shape';
import { InputError } from '../input-error';
import type { Stroke } from '../job/part';
import { highest } from '../collections';
import type { ImportedDrawing } from './drawing';
import { Contour } from './outlines/contour';
import { endsOf } from './outlines/piece';

/** Faults after which material might be taken for sound where there is none. */
const UNSAFE = ['gap', 'self-crossing', 'orphans', 'skipped', 'damaged'];
/** After these a defect, or a bite out of the edge, may have been kept as a mark, and would count as material. */
const UNSAFE_AS_MARKS = ['overlap', 'colour', 'concentric'];
/** A line whose ends are nearer than this share of its length bends round something. */
const BENDS_ROUND = 0.7;

function mayEncloseDefect(mark: Stroke): boolean {
  return mark.through === true && distance(...endsOf(mark)) < BENDS_ROUND * pathLength(mark);
}

/** The one piece of material in a drawing, in the drawing's own coordinates. Its holes are defects. */
export function remnantOf({ name, parts, warnings }: ImportedDrawing): Shape {
  const pieces = parts.flatMap(({ geometry, copies }) => [geometry, ...copies]);
  const marks = pieces.flatMap((piece) => piece.marks);
  const unsafe = [
    ...UNSAFE,
    ...(marks.length > 0 ? UNSAFE_AS_MARKS : []),
    ...(marks.some(mayEncloseDefect) ? ['open-contour'] : []),
  ];
  const fault = warnings.find(({ kind, severity }) => severity === 'problem' && unsafe.includes(kind));
  if (fault) throw new InputError(`${name}: this cannot be used as a remnant. ${fault.message}`);
  if (pieces.length === 0) throw new InputError(`${name}: a remnant needs a closed outline, and none was found.`);
  const { outline, holes } = highest(pieces, (piece) => Math.abs(pathArea(piece.outline)));
  const edge = new Contour(outline);
  // An island in a hole has fallen out of the sheet.
  if (pieces.some((piece) => edge.side(piece.outline.vertices[0], 0.001) === 'outside'))
    throw new InputError(
      `${name}: it holds ${pieces.length} separate outlines. Draw each remnant in a file of its own.`,
    );
  const plain = ({ vertices, closed }: Path): Path => ({ vertices, closed });
  return { outline: plain(outline), holes: holes.map(plain) };
}
