import * as z from 'zod/mini';
import type { LayerRole } from '../../src-core/drawing/options';
import { layerRoleSchema } from '../../src-core/drawing/options-schema';
import { Remembered } from '../state/remembered.svelte';

export type Roles = [name: string, role: LayerRole][];

// Pairs, because a layer may be called anything, "__proto__" included.
const schema = z.array(z.tuple([z.string(), layerRoleSchema]));

export const layerRoles = new Remembered<Roles>('layer-roles', schema, []);
export const colourRoles = new Remembered<Roles>('colour-roles', schema, []);

export function rememberRoles(store: Remembered<Roles>, chosen: Roles): void {
  if (chosen.length === 0) return;
  const names = new Set(chosen.map(([name]) => name.toLowerCase()));
  void store.change((old) => [...old.filter(([name]) => !names.has(name.toLowerCase())), ...chosen]);
}
