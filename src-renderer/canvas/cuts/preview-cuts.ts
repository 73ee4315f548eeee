// The cutting stage's result for one sheet, as the canvas shows it. This runs in a worker.
import { groupBy } from '../../../src-core/collections';
import type { CutPath, CutPlan } from '../../../src-core/cutting/cut-plan';
import type { Operation } from '../../../src-core/cutting/machine';
import { type CutOptions, planCuts } from '../../../src-core/cutting/plan-cuts';
import { cuttingOf } from '../../../src-core/cutting/settings';
import { type Box, mergeBoxes } from '../../../src-core/geometry/box';
import { type Path, pathBox } from '../../../src-core/geometry/path';
import { InputError } from '../../../src-core/input-error';
import type { Job } from '../../../src-core/job/job';
import type { SheetLayout } from '../../../src-core/job/layout';
import { createVerifier } from '../../../src-core/job/verify';
import { type Message, say } from '../../../src-core/message';

export interface CutPreview {
  etched: Path[];
  /** About the label of each placement that has one, by its index. */
  etchBoxes: Map<number, Box>;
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
  const cutsOf = (...operations: Operation[]): CutPath[] =>
    plan.cuts.filter(({ operation }) => operations.includes(operation));
  const contours = cuttingOf(job).machine?.leadIn ? cutsOf('outline', 'hole') : [];
  const labels = [...groupBy(cutsOf('etch'), ({ placements }) => placements[0])];
  return {
    etchBoxes: new Map(labels.map(([index, strokes]) => [index, mergeBoxes(strokes.map(({ path }) => pathBox(path)))])),
    etched: cutsOf('etch').map(({ path }) => path),
    offcutLines: cutsOf('offcut').map(({ path }) => path),
    noLeadIn: contours.filter(({ pierce }) => !pierce).map(({ path }) => path),
    warnings: plan.warnings.toReversed(),
    plan: withPlan ? plan : null,
  };
}
