import { missingPartIds } from '../../src-core/production/nesting';
import { work } from '../state/work.svelte';
import { verdict } from '../nesting/verdict.svelte';

/** What the main button will do, as far as the verifier has told yet. */
export function mainAction(): 'nest' | 'place' | 'update' {
  if (work.sheets.length === 0) return 'nest';
  if (verdict.found?.length) return 'update';
  return missingPartIds(work.plan.layout).length > 0 ? 'place' : 'nest';
}
