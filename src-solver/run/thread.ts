// One thread's whole search: every material in turn, under one strategy.
import type { Layout } from '../../src-core/job/layout';
import { STRATEGIES } from '../../src-core/job/strategies';
import { Random } from '../../src-core/random';
import type { Engine } from '../engine/engine';
import { createEngine } from '../engine/engine';
import type { Problem } from '../model/problem';
import { Budget, type Clock } from '../search/budget';
import { IMPLEMENTATIONS } from '../strategies';
import type { Notes, Outcome, Search, Strategy } from '../strategies/strategy';
import { Incumbents } from './incumbents';
import { createProblems } from './materials';
import { fieldMegabytes } from './memory';
import { type Assignment, secondsSince, type ThreadMessage } from './messages';

export interface ThreadPort {
  send(message: ThreadMessage): void;
  /** The next message from another thread, if one is waiting. */
  receive(): ThreadMessage | undefined;
  /** No other thread hears this port or writes to it. */
  isolated?: boolean;
}

/** Turns a work limit into nominal seconds, so that a search shapes itself alike under either limit. */
const LOOK_UPS_PER_SECOND = 25e6;
/** With no limit, the search runs in rounds that start this long and double. */
const FIRST_ROUND_SECONDS = 10;
/** Sending layouts may take one part in this many of the time. */
const SENDING_SHARE = 40;
/** Older notes are dropped, so that a thread that takes none does not hoard them. */
const NOTES_KEPT = 200;
/** For the strategy's last touches after a stop. */
const CONCLUDING_SECONDS = 0.12;
const PAUSE_MS = 1;
const neverSet = new Int32Array(new SharedArrayBuffer(4));

/** Leaves the search from wherever it is. */
class Stopped extends Error {}

export function runThread(assignment: Assignment, port: ThreadPort): void {
  new Thread(assignment, port).run();
}

class Thread implements Clock {
  private readonly engine: Engine;
  private readonly problems: Problem[];
  private readonly incumbents: Incumbents;
  private readonly random: Random;
  private readonly variants: Record<string, string>;
  private readonly limit: number;
  /** The newest layout of each other thread, until a strategy asks for the best. */
  private readonly heard = new Map<number, Layout>();
  private notes: { problem: number; note: unknown }[] = [];
  private unsent = false;
  private nextSending = 0;
  /** When a layout is sent depends on timing, so its work must not count against a work limit. */
  private sendingWork = 0;

  constructor(
    private readonly assignment: Assignment,
    private readonly port: ThreadPort,
  ) {
    const { request, thread, attempt } = assignment;
    const { job, options, start } = request;
    const earlier = start?.layout.sheets ?? [];
    const defaults = STRATEGIES[options.strategy].variants.map(({ name, values }) => [name, values[0]]);
    this.variants = { ...Object.fromEntries(defaults), ...options.variants };
    this.random = new Random(new Random(options.seed).below(2 ** 30) + 1000 * attempt + thread.index);
    this.engine = createEngine(job, fieldMegabytes(thread.count));
    this.engine.kernel.seedRandom(this.random.below(2 ** 30));
    this.problems = createProblems(job, earlier, this.engine);
    this.incumbents = new Incumbents(
      this.problems,
      earlier.filter(({ locked }) => locked),
    );
    this.limit = options.seconds ?? (options.work === null ? Infinity : (options.work * 1e6) / LOOK_UPS_PER_SECOND);
  }

  now(): number {
    const { seconds, work } = this.assignment.request.options;
    const elapsed = secondsSince(this.assignment.began);
    if (elapsed >= this.nextSending) {
      if (this.unsent) this.sendBest();
      this.receiveMessages();
    }
    if (work === null) return elapsed;
    // Even a loop that looks nothing up must use up a work limit.
    this.engine.meter.charge(20);
    return Math.max(
      seconds === null ? 0 : elapsed,
      (this.limit * (this.engine.meter.work - this.sendingWork)) / (work * 1e6),
    );
  }

  run(): void {
    const { request, thread } = this.assignment;
    const strategy = IMPLEMENTATIONS[request.options.strategy];
    for (const problem of this.problems) {
      const message = problem.partCount > 0 && strategy.refusal?.(problem, this.variants);
      if (message) return this.port.send({ type: 'refused', message });
    }
    const resumed = request.start?.keep === 'all';
    if (request.start && resumed)
      for (const problem of this.problems) this.incumbents.adopt(request.start.layout, problem);
    const whole = new Budget(this, 0, Math.min(this.limit, Number.MAX_SAFE_INTEGER));
    let outcome: Outcome = 'expired';
    try {
      for (const problem of this.problems) strategy.begin?.(this.searchOf(problem, whole, resumed));
      outcome = this.runRounds(strategy, whole, resumed);
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
      if (thread.index > 0) return;
      this.conclude(strategy);
    }
    if (this.unsent || thread.index === 0) this.sendBest();
    this.port.send({ type: 'finished', thread: thread.index, outcome });
  }

  private conclude(strategy: Strategy): void {
    const now = (): number => secondsSince(this.assignment.began);
    const budget = new Budget({ now }, now(), now() + CONCLUDING_SECONDS);
    this.problems.forEach((problem, done) => {
      const search = this.searchOf(problem, budget.share(1 / (this.problems.length - done)), true);
      if (search.best()) strategy.conclude?.(search);
    });
  }

  private runRounds(strategy: Strategy, whole: Budget, resumed: boolean): Outcome {
    const outcomes = new Map<Problem, Outcome>();
    const sizeOf = (problem: Problem): number => Math.sqrt(1 + problem.partCount);
    let open = this.problems;
    for (
      let round = 0;
      open.length > 0 && (round === 0 || whole.secondsLeft() > 0.05 * Math.min(this.limit, 10));
      round++
    ) {
      const budget = whole.share(1, this.limit === Infinity ? FIRST_ROUND_SECONDS * 2 ** round : Infinity);
      let sizeLeft = open.reduce((sum, problem) => sum + sizeOf(problem), 0);
      for (const problem of open) {
        const search = this.searchOf(
          problem,
          budget.share(Math.min(1, sizeOf(problem) / sizeLeft)),
          resumed || round > 0,
        );
        const idle = problem.partCount === 0;
        if (idle) search.offer(problem.pinned);
        outcomes.set(problem, idle ? 'optimal' : strategy.run(search));
        sizeLeft -= sizeOf(problem);
      }
      open = open.filter((problem) => outcomes.get(problem) === 'expired');
    }
    if (open.length > 0) return 'expired';
    return [...outcomes.values()].every((outcome) => outcome === 'optimal') ? 'optimal' : 'exhausted';
  }

  private searchOf(problem: Problem, budget: Budget, resumed: boolean): Search {
    const { incumbents, random, variants } = this;
    incumbents.shareOutStock(problem);
    problem.activate();
    return {
      problem,
      budget,
      random,
      variants,
      resumed,
      thread: this.assignment.thread,
      notes: this.notesOn(this.problems.indexOf(problem)),
      best: () => {
        this.hearOthers(problem);
        return incumbents.best(problem);
      },
      ownBest: () => incumbents.best(problem),
      offer: (plan, tidiness) => {
        const better = incumbents.offer(problem, plan, tidiness);
        this.unsent ||= better && incumbents.complete;
        this.now();
        return better;
      },
    };
  }

  private notesOn(problem: number): Notes | null {
    const { request, thread } = this.assignment;
    if (thread.count === 1 || this.port.isolated || request.options.work !== null) return null;
    return {
      send: (note) => this.port.send({ type: 'note', problem, note }),
      take: () => {
        this.receiveMessages();
        return this.notes.splice(0).flatMap((one) => (one.problem === problem ? [one.note] : []));
      },
      pause: () => void Atomics.wait(neverSet, 0, 0, PAUSE_MS),
    };
  }

  /** Under a work limit threads keep to themselves, since what they would hear depends on timing. */
  private receiveMessages(): void {
    for (let message; (message = this.port.receive());) {
      if (message.type === 'stop') throw new Stopped();
      if (this.assignment.request.options.work !== null) continue;
      if (message.type === 'candidate') this.heard.set(message.thread, message.layout);
      else if (message.type === 'note' && this.notes.push(message) > NOTES_KEPT) this.notes.shift();
    }
  }

  private hearOthers(problem: Problem): void {
    this.receiveMessages();
    for (const layout of this.heard.values()) this.incumbents.adopt(layout, problem);
    this.heard.clear();
  }

  private sendBest(): void {
    const [before, workBefore] = [secondsSince(this.assignment.began), this.engine.meter.work];
    this.unsent = false;
    this.port.send({ type: 'candidate', thread: this.assignment.thread.index, ...this.incumbents.whole() });
    const after = secondsSince(this.assignment.began);
    this.nextSending = after + Math.min(1, SENDING_SHARE * (after - before));
    this.sendingWork += this.engine.meter.work - workBefore;
  }
}
