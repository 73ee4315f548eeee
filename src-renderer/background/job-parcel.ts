// Copying every curve to the worker at each autosave would stall the window on a large job. So both sides keep the
// geometry of the job that was sent last, and a parcel holds only what is new.
import type { Job } from '../../src-core/job/job';
import type { Part, PartGeometry } from '../../src-core/job/part';

export interface JobParcel extends Omit<Job, 'parts'> {
  /** A number is the index, in the parcel before, of a part with the same geometry. */
  parts: (Omit<Part, 'geometry'> & { geometry: PartGeometry | number })[];
}

export function jobPacker(): (job: Job) => JobParcel {
  let sent = new Map<PartGeometry, number>();
  return (job) => {
    const parts = job.parts.map((part) => ({ ...part, geometry: sent.get(part.geometry) ?? part.geometry }));
    sent = new Map(job.parts.map(({ geometry }, i) => [geometry, i]));
    return { ...job, parts };
  };
}

/** It must see every parcel of its packer, in order. */
export function jobUnpacker(): (parcel: JobParcel) => Job {
  let parts: Part[] = [];
  return (parcel) => {
    parts = parcel.parts.map(({ geometry, ...part }) => ({
      ...part,
      geometry: typeof geometry === 'number' ? parts[geometry].geometry : geometry,
    }));
    return { ...parcel, parts };
  };
}
