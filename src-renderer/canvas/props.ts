import type { CutOptions } from '../../src-core/cutting/plan-cuts';
import type { Layout } from '../../src-core/job/layout';
import type { Part } from '../../src-core/job/part';
import type { Fault } from '../../src-core/job/verify';
import type { JobSheet } from '../../src-core/production/job-sheets';
import type { Plan } from '../../src-core/production/plan';
import type { OrderProgress } from '../../src-core/production/progress';
import type { Unit } from '../../src-core/units';

/** What a hand edit asks of the job's parts, in the same step of undo. */
export interface PartChanges {
  /** Parts whose rotation or mirror setting is widened. */
  allowed?: Part[];
  /** Pieces to order in addition, by part id. */
  extra?: Map<number, number>;
}

/** Plain data that is replaced, never changed in place. */
export interface LayoutViewProps {
  /** Changes when another job is opened. */
  jobId: string;
  /** What is still to cut. Hand edits work on this alone, so none can reach a cut copy. */
  plan: Plan;
  /** Cut ones too. With none, the job's first stock is shown empty. */
  sheets: JobSheet[];
  /** The plan's, as far as they are known. */
  faults: Fault[];
  /** Indices of the plan's sheets that cannot be cut as they are, whether by a fault of their own or of the whole. */
  outOfDate: ReadonlySet<number>;
  orders: OrderProgress[];
  /** The key of an order to pick out. */
  order: string | null;
  unit: Unit;
  /** What export would add to the cuts. */
  cutOptions: CutOptions;
  /** The id of a part to pick out. */
  highlighted: number | null;
  /** A search is running, so the sheets can only be looked at. */
  busy: boolean;
  /** Called once for each gesture. */
  onedit: (layout: Layout, changes: PartChanges) => void;
  onpoint: (partId: number | null) => void;
  onorder: (order: string | null) => void;
}
