// A plan cut into zones, which can be changed apart from each other and so on different threads.
import { sumOf } from '../../../../src-core/collections';
import { type Box, boxesMeet } from '../../../../src-core/geometry/box';
import type { Random } from '../../../../src-core/random';
import { type Placed, placedBox } from '../../../model/collider';
import type { Sheet } from '../../../model/plan';
import { TUNING } from '../tuning';

/** A sheet, or a stretch of one from edge to edge. Its parts stay inside its room. */
export interface Zone {
  readonly sheet: Sheet;
  readonly room: Box;
  /** The parts that reach in from the next stretch, which no zone may move. */
  readonly border: readonly Placed[];
  placed: readonly Placed[];
}

export interface ZonedSheet {
  sheet: Sheet;
  zones: Zone[];
  /** The parts that are in no zone. */
  across: Placed[];
}

/** The cuts differ each time, so that no part stays on a border. A roll has no zones, since it has no end. */
export function cutIntoZones(sheets: Sheet[], threads: number, random: Random): ZonedSheet[] {
  const { fewestInZone, mostInZone } = TUNING.pool;
  const perThread = sumOf(sheets, ({ placed }) => placed.length) / threads;
  const most = Math.max(fewestInZone, Math.min(mostInZone, perThread));
  return sheets.map((sheet) => cutSheet(sheet, Math.max(1, Math.round(sheet.placed.length / most)), random));
}

function cutSheet(sheet: Sheet, count: number, random: Random): ZonedSheet {
  const { room, roll } = sheet.bin;
  if (roll) return { sheet, zones: [], across: [...sheet.placed] };
  if (count === 1) return { sheet, zones: [{ sheet, room, border: [], placed: sheet.placed }], across: [] };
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
    return { sheet, room: stretch, border, placed: inside[index] };
  });
  return { sheet, zones, across };
}

export function joinZones({ sheet, zones, across }: ZonedSheet): Sheet {
  return { ...sheet, placed: [...across, ...zones.flatMap(({ placed }) => placed)] };
}

/** Shares of about as many parts each. */
export function shareZones(zones: Zone[], threads: number, random: Random): Zone[][] {
  const shares = Array.from({ length: threads }, () => ({ zones: [] as Zone[], parts: 0 }));
  for (const zone of random.shuffle([...zones])) {
    const least = shares.reduce((a, b) => (b.parts < a.parts ? b : a));
    least.zones.push(zone);
    least.parts += 1 + zone.placed.length;
  }
  return shares.map((share) => share.zones);
}
