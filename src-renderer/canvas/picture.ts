import type { Offcut } from '../../src-core/job/offcut';
import type { SheetScene } from '../../src-core/job/sheet-scene';
import type { Camera, Size } from './camera';
import type { Inks } from './palette';

/** Everything that one painting of a sheet depends on. */
export interface Picture {
  scene: SheetScene;
  camera: Camera;
  size: Size;
  inks: Inks;
  /** Left out of a thumbnail. */
  detail?: {
    offcut: Offcut | null;
    offcutLabel: string;
    /** Placements to pick out, by index. The rest fade. */
    picked: ReadonlySet<number>;
  };
}
