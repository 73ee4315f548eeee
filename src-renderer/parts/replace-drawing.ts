import type { PickedFiles } from '../../src-core/bridge';
import { imports } from '../importing/imports.svelte';
import { revising } from './revising.svelte';

/** Reads a file like any other, and offers it as the next revision of this part. */
export async function replaceDrawing(partId: number, picked: PickedFiles): Promise<void> {
  revising.replacement = picked.files.length === 1 ? { partId, file: picked.files[0].name } : undefined;
  await imports.add(picked);
}
