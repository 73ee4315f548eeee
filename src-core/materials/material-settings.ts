import type { Material } from '../job/part';
import { materialKey } from '../job/stock';
import { usualDensity } from './usual-density';

/** A value that is left out follows the job, the machine or the stock. */
export interface MaterialValues {
  /** Millimetres. */
  spacing?: number;
  /** Millimetres. */
  margin?: number;
  /** Millimetres a minute. */
  speed?: number;
  pierceSeconds?: number;
  /** Kilograms a cubic metre. */
  density?: number;
  /** For stock that has no price of its own. */
  pricePerKg?: number;
}

/** What is set for one material and thickness. With a null thickness it holds for every thickness of the material. */
export interface MaterialSettings extends Material, MaterialValues {}

function valuesOf(settings: Partial<MaterialSettings> = {}): MaterialValues {
  const isValue = ([name, value]: [string, unknown]): boolean =>
    value !== undefined && name !== 'material' && name !== 'thickness';
  return Object.fromEntries(Object.entries(settings).filter(isValue));
}

/** Only what is set for exactly this material and thickness. */
export function ownValues(list: readonly MaterialSettings[] = [], material: Material): MaterialValues {
  const key = materialKey(material);
  return valuesOf(list.find((settings) => materialKey(settings) === key));
}

/** What holds for a material: its own values, then those for any thickness of it, then the usual density of its name. */
export function valuesFor(list: readonly MaterialSettings[] | undefined, material: Material): MaterialValues {
  return {
    ...valuesOf({ density: usualDensity(material.material) }),
    ...ownValues(list, { material: material.material, thickness: null }),
    ...ownValues(list, material),
  };
}

/** An undefined value in `change` is cleared, and a material with no value left leaves the list. */
export function withValues(
  list: readonly MaterialSettings[] = [],
  { material, thickness }: Material,
  change: MaterialValues,
): MaterialSettings[] {
  const values = valuesOf({ ...ownValues(list, { material, thickness }), ...change });
  const key = materialKey({ material, thickness });
  const others = list.filter((settings) => materialKey(settings) !== key);
  return Object.keys(values).length > 0 ? [...others, { material, thickness, ...values }] : others;
}

/**
 * `held`, with what `remembered` has for those of the `arriving` materials that it lacks. It is `held` itself when
 * nothing is added.
 */
export function withRemembered(
  held: MaterialSettings[] | undefined,
  remembered: readonly MaterialSettings[],
  arriving: readonly Material[],
): MaterialSettings[] | undefined {
  const wanted = new Set(
    arriving.flatMap((each) => [each, { material: each.material, thickness: null }]).map(materialKey),
  );
  for (const settings of held ?? []) wanted.delete(materialKey(settings));
  const added = remembered.filter((settings) => wanted.has(materialKey(settings)));
  return added.length > 0 ? [...(held ?? []), ...added] : held;
}
