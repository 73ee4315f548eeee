// The views that a sheet needs for every number to be read: the whole of it and, if it is crowded, enlarged details.
import { groupBy } from '../../../collections';
import { type Box, boxAround, boxesMeet, boxHeight, boxWidth, growBox } from '../../../geometry/box';
import type { ScenePart, SheetScene } from '../../../job/sheet-scene';
import { type Callout, easyScale, type NumberLabel, numbersOnParts, targetOf, withLeaders } from './part-numbers';
import { scaleToFit, type Size, Viewport } from './viewport';

// In points. Both rooms fit A4 and Letter in landscape.
const SHEET_ROOM: Size = { width: 692, height: 280 };
const DETAIL_ROOM: Size = { width: 650, height: 430 };
/** Leaders may end outside the sheet. */
const SHEET_BORDER = 12;
/** A detail shows this much around the parts that it is for. */
const DETAIL_SURROUND = 32;

/** The frame that marks a detail on the whole sheet stays close, so that neighbouring frames do not cross. */
const FRAME_SURROUND = 3;

const MOST_LEADERS = 30;
/** Past this many details, the copies of a small part share one number. */
const MOST_DETAILS = 8;
const ZOOM_STEP = 1.25;
const LEAST_ZOOM = 1.5;
const MOST_ZOOM = 10_000;

export interface SheetView {
  viewport: Viewport;
  /** Those in sight. */
  parts: ScenePart[];
  labels: NumberLabel[];
}

export interface DetailView extends SheetView {
  /** Around the parts that it is for, on the sheet. */
  frame: Box;
}

export interface SheetViews {
  whole: SheetView;
  details: DetailView[];
  /** Some small parts are numbered on one copy only. */
  numberedOnce: boolean;
}

export function sheetViews({ box, parts }: SheetScene): SheetViews {
  const viewport = new Viewport(box, scaleToFit(box, SHEET_ROOM), SHEET_BORDER);
  const { labels, small } = numbersOnParts(parts, viewport);
  const viewsFor = (callouts: Callout[], mostDetails: number): Omit<SheetViews, 'numberedOnce'> | null => {
    const led = callouts.length <= MOST_LEADERS ? withLeaders(labels, callouts, viewport) : null;
    if (led?.legible) return { whole: { viewport, parts, labels: led.labels }, details: [] };
    const details = detailViews(parts, callouts, viewport.scale, mostDetails);
    return details && { whole: { viewport, parts, labels }, details };
  };

  const kinds = [...groupBy(small, ({ number }) => number).values()];
  // Copies of a single small part cannot be mixed up, so they are not worth more paper.
  const everyCopy = viewsFor(
    small.map((part) => ({ part, text: String(part.number) })),
    kinds.length > 1 ? MOST_DETAILS : 0,
  );
  if (everyCopy) return { ...everyCopy, numberedOnce: false };
  const oneCopy = viewsFor(kinds.map(calloutForCopies), Infinity);
  return { whole: { viewport, parts, labels }, details: [], ...oneCopy, numberedOnce: kinds.length < small.length };
}

function calloutForCopies(copies: ScenePart[]): Callout {
  const part = copies[copies.length >> 1];
  return { part, text: copies.length > 1 ? `${part.number} (×${copies.length})` : String(part.number) };
}

/** At the least zoom that makes every callout legible. Null if that takes more than `most` views. */
function detailViews(parts: ScenePart[], callouts: Callout[], sheetScale: number, most: number): DetailView[] | null {
  for (let zoom = LEAST_ZOOM; zoom < MOST_ZOOM; zoom *= ZOOM_STEP) {
    const scale = sheetScale * zoom;
    const tiles = tiled(callouts, scale);
    if (tiles.length > most) return null;
    const views: DetailView[] = [];
    for (const tile of tiles) {
      const view = detailView(parts, tile, scale, sheetScale);
      if (!view) break;
      views.push(view);
    }
    if (views.length === tiles.length) return views;
  }
  return null;
}

/** By equal tiles that each fit a page, in reading order. */
function tiled(callouts: Callout[], scale: number): Callout[][] {
  const extent = boxAround(callouts.map(({ part }) => targetOf(part)));
  const tileOf = (offset: number, length: number, room: number): number => {
    const count = Math.ceil((length * scale) / room);
    return count > 1 ? Math.min(count - 1, Math.floor((offset / length) * count)) : 0;
  };
  const tiles = groupBy(callouts, ({ part }) => {
    const { x, y } = targetOf(part);
    const row = tileOf(extent.maxY - y, boxHeight(extent), DETAIL_ROOM.height);
    return `${row} ${tileOf(x - extent.minX, boxWidth(extent), DETAIL_ROOM.width)}`;
  });
  return [...tiles].sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true })).map(([, tile]) => tile);
}

function detailView(all: ScenePart[], callouts: Callout[], leastScale: number, sheetScale: number): DetailView | null {
  const targets = boxAround(callouts.map(({ part }) => targetOf(part)));
  // Where its page has room, a detail grows until it needs no leaders.
  const wanted = callouts.reduce((most, { part }) => Math.max(most, easyScale(part)), leastScale);
  const scale = Math.min(wanted, scaleToFit(targets, DETAIL_ROOM), MOST_ZOOM * sheetScale);
  const region = growBox(targets, DETAIL_SURROUND / scale);
  const viewport = new Viewport(region, scale, 0);
  const parts = all.filter(({ box }) => boxesMeet(box, region));
  const { labels, small } = numbersOnParts(parts, viewport);
  const unnumbered = new Set(small);
  const needed = callouts.filter(({ part }) => unnumbered.has(part));
  const led = needed.length <= MOST_LEADERS ? withLeaders(labels, needed, viewport) : null;
  const frame = growBox(targets, FRAME_SURROUND / sheetScale);
  return led?.legible ? { viewport, parts, labels: led.labels, frame } : null;
}
