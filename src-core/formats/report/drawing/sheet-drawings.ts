import type { Offcut } from '../../../job/offcut';
import type { SheetScene } from '../../../job/sheet-scene';
import { printOf } from './printed-shape';
import { sheetViews } from './sheet-views';
import { type Picture, sheetPicture } from './svg';

export interface SheetDrawings {
  whole: Picture;
  /** Explains whatever in the drawing is not plain. It may be empty. */
  key: string;
  details: (Picture & { tag: string })[];
}

export function sheetDrawings(scene: SheetScene, offcut: Offcut | null): SheetDrawings {
  const { whole, details, numberedOnce } = sheetViews(scene);
  const frames = details.map(({ frame }, i) => ({ tag: detailTag(i), region: frame }));
  const thinned = scene.parts.some(({ part }) => printOf(part.geometry).shapeAt(whole.viewport.scale).thinned);
  const key = [
    details.length > 0 && 'Small parts are numbered in the lettered details that follow.',
    numberedOnce && 'A small part with many copies is numbered on one of them.',
    thinned && 'Dots stand for holes that are too many to draw.',
    offcut && 'The offcut is dashed.',
    scene.shape.holes.length > 0 && 'Dark patches are defects.',
  ];
  return {
    whole: sheetPicture(scene, offcut, whole, frames),
    key: key.filter(Boolean).join(' '),
    details: details.map((view, i) => ({ ...sheetPicture(scene, offcut, view, []), tag: frames[i].tag })),
  };
}

/** A to Z, then AA. Letters cannot be taken for part numbers. */
function detailTag(index: number): string {
  return (index >= 26 ? detailTag(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}
