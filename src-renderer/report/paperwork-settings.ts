import * as z from 'zod/mini';
import { PAPER_SIZES } from '../../src-core/bridge';
import { LABELS_FOR } from '../../src-core/formats/report/labels';
import { amount } from '../../src-core/value-schemas';
import { Remembered } from '../state/remembered.svelte';

const schema = z.object({
  /** Null follows the unit. */
  paper: z._default(z.nullable(z.enum(PAPER_SIZES)), null),
  labelsFor: z._default(z.enum(LABELS_FOR), 'piece'),
  /** For jobs that have no machine profile, or one with no rate. */
  hourlyRate: z._default(z.nullable(amount), null),
  creditOffcuts: z._default(z.boolean(), false),
});

type PaperworkSettings = z.infer<typeof schema>;

export const paperwork = new Remembered<PaperworkSettings>('paperwork', schema, schema.parse({}));

export function changePaperwork(change: Partial<PaperworkSettings>): void {
  void paperwork.change((old) => ({ ...old, ...change }));
}
