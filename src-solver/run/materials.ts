// A job falls into one problem for each material. What the operator has locked is set aside or pinned here.
import { groupBy } from '../../src-core/collections';
import type { Job } from '../../src-core/job/job';
import type { SheetLayout } from '../../src-core/job/layout';
import { materialKey } from '../../src-core/job/stock';
import type { Engine } from '../engine/engine';
import { planOfSheets } from '../model/layouts';
import { Problem } from '../model/problem';

/** Materials with higher priorities come first, and so get first call on stock that several can use. */
export function createProblems(job: Job, earlier: SheetLayout[], engine: Engine): Problem[] {
  const groups = groupBy(
    job.parts.toSorted((a, b) => b.priority - a.priority),
    materialKey,
  );
  const problems = [...groups.values()].map((parts) => new Problem(job, parts, engine));
  engine.kernel.setIndexStride(
    engine.orientations.all.length + (engine.orientations.all.some(({ collider }) => collider.free) ? 1000 : 0),
  );
  const lockedSheets = earlier.filter(({ locked }) => locked);
  const lockedParts = earlier
    .filter(({ locked }) => !locked)
    .map((sheet) => ({ ...sheet, placements: sheet.placements.filter(({ locked }) => locked) }));
  for (const problem of problems) {
    problem
      .unplaced(planOfSheets(problem, lockedSheets))
      .forEach((count, index) => (problem.items[index].demand = count));
    problem.pinned = planOfSheets(problem, lockedParts);
  }
  return problems;
}
