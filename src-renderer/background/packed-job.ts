// Copying every curve to the worker at each autosave would stall the window on a large job. So both sides keep the
// geometry of the job that was sent last, and a packed job holds only what is new.
import type { Job } from '../../src-core/job/job';
import type { Part, PartGeometry } from '../../src-core/job/part';

export interface PackedJob extends Omit<Job, 'parts'> {
  /** A number is the index, in the job sent before, of a part with the same geometry. */
  parts: (Omit<Part, 'geometry'> & { geometry: PartGeometry | number })[];
}

export function jobPacker(): (job: Job) => PackedJob {
  let sent = new Map<PartGeometry, number>();
  return (job) => {
    const parts = job.parts.map((part) => ({ ...part, geometry: sent.get(part.geometry) ?? part.geometry }));
    sent = new Map(job.parts.map(({ geometry }, i) => [geometry, i]));
    return { ...job, parts };
  };
}

/** It must see every job of its packer, in order. */
export function jobUnpacker(): (packed: PackedJob) => Job {
  let parts: Part[] = [];
  return (packed) => {
    parts = packed.parts.map(({ geometry, ...part }) => ({
      ...part,
      geometry: typeof geometry === 'number' ? parts[geometry].geometry : geometry,
    }));
    return { ...packed, parts };
  };
}

export function isJob(value: unknown): value is Job {
  return typeof value === 'object' && value !== null && 'parts' in value && 'stock' in value && 'spacing' in value;
}
