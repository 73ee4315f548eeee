import * as z from 'zod/mini';
import type { MaterialSettings } from '../../src-core/materials/material-settings';
import { materialSettingsSchema } from '../../src-core/materials/settings-schema';
import { Remembered } from '../state/remembered.svelte';

/** The shop's settings for each material and thickness. A job holds copies, so that its file stands alone. */
export const materialStore = new Remembered<MaterialSettings[]>('materials', z.array(materialSettingsSchema), []);
