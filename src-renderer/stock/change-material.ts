import type { Material } from '../../src-core/job/part';
import { type MaterialValues, withValues } from '../../src-core/materials/material-settings';
import { work } from '../state/work.svelte';
import { materialStore } from './material-store';

/** For later jobs only. An undefined value is cleared. */
export function rememberMaterial(material: Material, change: MaterialValues): void {
  void materialStore.change((old) => withValues(old, material, change));
}

/** For this job and for later ones. */
export function changeMaterial(material: Material, change: MaterialValues): void {
  work.edit({ materials: withValues(work.job.materials, material, change) });
  rememberMaterial(material, change);
}
