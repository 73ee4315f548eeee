import { counted } from '../../src-core/counted';
import type { KeptDrawing } from '../../src-core/drawing/kept-drawing';
import type { Part } from '../../src-core/job/part';
import { newParts } from '../../src-core/production/edits';
import { revisedLayout, revisedParts } from '../../src-core/revision/apply-revisions';
import {
  findRevisions,
  type FoundRevisions,
  joinRevisions,
  type Replacement,
  type Revision,
} from '../../src-core/revision/find-revisions';
import { notices } from '../state/notices.svelte';
import { work } from '../state/work.svelte';
import { addParts } from './add-parts';

/** Drawings that the job has already, while they wait for the operator's word. */
class Revising {
  /** Set before a file is read for one part. It lasts while the file is under review. */
  replacement: Replacement | undefined;
  private waiting = $state.raw<{ found: FoundRevisions; drawings: KeptDrawing[] }[]>([]);

  /** Another job may have been opened meanwhile. */
  private readonly current = $derived.by(() => {
    const geometries = new Set(this.waiting.length > 0 ? work.job.parts.map(({ geometry }) => geometry) : []);
    return this.waiting.filter(({ found }) => found.revisions.every(({ old }) => geometries.has(old.geometry)));
  });
  readonly found = $derived(this.current.length > 0 ? joinRevisions(this.current.map(({ found }) => found)) : null);
  private readonly drawings = $derived(this.current.flatMap(({ drawings }) => drawings));

  /** Holds back the parts that need asking about, and returns the rest. */
  holdBackRevisions(arriving: Part[], drawings: KeptDrawing[]): Part[] {
    const found = findRevisions(work.job.parts, arriving, this.replacement);
    const wasChosen = found.revisions.some(({ old }) => old.id === this.replacement?.partId);
    const differs = found.revisions.some(({ words }) => words.length > 0) || found.added.length > 0;
    if (!wasChosen && !differs) return arriving;
    this.replacement = undefined;
    this.waiting = [...this.current, { found, drawings }];
    const known = new Set(found.known);
    return arriving.filter((part) => !known.has(part));
  }

  replace(revisions: Revision[]): void {
    const { found, drawings } = this;
    this.leaveOut();
    const { job, layout } = work.state;
    const parts = [...revisedParts(job.parts, revisions), ...newParts(work.state, found?.added ?? [])];
    work.edit({ parts, drawings: [...(job.drawings ?? []), ...drawings] }, layout && revisedLayout(layout, revisions));
    if (revisions.length > 0) notices.show({ kind: 'done', text: `Replaced ${counted(revisions.length, 'drawing')}.` });
  }

  addBeside(): void {
    const { found, drawings } = this;
    this.leaveOut();
    addParts(found?.known ?? [], { drawings });
  }

  readonly leaveOut = (): void => void (this.waiting = []);
}

export const revising = new Revising();
