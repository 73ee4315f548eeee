import { sumOf } from '../../collections';
import { pathLength } from '../../geometry/path';
import { distance } from '../../geometry/point';
import type { Job } from '../../job/job';
import type { Placement } from '../../job/layout';
import { cuttingOf } from '../settings';
import { blockPaths, lineEnds } from './block-paths';
import { blockMembers, findBlocks } from './blocks';

/** How much less there is to cut on a sheet than with every outline cut whole. A block can need more pierces. */
export function blockSavings(job: Job, placements: readonly Placement[]): { length: number; pierces: number } {
  const settings = cuttingOf(job);
  const members = blockMembers(job, placements);
  const saved = { length: 0, pierces: 0 };
  for (const block of findBlocks(members, settings)) {
    const { outline, scrap, lines } = blockPaths(members, block.placements, settings.kerf);
    const whole = block.placements.flatMap((i) => members[i]?.outline ?? []);
    saved.length += sumOf(whole, pathLength) - sumOf([outline, ...scrap], ({ path }) => pathLength(path));
    saved.length -= sumOf(lines, (line) => distance(...lineEnds(line)));
    saved.pierces += whole.length - (1 + scrap.length + lines.length);
  }
  return saved;
}
