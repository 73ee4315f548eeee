import type { Part } from './part';
import type { Stock } from './stock';

/** What is to be cut, and from what. All lengths are millimetres. */
export interface Job {
  name: string;
  parts: Part[];
  stock: Stock[];
  /** Multiplies every quantity. */
  sets: number;
  /** Least gap between two parts. */
  spacing: number;
  /** Least gap from a part to the edge of its sheet, or to a defect in it. */
  margin: number;
  partsInHoles: boolean;
}

export function createJob(settings: Partial<Job> = {}): Job {
  return { name: '', parts: [], stock: [], sets: 1, spacing: 0, margin: 0, partsInHoles: true, ...settings };
}

export function orderedQuantity(job: Job, part: Part): number {
  return part.quantity * job.sets;
}
