// How threads work on one plan at once. The first thread leads: each round it gives every other a share. No two shares
// have a zone or a part in common, so any state of one goes with any state of the others, and no thread waits.
import type { Box } from '../../../../src-core/geometry/box';
import type { SheetLayout } from '../../../../src-core/job/layout';
import type { Placed } from '../../../model/collider';
import { layoutOfSheet, placedOfLayout, planOfSheets } from '../../../model/layouts';
import type { Plan } from '../../../model/plan';
import type { Problem, Supply } from '../../../model/problem';
import type { Budget } from '../../../search/budget';
import type { Search } from '../../strategy';
import { TUNING } from '../tuning';
import type { Share, Zone } from './zones';

/** A search that changes a share in place. */
export interface ShareSearch {
  readonly name: string;
  /** It starts no attempt after `stretch`, and cuts none short before `budget`. False if it had nothing to do. */
  run(share: Share, progress: number, budget: Budget, stretch: Budget): boolean;
}

interface Task {
  kind: 'task';
  search: string;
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
  /** Null where nothing has changed since the task. */
  zones: ({ placed: SheetLayout; gain: number } | null)[];
  pool: Supply;
}

type Note = Task | Report | { kind: 'end'; search: string; sheets: SheetLayout[] };

/** Rounds are numbered through all the searches of a thread, so that no late report can pass for a new one. */
let rounds = 0;

export function teamSize({ notes, thread }: Search): number {
  return notes ? thread.count : 1;
}

export function isFollower({ notes, thread }: Search): boolean {
  return notes !== null && thread.index > 0;
}

/** The leader works on the first share, and then brings each of the others up to its thread's last report. */
export function leadRound(search: Search, worker: ShareSearch, shares: Share[], budget: Budget, seconds: number): void {
  const { problem } = search;
  const [round, progress] = [++rounds, budget.progress()];
  shares.slice(1).forEach(({ zones, pool }, index) => {
    const written = zones.map((zone) => ({
      bin: zone.sheet.bin.index,
      room: zone.room,
      border: write(problem, zone, zone.border),
      placed: write(problem, zone, zone.placed),
    }));
    const thread = index + 1;
    send(search, { kind: 'task', search: worker.name, round, thread, progress, seconds, zones: written, pool });
  });
  worker.run(shares[0], progress, budget, budget.share(1, seconds));
  const reports = new Map<number, Report>();
  for (const note of received(search))
    if (note.kind === 'report' && note.round === round) reports.set(note.thread, note);
  for (const { thread, zones, pool } of reports.values()) {
    shares[thread].pool = pool;
    zones.forEach((zone, index) => {
      if (zone) Object.assign(shares[thread].zones[index], { ...zone, placed: placedOfLayout(problem, zone.placed) });
    });
  }
}

export function dismissFollowers(search: Search, { name }: ShareSearch, plan: Plan): void {
  if (search.notes)
    send(search, { kind: 'end', search: name, sheets: plan.map((sheet) => layoutOfSheet(search.problem, sheet)) });
}

/**
 * Works on the leader's newest task, and reports several times a round. It calls `idle` until the first task comes.
 * Returns the leader's plan if it is dismissed before the budget ends.
 */
export function followLeader(search: Search, worker: ShareSearch, budget: Budget, idle?: () => void): Plan | null {
  const { problem, thread } = search;
  const isMine = (note: Note): boolean =>
    note.kind !== 'report' && note.search === worker.name && (note.kind === 'end' || note.thread === thread.index);
  let current: { task: Task; share: Share; given: (readonly Placed[])[] } | undefined;
  while (!budget.expired()) {
    const newest = received(search).findLast(isMine);
    if (newest?.kind === 'end') return planOfSheets(problem, newest.sheets);
    if (newest?.kind === 'task') {
      const share = shareOf(problem, newest);
      current = { task: newest, share, given: share.zones.map(({ placed }) => placed) };
    }
    if (!current) {
      (idle ?? search.notes?.pause)?.();
      continue;
    }
    const { task, share, given } = current;
    const before = share.zones.map(({ placed }) => placed);
    const stretch = budget.share(1, task.seconds / TUNING.zones.reportsPerRound);
    if (!worker.run(share, task.progress, budget, stretch)) search.notes?.pause();
    if (share.zones.every(({ placed }, index) => placed === before[index])) continue;
    const zones = share.zones.map((zone, i) =>
      zone.placed === given[i] ? null : { placed: write(problem, zone, zone.placed), gain: zone.gain },
    );
    send(search, { kind: 'report', round: task.round, thread: thread.index, zones, pool: share.pool });
  }
  return null;
}

function shareOf(problem: Problem, task: Task): Share {
  const zones = task.zones.map(({ bin, room, border, placed }) => ({
    sheet: { bin: problem.bins[bin], count: placed.count, placed: [] },
    room,
    border: placedOfLayout(problem, border),
    placed: placedOfLayout(problem, placed),
    gain: 0,
  }));
  return { zones, pool: task.pool };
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
