import type { CutMetrics } from '../job/metrics';
import type { Material } from '../job/part';
import { type MaterialSettings, valuesFor } from '../materials/material-settings';

export interface CuttingRates {
  /** Millimetres a minute. */
  speed: number;
  pierceSeconds: number;
}

export const DEFAULT_CUTTING: CuttingRates = { speed: 3000, pierceSeconds: 0.5 };

/** The material's own, or else `usual`. */
export function cuttingRatesFor(
  materials: readonly MaterialSettings[] | undefined,
  material: Material,
  usual: CuttingRates,
): CuttingRates {
  const { speed = usual.speed, pierceSeconds = usual.pierceSeconds } = valuesFor(materials, material);
  return { speed, pierceSeconds };
}

export function cuttingSeconds({ cutLength, pierces }: CutMetrics, { speed, pierceSeconds }: CuttingRates): number {
  return (60 * cutLength) / speed + pierces * pierceSeconds;
}
