// A job falls into one problem for each material. What the operator has locked is set aside or pinned here.
import { groupBy } from '../../src-core/collections';
import { boxHeight } from '../../src-core/geometry/box';
import { pathBox } from '../../src-core/geometry/path';
import type { Job } from '../../src-core/job/job';
import type { SheetLayout } from '../../src-core/job/layout';
import { materialKey, stockShape } from '../../src-core/job/stock';
import { Catalogue } from '../model/catalogue';
import { planOfSheets } from '../model/layouts';
import { Problem } from '../model/problem';
import { fieldMegabytes } from './memory';

/** Two polygons each fall short by the slack and may touch by half as much again: a third of what the verifier allows. */
export function createCatalogue(job: Job, threads: number): Catalogue {
  const widths = job.stock.map(({ form }) => boxHeight(pathBox(stockShape(form, 1).outline)));
  return new Catalogue(1e-7 * Math.min(6000, ...widths), fieldMegabytes(threads));
}

/** Materials with higher priorities come first, and so get first call on stock that several can use. */
export function createProblems(job: Job, earlier: SheetLayout[], catalogue: Catalogue): Problem[] {
  const groups = groupBy(
    job.parts.toSorted((a, b) => b.priority - a.priority),
    materialKey,
  );
  const problems = [...groups.values()].map((parts) => new Problem(job, parts, catalogue));
  catalogue.kernel.setIndexStride(
    catalogue.orientations.length + (catalogue.orientations.some(({ figure }) => figure.free) ? 1000 : 0),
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
