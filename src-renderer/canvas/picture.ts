import type { SharedEdge } from '../../src-core/cutting/blocks/blocks';
import type { Box } from '../../src-core/geometry/box';
import type { Offcut } from '../../src-core/job/offcut';
import type { Part } from '../../src-core/job/part';
import type { SheetScene } from '../../src-core/job/sheet-scene';
import type { Camera, Size } from './camera';
import type { CutPreview } from './cuts/preview-cuts';
import type { Inks } from './palette';

/** Pixels. Software rendering draws a line just under one wide several times faster than anything wider. */
export const HAIRLINE = 0.99;
/** Milliseconds for which the view must be at rest before a slow painting starts. */
export const VIEW_AT_REST = 120;

/** Everything that one painting of a sheet depends on. */
export interface Picture {
  scene: SheetScene;
  camera: Camera;
  size: Size;
  inks: Inks;
  colourOf: (part: Part) => string;
  /** Left out of a thumbnail. */
  detail?: {
    offcut: Offcut | null;
    /** The first that fits is shown. */
    offcutLabels: string[];
    sharedEdges: SharedEdge[];
    cuts: CutPreview | null;
    clampZones: Box[];
    /** The ids of parts to pick out. The rest fade. */
    picked: ReadonlySet<number> | null;
  };
}
