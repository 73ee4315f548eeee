import { type Path, pathArea } from '../geometry/path';
import type { Shape } from '../geometry/shape';
import { InputError } from '../input-error';
import { highest } from '../collections';
import type { ImportedDrawing } from './drawing';
import { Contour } from './outlines/contour';

/** Faults after which material might be taken for sound where there is none. */
const UNSAFE = ['gap', 'self-crossing', 'orphans', 'skipped', 'damaged'];

/** The one piece of material in a drawing, in the drawing's own coordinates. Its holes are defects. */
export function remnantOf({ name, parts, warnings }: ImportedDrawing): Shape {
  const pieces = parts.flatMap(({ geometry, copies }) => [geometry, ...copies]);
  // A shape across the edge is kept as a mark, so the bite that it takes would count as material.
  const unsafe = pieces.some(({ marks }) => marks.length > 0) ? [...UNSAFE, 'overlap'] : UNSAFE;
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
