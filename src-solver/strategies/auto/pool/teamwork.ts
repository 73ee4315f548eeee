// How the pool search uses every thread. No two shares have a zone or a part in common, so any state of one goes with
// any state of the others, and no thread waits for another.
import type { Box } from '../../../../src-core/geometry/box';
import type { SheetLayout } from '../../../../src-core/job/layout';
import type { Placed } from '../../../model/collider';
import { layoutOfSheet, placedOfLayout, planOfSheets } from '../../../model/layouts';
import type { Plan } from '../../../model/plan';
import type { Problem, Supply } from '../../../model/problem';
import type { Budget } from '../../../search/budget';
import type { Search } from '../../strategy';
import { TUNING } from '../tuning';
import type { Share, ZoneSearch } from './zone-search';
import type { Zone } from './zones';

interface Task {
  kind: 'task';
  round: number;
  thread: number;
  progress: number;
  seconds: number;
  zones: { bin: number; room: Box; border: SheetLayout; placed: SheetLayout }[];
  pool: Supply;
}

interface Report {
  kind: 'report';
  round: number;
  thread: number;
  /** By zone. Null where nothing has changed since the task. */
  placed: (SheetLayout | null)[];
  pool: Supply;
}

type Note = Task | Report | { kind: 'end'; sheets: SheetLayout[] };

/** Rounds are numbered through all the searches of a thread, so that no late report can pass for a new one. */
let rounds = 0;

export class Leader {
  constructor(private readonly search: Search) {}

  get threads(): number {
    return this.search.notes ? this.search.thread.count : 1;
  }

  /** The first share is the leader's own. */
  handOut(shares: Share[], progress: number, seconds: number): void {
    const { problem } = this.search;
    rounds++;
    shares.slice(1).forEach(({ zones, pool }, index) => {
      const written = zones.map((zone) => ({
        bin: zone.sheet.bin.index,
        room: zone.room,
        border: write(problem, zone, zone.border),
        placed: write(problem, zone, zone.placed),
      }));
      send(this.search, { kind: 'task', round: rounds, thread: index + 1, progress, seconds, zones: written, pool });
    });
  }

  /** Brings each share up to its thread's last report. */
  collect(shares: Share[]): void {
    const reports = new Map<number, Report>();
    for (const note of received(this.search))
      if (note.kind === 'report' && note.round === rounds) reports.set(note.thread, note);
    for (const { thread, placed, pool } of reports.values()) {
      shares[thread].pool = pool;
      placed.forEach((layout, index) => {
        if (layout) shares[thread].zones[index].placed = placedOfLayout(this.search.problem, layout);
      });
    }
  }

  dismiss(plan: Plan): void {
    const { problem, notes } = this.search;
    if (notes) send(this.search, { kind: 'end', sheets: plan.map((sheet) => layoutOfSheet(problem, sheet)) });
  }
}

/** Works on the leader's newest task, and reports several times a round, until the leader ends and sends its plan. */
export function followLeader(search: Search, zoneSearch: ZoneSearch, planned: Budget): Plan | null {
  const budget = search.budget.share(1, TUNING.pool.leaderGrace * planned.secondsLeft());
  const { problem, thread } = search;
  let current: { task: Task; share: Share; given: (readonly Placed[])[] } | undefined;
  while (!budget.expired()) {
    const newest = received(search).findLast(
      (note) => note.kind === 'end' || (note.kind === 'task' && note.thread === thread.index),
    );
    if (newest?.kind === 'end') return planOfSheets(problem, newest.sheets);
    if (newest?.kind === 'task') {
      const zones = newest.zones.map(({ bin, room, border, placed }) => ({
        sheet: { bin: problem.bins[bin], count: placed.count, placed: [] },
        room,
        border: placedOfLayout(problem, border),
        placed: placedOfLayout(problem, placed),
      }));
      current = { task: newest, share: { zones, pool: newest.pool }, given: zones.map(({ placed }) => placed) };
    }
    if (!current?.share.pool.some(Boolean)) {
      search.notes?.pause();
      continue;
    }
    const { task, share, given } = current;
    const before = share.zones.map(({ placed }) => placed);
    zoneSearch.run(share, task.progress, budget, budget.share(1, task.seconds / TUNING.pool.reportsPerRound));
    if (share.zones.every(({ placed }, index) => placed === before[index])) continue;
    const placed = share.zones.map((zone, i) => (zone.placed === given[i] ? null : write(problem, zone, zone.placed)));
    send(search, { kind: 'report', round: task.round, thread: thread.index, placed, pool: share.pool });
  }
  return null;
}

function write(problem: Problem, { sheet }: Zone, placed: readonly Placed[]): SheetLayout {
  return layoutOfSheet(problem, { ...sheet, placed });
}

function send({ notes }: Search, note: Note): void {
  notes?.send(note);
}

function received({ notes }: Search): Note[] {
  return (notes?.take() ?? []) as Note[];
}
