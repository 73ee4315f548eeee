// The strategies know only the spacing, so blocks are locked while one runs. What is locked comes back as it went in.
import { blockMembers, findBlocks } from '../../src-core/cutting/blocks/blocks';
import { cuttingOf } from '../../src-core/cutting/settings';
import type { Job } from '../../src-core/job/job';
import type { Layout, SheetLayout } from '../../src-core/job/layout';

interface Lockable {
  locked?: boolean;
  /** The lock is the search's own, and not the operator's. */
  held?: true;
}

export function hold<Item extends Lockable>(item: Item): Item {
  return item.locked ? item : { ...item, locked: true, held: true };
}

export function holdBlocks(job: Job, sheet: SheetLayout): SheetLayout {
  if (sheet.locked) return sheet;
  const blocks = findBlocks(blockMembers(job, sheet.placements), cuttingOf(job));
  const joined = new Set(blocks.flatMap(({ placements }) => placements));
  return { ...sheet, placements: sheet.placements.map((one, i) => (joined.has(i) ? hold(one) : one)) };
}

export function released(layout: Layout): Layout {
  const sheets = layout.sheets.map((sheet) => release({ ...sheet, placements: sheet.placements.map(release) }));
  return { ...layout, sheets };
}

function release<Item extends Lockable>(item: Item): Item {
  if (!item.held) return item;
  const free = { ...item };
  delete free.held;
  delete free.locked;
  return free;
}
