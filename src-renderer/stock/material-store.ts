import * as z from 'zod/mini';
import { type MaterialSettings, materialSettingsSchema } from '../../src-core/materials/material-settings';
import { Remembered } from '../state/remembered.svelte';

/** The shop's settings for each material and thickness. A job holds copies, so that its file stands alone. */
export const materialStore = new Remembered<MaterialSettings[]>('materials', z.array(materialSettingsSchema), []);
