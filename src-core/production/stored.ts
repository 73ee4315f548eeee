// The stored form of a job's production. Each drawing is written once, however many records show it.
import * as z from 'zod/mini';
import type { Part, PartGeometry } from '../job/part';
import { geometrySchema, jobFields, partFields, sheetSchema } from '../job/schema';
import { count, positiveCount } from '../value-schemas';
import type { Production } from './production';
import { sameGeometry } from './same-sheet';

export const fileRecordSchema = z.object({
  name: z.string(),
  at: z.number(),
  checksum: z.string(),
  sheets: z.array(z.object({ number: positiveCount, copies: positiveCount })),
  removed: z.optional(z.boolean()),
});

export const storedProductionSchema = z.object({
  id: z.string(),
  geometries: z.array(geometrySchema),
  sheets: z.array(
    z.object({
      number: positiveCount,
      job: z.extend(jobFields, { parts: z.array(z.extend(partFields, { geometry: count })) }),
      sheet: sheetSchema,
    }),
  ),
  files: z.array(fileRecordSchema),
  cuts: z.array(z.object({ id: z.string(), sheet: positiveCount, at: z.number(), spoilt: z.array(count) })),
  unposted: z.array(z.string()),
  foreignNumbers: z.optional(z.array(positiveCount)),
});

export type StoredProduction = z.infer<typeof storedProductionSchema>;

export function storedProduction(production: Production): StoredProduction {
  const indices = new Map<PartGeometry, number>();
  const indexOf = (geometry: PartGeometry): number => {
    const known = indices.get(geometry) ?? indices.size;
    indices.set(geometry, known);
    return known;
  };
  const sheets = production.sheets.map(({ number, job, sheet }) => {
    const parts = job.parts.map((part) => ({ ...part, geometry: indexOf(part.geometry) }));
    return { number, job: { ...job, parts }, sheet };
  });
  return { ...production, sheets, geometries: [...indices.keys()] };
}

/** What keeps the records from being read, in words that follow "is damaged:". */
export function productionDamage({ geometries, sheets, files, cuts }: StoredProduction): string | null {
  const numbers = new Set(sheets.map(({ number }) => number));
  if (numbers.size < sheets.length) return 'it records a sheet number twice';
  for (const { number, job, sheet } of sheets) {
    const drawn = new Set(job.parts.filter(({ geometry }) => geometry in geometries).map(({ id }) => id));
    const whole = drawn.size === job.parts.length && sheet.placements.every(({ part }) => drawn.has(part));
    if (!whole || sheet.placements.length === 0 || job.stock[0]?.id !== sheet.stock)
      return `its record of sheet ${number} is incomplete`;
  }
  const named = [...cuts.map(({ sheet }) => sheet), ...files.flatMap((file) => file.sheets.map((one) => one.number))];
  const lost = named.find((number) => !numbers.has(number));
  return lost === undefined ? null : `its record of sheet ${lost} is missing`;
}

/** A drawing that is still among the `current` parts is shared with them. */
export function restoredProduction({ geometries, sheets, ...rest }: StoredProduction, current: Part[]): Production {
  const drawings = new Map(current.map(({ id, geometry }) => [id, geometry]));
  const shared = (id: number, recorded: PartGeometry): PartGeometry => {
    const now = drawings.get(id);
    return now && sameGeometry(now, recorded) ? now : recorded;
  };
  const records = sheets.map(({ number, job, sheet }) => {
    const parts = job.parts.map((part) => ({ ...part, geometry: shared(part.id, geometries[part.geometry]) }));
    return { number, job: { ...job, parts }, sheet };
  });
  return { ...rest, sheets: records };
}
