// The meanings that the operator has confirmed, by a list's headings. Units are never remembered: the same headings
// come with other units, and a wrong one would go unseen.
import * as z from 'zod/mini';
import type { ListChoices } from '../../src-core/formats/part-list/choices';
import { type Meaning, MEANING_NAMES } from '../../src-core/formats/part-list/meanings';
import type { PartList } from '../../src-core/formats/part-list/part-list';
import { Remembered } from '../state/remembered.svelte';

interface KnownHeadings {
  headings: string[];
  /** By the column's number, from 1. */
  meanings: [number, Meaning][];
}

const MOST_REMEMBERED = 200;
const schema = z.array(
  z.object({ headings: z.array(z.string()), meanings: z.array(z.tuple([z.int(), z.enum(MEANING_NAMES)])) }),
);
const known = new Remembered<KnownHeadings[]>('list-columns', schema, []);

const headingsOf = ({ columns }: PartList): string[] => columns.map(({ heading }) => heading);
const isFor = (list: PartList, { headings }: KnownHeadings): boolean =>
  headings.join('\n') === headingsOf(list).join('\n');

/** Of the columns that hold something. What an empty one means is still open. */
export function meaningsOf({ columns }: PartList): [number, Meaning][] {
  return columns.filter(({ empty }) => !empty).map(({ index, meaning }) => [index + 1, meaning]);
}

export async function rememberedColumns(list: PartList): Promise<ListChoices['columns']> {
  await known.load();
  return known.value.find((entry) => isFor(list, entry))?.meanings;
}

export function forgetColumns(list: PartList): void {
  void known.change((old) => old.filter((entry) => !isFor(list, entry)));
}

export function rememberColumns(list: PartList): void {
  const entry = { headings: headingsOf(list), meanings: meaningsOf(list) };
  if (list.headingRow > 0)
    void known.change((old) => [entry, ...old.filter((other) => !isFor(list, other))].slice(0, MOST_REMEMBERED));
}
