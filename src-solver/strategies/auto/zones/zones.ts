// A plan cut into zones, which can be changed apart from each other and so on different threads.
import { sumOf } from '../../../../src-core/collections';
import { type Box, boxesMeet } from '../../../../src-core/geometry/box';
import type { Random } from '../../../../src-core/random';
import { type Placed, placedBox } from '../../../model/collider';
import type { Sheet } from '../../../model/plan';
import type { Supply } from '../../../model/problem';
import { TUNING } from '../tuning';

/** A sheet, or a stretch of one from edge to edge. Its parts stay inside its room. */
export interface Zone {
  readonly sheet: Sheet;
  readonly room: Box;
  /** The parts that reach in from the next stretch, which no zone may move. */
  readonly border: readonly Placed[];
  placed: readonly Placed[];
  /** How much shorter it has been made. All that lies beyond it slides along by as much. */
  gain: number;
}

/** One thread's zones and its part of the pool. The parts in them together never change. */
export interface Share {
  zones: Zone[];
  pool: Supply;
}

export interface ZonedSheet {
  sheet: Sheet;
  zones: Zone[];
  /** The parts that are in no zone. */
  across: Placed[];
}

/** The cuts differ each time, so that no part stays on a border. A roll has no zones, since it has no end. */
export function cutIntoZones(sheets: Sheet[], threads: number, random: Random): ZonedSheet[] {
  const { fewestInZone, mostInZone } = TUNING.zones;
  const perThread = sumOf(sheets, ({ placed }) => placed.length) / threads;
  const most = Math.max(fewestInZone, Math.min(mostInZone, perThread));
  return sheets.map((sheet) =>
    sheet.bin.roll
      ? { sheet, zones: [], across: [...sheet.placed] }
      : cutSheet(sheet, sheet.bin.room, Math.max(1, Math.round(sheet.placed.length / most)), random),
  );
}

export function cutSheet(sheet: Sheet, room: Box, count: number, random: Random): ZonedSheet {
  if (count === 1) return { sheet, zones: [{ sheet, room, border: [], placed: sheet.placed, gain: 0 }], across: [] };
  const middles = Float64Array.from(sheet.placed, ({ x }) => x).sort();
  const shift = random.between(-0.5, 0.5);
  const cuts = Array.from({ length: count }, (_, k) =>
    k === 0 ? room.minX : middles[Math.floor(((k + shift) * middles.length) / count)],
  );
  const inside: Placed[][] = cuts.map(() => []);
  const across: Placed[] = [];
  for (const one of sheet.placed) {
    const { minX, maxX } = placedBox(one);
    const index = Math.max(
      0,
      cuts.findLastIndex((cut) => cut <= minX),
    );
    (maxX <= (cuts[index + 1] ?? Infinity) ? inside[index] : across).push(one);
  }
  const zones = cuts.map((minX, index) => {
    const stretch = { ...room, minX, maxX: cuts[index + 1] ?? room.maxX };
    const border = across.filter((one) => boxesMeet(placedBox(one), stretch));
    return { sheet, room: stretch, border, placed: inside[index], gain: 0 };
  });
  return { sheet, zones, across };
}

export function joinZones({ sheet, zones, across }: ZonedSheet): Sheet {
  let gained = 0;
  const shifts = zones.map(({ gain }) => (gained += gain));
  const slid = (one: Placed, zone: number): Placed => (shifts[zone] > 0 ? { ...one, x: one.x - shifts[zone] } : one);
  const zoneOf = (one: Placed): number =>
    zones.findLastIndex(({ room }, i) => i === 0 || room.minX <= placedBox(one).minX);
  const inside = zones.flatMap(({ placed }, zone) => placed.map((one) => slid(one, zone - 1)));
  return { ...sheet, placed: [...across.map((one) => slid(one, zoneOf(one))), ...inside] };
}

/** Shares of about as many parts each. */
export function shareZones(zones: Zone[], threads: number, random: Random): Zone[][] {
  const shares = Array.from({ length: threads }, () => ({ zones: [] as Zone[], parts: 0 }));
  for (const zone of random.shuffle([...zones])) {
    const least = shares.reduce((a, b) => (b.parts < a.parts ? b : a));
    least.zones.push(zone);
    least.parts += 1 + zone.placed.length;
  }
  return shares.map((share) => share.zones).filter(({ length }) => length > 0);
}
