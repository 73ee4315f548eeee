import { expect } from 'vitest';
import { blockMembers, findBlocks, sharedEdge } from '../../src-core/cutting/blocks/blocks';
import { cuttingOf } from '../../src-core/cutting/settings';
import { type Edit, LayoutEditor } from '../../src-core/editing/editor';
import type { Job } from '../../src-core/job/job';
import type { Layout, SheetLayout } from '../../src-core/job/layout';
import type { Part } from '../../src-core/job/part';
import { verifyLayout } from '../../src-core/job/verify';
import { jobFor } from './plates';

export function bench(layout: Layout, parts: Part[], settings: Partial<Job> = {}) {
  const job = jobFor(layout, parts, settings);
  const done = (edit: Edit) => {
    if ('refused' in edit) throw new Error(edit.refused);
    expect(verifyLayout(job, edit.layout)).toEqual([]);
    return { ...edit, placed: edit.layout.sheets[edit.spot.sheet].placements[edit.spot.index] };
  };
  return { editor: new LayoutEditor(job), done };
}

export const outline = (layout: Layout) =>
  layout.sheets.map(({ count, placements }) => `${count}:${placements.map(({ part }) => part).join('')}`);
export const refusal = (text: string) => ({ refused: expect.stringContaining(text) });

export const commonLinesOf = (job: Job, { placements }: SheetLayout) =>
  findBlocks(blockMembers(job, placements), cuttingOf(job)).flatMap(({ joints }) => joints.map(sharedEdge));
