// Gathers parts that are moved or turned copies of each other, holes, marks, layers and texts included.
import { groupBy } from '../../collections';
import type { PartGeometry } from '../../job/part';
import type { DrawnPart } from '../drawing';
import { SAME_PART } from '../tolerance';
import { type Moments, momentsOf } from './moments';
import { Overlay } from './overlay';

interface Profile extends Moments {
  geometry: PartGeometry;
  order: number;
}

/** A part is measured against no more than this many kinds with the same length of line, and laid over still fewer. */
const MOST_RIVALS = 500;
const MOST_OVERLAYS = 12;

/** Rows in the order of their first copies. Parts with different names are never copies. */
export function gatherCopies(parts: { name: string; geometry: PartGeometry }[]): DrawnPart[] {
  const kindOf = ({ geometry: { holes, marks, texts }, order }: Profile): string =>
    JSON.stringify([
      parts[order].name,
      holes.length,
      marks.length,
      marks.filter(({ through }) => through).length,
      texts.map(({ text }) => text).sort(),
    ]);
  const profiles = parts.map(({ geometry }, order): Profile => {
    const { length, centre, spread } = momentsOf([geometry.outline].concat(geometry.holes, geometry.marks));
    return { geometry, order, length, centre, spread };
  });
  const rows = [...groupBy(profiles, kindOf).values()].flatMap(sortIntoRows);
  for (const row of rows) row.sort((a, b) => a.order - b.order);
  return rows
    .sort(([a], [b]) => a.order - b.order)
    .map(([{ geometry, order }, ...others]) => {
      return {
        name: parts[order].name,
        quantity: others.length + 1,
        geometry,
        copies: others.map((copy) => copy.geometry),
      };
    });
}

function sortIntoRows(alike: Profile[]): Profile[][] {
  const rows: Profile[][] = [];
  const rivals: { length: number; spread: number; overlay: Overlay; row: Profile[] }[] = [];
  for (const profile of alike.sort((a, b) => a.length - b.length)) {
    const { length, spread } = profile;
    const slack = 4 * SAME_PART + 1e-4 * length;
    while (rivals.length > MOST_RIVALS || length - rivals[0]?.length > slack) rivals.shift();
    const overlay = new Overlay(profile.geometry, profile.centre);
    let row: Profile[] | undefined;
    for (let i = rivals.length - 1, tried = 0; i >= 0 && tried < MOST_OVERLAYS && !row; i--) {
      if (!(Math.abs(rivals[i].spread - spread) <= SAME_PART / 2)) continue;
      tried++;
      if (overlay.isCopyOf(rivals[i].overlay)) row = rivals[i].row;
    }
    if (row) row.push(profile);
    else rivals.push({ length, spread, overlay, row: rows[rows.push([profile]) - 1] });
  }
  return rows;
}
