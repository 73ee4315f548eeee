import type { Shape } from '../../src-core/geometry/shape';
import type { Job } from '../../src-core/job/job';
import type { Layout } from '../../src-core/job/layout';
import type { Stock } from '../../src-core/job/stock';
import type { Unit } from '../../src-core/units';

export interface SavedOffcut {
  /** The corner of its box is at the origin. */
  shape: Shape;
  /** The stock that it is cut from, with the material of its parts where the stock states none. */
  from: Stock;
  /** A sheet that is cut several times leaves as many. */
  count: number;
}

/** Plain data that is replaced, never changed in place. */
export interface LayoutViewProps {
  /** The job that the layout was made for. */
  job: Job;
  /** Null shows the job's first stock, empty. */
  layout: Layout | null;
  unit: Unit;
  /** The id of a part to pick out. */
  highlighted: number | null;
  editable: boolean;
  /** Called once for each gesture, with a valid layout. */
  onedit: (layout: Layout) => void;
  onpoint: (partId: number | null) => void;
  onsaveremnant: (offcut: SavedOffcut) => void;
}
