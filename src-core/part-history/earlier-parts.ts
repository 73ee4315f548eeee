// The parts of earlier jobs, the most recent first.
import * as z from 'zod/mini';
import { parseJson } from '../formats/text/json';
import { createPart, type Material, type Part } from '../job/part';
import { partSchema } from '../job/schema';
import { materialKey } from '../job/stock';
import { outlineSize } from './part-search';

export interface EarlierPart extends Material {
  name: string;
  /** Millimetres. */
  length: number;
  width: number;
  /** The names of the jobs, orders and customers that it was made for, the most recent first. */
  usedFor: string[];
  /** The part as JSON, which is read only when it is shown. That keeps a long history quick to load. */
  stored: string;
}

export const earlierPartSchema: z.ZodMiniType<EarlierPart> = z.object({
  name: z.string(),
  material: z.string(),
  thickness: z.nullable(z.number()),
  length: z.number(),
  width: z.number(),
  usedFor: z.array(z.string()),
  stored: z.string(),
});

/** Of all stored parts together. The longest unused go first. */
const MOST_CHARACTERS = 8_000_000;
/** One intricate part must not push out hundreds of others. */
const MOST_CHARACTERS_A_PART = MOST_CHARACTERS / 8;
const MOST_USES = 60;

/** What stays the same from one order to the next. */
function reusablePart({ name, geometry, material, thickness, rotation, mirror, source }: Part): Part {
  const from = source && { source: { ...source, drawing: undefined } };
  return createPart(0, name, geometry, { material, thickness, rotation, mirror, ...from });
}

function* withinRoom(parts: Iterable<EarlierPart>): Generator<EarlierPart> {
  let room = MOST_CHARACTERS;
  for (const part of parts) {
    room -= part.stored.length;
    if (room < 0) return;
    yield part;
  }
}

function* describe(parts: readonly Part[], jobName: string): Generator<EarlierPart> {
  for (const part of parts) {
    const { name, material, thickness, order, customer, geometry } = part;
    const stored = JSON.stringify(reusablePart(part));
    if (stored.length > MOST_CHARACTERS_A_PART) continue;
    const usedFor = [order, customer, jobName].flatMap((text) => text || []);
    yield { name, material, thickness, ...outlineSize(geometry), usedFor, stored };
  }
}

export function earlierPartsOf(parts: readonly Part[], jobName: string): EarlierPart[] {
  return [...withinRoom(describe(parts, jobName))];
}

/** One entry for each name, material and size. The newer drawing stands, and takes on the uses of the older. */
export function mergeEarlierParts(newer: readonly EarlierPart[], older: readonly EarlierPart[]): EarlierPart[] {
  const merged = new Map<string, EarlierPart>();
  for (const part of [...newer, ...older]) {
    const key = JSON.stringify([part.name, materialKey(part), part.length.toFixed(1), part.width.toFixed(1)]);
    const known = merged.get(key);
    const usedFor = [...new Set([...(known?.usedFor ?? []), ...part.usedFor])].slice(0, MOST_USES);
    merged.set(key, { ...(known ?? part), usedFor });
  }
  return [...withinRoom(merged.values())];
}

/** Null if what is stored is damaged. */
export function readEarlierPart({ stored }: EarlierPart): Part | null {
  return partSchema.safeParse(parseJson(stored)).data ?? null;
}
