import type { CuttingSettings } from '../cutting/settings';
import type { KeptDrawing } from '../drawing/kept-drawing';
import { type MaterialSettings, valuesFor } from '../materials/material-settings';
import type { SheetLayout } from './layout';
import type { Material, Part } from './part';
import { materialKey, materialSuits, sheetMaterial, type Stock } from './stock';

export interface Gaps {
  /** Least gap between two parts. */
  spacing: number;
  /** Least gap from a part to the edge of its sheet, or to a defect in it. */
  margin: number;
}

/** What is to be cut, and from what. All lengths are millimetres. */
export interface Job extends Gaps {
  name: string;
  parts: Part[];
  stock: Stock[];
  /** Multiplies every quantity. */
  sets: number;
  /** A material's own spacing and margin, where it has them, replace the job's. */
  materials?: MaterialSettings[];
  /** The files that the parts were read from. */
  drawings?: KeptDrawing[];
  partsInHoles: boolean;
  cutting?: CuttingSettings;
  /** Lower ids may have belonged to parts or stock that were removed, so they are not given out. */
  nextIds?: { part: number; stock: number };
}

export function createJob(settings: Partial<Job> = {}): Job {
  return { name: '', parts: [], stock: [], sets: 1, spacing: 0, margin: 0, partsInHoles: true, ...settings };
}

export function orderedQuantity(job: Job, part: Part): number {
  return part.quantity * job.sets;
}

/** A part's material, with what it leaves unstated taken from the stock that suits it, if that is all alike. */
export function statedMaterial({ stock }: Job, part: Material): Material {
  if (part.material.trim() && part.thickness !== null) return part;
  const [first, ...others] = stock.filter((one) => materialSuits(part, one)).map((one) => sheetMaterial(one, part));
  return first && others.every((other) => materialKey(other) === materialKey(first)) ? first : part;
}

/** For parts of this material. */
export function gapsFor(job: Job, material: Material | undefined): Gaps {
  const own = material && job.materials?.length ? valuesFor(job.materials, statedMaterial(job, material)) : {};
  return { spacing: own.spacing ?? job.spacing, margin: own.margin ?? job.margin };
}

/** All parts on a sheet are of one material, so the first decides. */
export function sheetGaps(job: Job, { placements }: Pick<SheetLayout, 'placements'>): Gaps {
  return gapsFor(job, job.materials && job.parts.find(({ id }) => id === placements[0]?.part));
}

/** The kept files can be large, and only the review of a drawing needs them. */
export function withoutDrawings(job: Job): Job {
  return job.drawings ? { ...job, drawings: undefined } : job;
}
