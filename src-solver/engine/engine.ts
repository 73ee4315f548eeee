// One thread's geometry engine: its kernel, and the objects that keep the kernel's tables.
import type { Job } from '../../src-core/job/job';
import { type Kernel, loadKernel } from '../kernel/kernel';
import { type Tolerances, tolerancesOf } from '../tolerances';
import { Collisions } from './collisions';
import { FieldCache } from './field-cache';

import { OrientationTable } from './orientation-table';
import { WorkMeter } from './work-meter';

export interface Engine extends Tolerances {
  readonly kernel: Kernel;
  readonly meter: WorkMeter;
  readonly orientations: OrientationTable;
  readonly collisions: Collisions;
  /** The kernel asks this while it separates. */
  mustStop: () => boolean;
}

export function createEngine(job: Job, fieldMegabytes: number): Engine {
  const tolerances = tolerancesOf(job);
  const kernel = loadKernel(
    {
      findField: (a, b) => fields.find(orientations.all[a], orientations.all[b]),
      fieldsDropped: () => fields.forget(),
      turned: (id, steps) => orientations.turned(orientations.all[id], steps).id,
      mustStop: () => engine.mustStop(),
    },
    fieldMegabytes,
  );
  kernel.setTouch(tolerances.touch);
  const meter = new WorkMeter(kernel);
  const orientations = new OrientationTable(kernel, meter);
  const fields = new FieldCache(kernel, tolerances.epsilon, meter);
  const collisions = new Collisions(kernel, fields);
  const engine: Engine = { ...tolerances, kernel, meter, orientations, collisions, mustStop: () => false };
  return engine;
}
