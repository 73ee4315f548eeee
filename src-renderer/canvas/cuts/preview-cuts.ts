// The cutting stage's result for one sheet, as the canvas shows it. This runs in a worker.
import type { CutPlan } from '../../../src-core/cutting/cut-plan';
import { type CutOptions, planCuts } from '../../../src-core/cutting/plan-cuts';
import { cuttingOf } from '../../../src-core/cutting/settings';
import type { Path } from '../../../src-core/geometry/path';
import { InputError } from '../../../src-core/input-error';
import type { Job } from '../../../src-core/job/job';
import type { SheetLayout } from '../../../src-core/job/layout';
import { createVerifier } from '../../../src-core/job/verify';
import { type Message, say } from '../../../src-core/message';

export interface CutPreview {
  etched: Path[];
  offcutLines: Path[];
  /** The contours where no lead-in fits. */
  noLeadIn: Path[];
  /** The stage's last are the gravest, so they come first here. */
  warnings: Message[];
  /** Null unless asked for, since a crowded sheet's is slow to copy to the page. */
  plan: CutPlan | null;
}

export function previewCuts(job: Job, sheet: SheetLayout, options: CutOptions, withPlan: boolean): CutPreview {
  const [fault] = createVerifier(job).checkSheet(sheet);
  if (fault) throw new InputError(say`This sheet cannot be cut as it is. ${fault.words}`);
  const plan = planCuts(job, sheet, options);
  const pathsOf = (...operations: string[]): CutPlan['cuts'] =>
    plan.cuts.filter(({ operation }) => operations.includes(operation));
  const contours = cuttingOf(job).machine?.leadIn ? pathsOf('outline', 'hole') : [];
  return {
    etched: pathsOf('etch').map(({ path }) => path),
    offcutLines: pathsOf('offcut').map(({ path }) => path),
    noLeadIn: contours.filter(({ pierce }) => !pierce).map(({ path }) => path),
    warnings: plan.warnings.toReversed(),
    plan: withPlan ? plan : null,
  };
}
