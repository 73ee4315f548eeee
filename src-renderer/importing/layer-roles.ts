import * as z from 'zod/mini';
import type { LayerRole } from '../../src-core/drawing/options';
import { Remembered } from '../state/remembered.svelte';

// Pairs, because a layer may be called anything, "__proto__" included.
const schema = z.array(z.tuple([z.string(), z.enum(['cut', 'mark', 'ignore'])]));

export const layerRoles = new Remembered<[string, LayerRole][]>('layer-roles', schema, []);

export function rememberRoles(chosen: [string, LayerRole][]): void {
  if (chosen.length === 0) return;
  const names = new Set(chosen.map(([name]) => name.toLowerCase()));
  void layerRoles.change((old) => [...old.filter(([name]) => !names.has(name.toLowerCase())), ...chosen]);
}
