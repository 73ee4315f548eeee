// One thread's search for a job with common lines. The strategy nests the job at its spacing, which sets how much stock
// may be used. Rows and grids are then tried in its place, and the gaps of the best layout are closed to one kerf.
import { sumOf } from '../../src-core/collections';
import { cuttingOf, usesCommonLines } from '../../src-core/cutting/settings';
import { type Job, orderedQuantity } from '../../src-core/job/job';
import type { Layout } from '../../src-core/job/layout';
import type { NestRequest } from '../../src-core/job/nest-request';
import { compareScores, type Score } from '../../src-core/job/ranking';
import { createVerifier } from '../../src-core/job/verify';
import { Random } from '../../src-core/random';
import { type Assignment, type Candidate, secondsSince, type ThreadMessage } from '../run/messages';
import { runThread, type ThreadPort } from '../run/thread';
import { Budget, type Clock } from '../search/budget';
import type { Outcome } from '../strategies/strategy';
import { type BlockContext, GapCloser } from './closing/close-gaps';
import { leavesRest, repack, tilesOfJob } from './grids/repack';
import type { Tile } from './grids/tiles';
import { hold, holdBlocks, released } from './holding';
import { Rating } from './rating';
import { TUNING } from './tuning';

/** The first entry of a score. The limit on stock tightens as the strategy runs, so a later stage outranks an earlier. */
const RANK = { final: 0, interim: 1, preview: 2 };

/** A job with no common lines goes straight to its strategy. */
export function runThreadWithBlocks(assignment: Assignment, port: ThreadPort): void {
  if (usesCommonLines(assignment.request.job)) new BlockSearch(assignment, port).run();
  else runThread(assignment, port);
}

type Nested = Pick<Candidate, 'layout' | 'score'>;

/** Under a work limit, its seconds are millions of look-ups. */
class BlockSearch implements Clock {
  private readonly context: BlockContext;
  private readonly spacedJob: Job;
  private work = 0;
  /** The strategy's best layout from any thread, with its blocks still held. */
  private plain?: Nested;
  private sent?: Score;
  private refused = false;
  private lastPreview = 0;

  constructor(
    private readonly assignment: Assignment,
    private readonly port: ThreadPort,
  ) {
    const { request, thread, attempt } = assignment;
    const verifier = createVerifier(request.job);
    this.spacedJob = withRoomForKerf(request.job);
    this.context = {
      rating: new Rating(request.job),
      random: new Random(new Random(request.options.seed).below(2 ** 30) + 1000 * attempt + thread.index),
      charge: (lookUps) => void (this.work += lookUps / 1e6),
      isValid: (sheet) => verifier.checkSheet(sheet).length === 0,
    };
  }

  now(): number {
    const { seconds, work } = this.assignment.request.options;
    const elapsed = secondsSince(this.assignment.began);
    if (work === null) return elapsed;
    return seconds === null ? this.work : Math.max(this.work, (work * elapsed) / seconds);
  }

  run(): void {
    const { request, thread } = this.assignment;
    const limit = request.options.work ?? request.options.seconds;
    const roundOf = (round: number): Budget =>
      limit === null
        ? new Budget(this, this.now(), this.now() + TUNING.stages.firstRoundSeconds * 2 ** round)
        : new Budget(this, 0, limit);
    const tiles = tilesOfJob(this.context, roundOf(0).share(TUNING.stages.tiles));
    let outcome = this.runRound(tiles, roundOf(0));
    for (let round = 1; limit === null && outcome === 'expired'; round++)
      outcome = this.runRound(tiles, roundOf(round));
    if (!this.refused) this.port.send({ type: 'finished', thread: thread.index, outcome });
  }

  private runRound(tiles: Tile[], budget: Budget): Outcome {
    const { rating } = this.context;
    const { plain: share, clearSaving } = TUNING.stages;
    const most = this.shareBeforeClosing(budget);
    let outcome = this.nestPlain(budget.share(tiles.length > 0 ? Math.min(most, share.beforeGrids) : most));
    if (!this.plain || this.refused) return 'exhausted';
    const plain = released(this.plain.layout);
    let best = this.bestCloser([plain]);
    if (tiles.length > 0) {
      this.offer(best.layout, RANK.interim);
      const gridded = this.nestGrids(plain, tiles, budget);
      const rivals = gridded ? [gridded] : [];
      best = this.bestCloser([best.layout, ...rivals]);
      this.offer(best.layout, RANK.interim);
      if (outcome === 'expired' && rating.stockCost(best.layout.sheets) > (1 - clearSaving) * this.mostCost()) {
        outcome = this.nestPlain(budget.share(Math.min(share.afterGrids, this.shareBeforeClosing(budget))));
        best = this.bestCloser([released(this.plain.layout), best.layout, ...rivals]);
      }
    }
    do {
      this.offer(best.layout, RANK.final);
      best.run(TUNING.closing.passesPerOffer, () => budget.expired());
    } while (!best.finished && !budget.expired());
    this.offer(best.layout, RANK.final);
    return outcome === 'expired' || !best.finished ? 'expired' : 'exhausted';
  }

  /** A job of many parts needs more of the time for the first passes over its sheets. */
  private shareBeforeClosing(budget: Budget): number {
    const { job, options } = this.assignment.request;
    const { alone, least } = TUNING.stages.plain;
    const perPart = TUNING.closing.openingPerPart[options.work === null ? 'seconds' : 'work'];
    const needed = perPart * sumOf(job.parts, (part) => orderedQuantity(job, part));
    return Math.max(least, Math.min(alone, 1 - needed / budget.secondsLeft()));
  }

  private mostCost(): number {
    const sheets = this.plain ? released(this.plain.layout).sheets : [];
    return this.context.rating.stockCost(sheets) * (1 + TUNING.mostExtraStock);
  }

  /** Begins to close the gaps of each layout, and gives the best. The first must be within the limit on stock. */
  private bestCloser(layouts: Layout[]): GapCloser {
    const { began, request } = this.assignment;
    const deadline = (request.options.seconds ?? Infinity) + TUNING.closing.overtimeSeconds;
    const { rating } = this.context;
    const mostCost = this.mostCost();
    const trials = layouts.map((start) => {
      const closer = new GapCloser(this.context, start, mostCost);
      closer.open(() => secondsSince(began) > deadline);
      const { layout } = closer;
      const overLimit = Number(start !== layouts[0] && rating.stockCost(layout.sheets) > mostCost);
      return { closer, score: [...rating.missing(layout), overLimit, ...rating.score(layout)] };
    });
    return trials.sort((a, b) => compareScores(a.score, b.score))[0].closer;
  }

  /** The threads work together here, as they do on any job. */
  private nestPlain(budget: Budget): Outcome {
    const { request } = this.assignment;
    const note = (nested: Nested): void => {
      if (!this.plain || compareScores(nested.score, this.plain.score) < 0) this.plain = nested;
    };
    const receive = (): ThreadMessage | undefined => {
      for (let message; (message = this.port.receive());) {
        if (message.type !== 'candidate') return message;
        if (!message.plain) continue;
        if (request.options.work === null) note(message.plain);
        return { ...message, ...message.plain };
      }
    };
    const send = (message: ThreadMessage): void => {
      this.refused ||= message.type === 'refused';
      if (message.type !== 'candidate') return this.port.send(message);
      const plain = { layout: message.layout, score: message.score };
      note(plain);
      this.port.send({ ...message, layout: this.preview(plain.layout), score: [RANK.preview, ...plain.score], plain });
    };
    const start = this.plain ? { layout: this.plain.layout, keep: 'all' as const } : withBlocksHeld(request);
    const outcome = this.runStrategy(start, budget, { send, receive });
    while (receive());
    return outcome;
  }

  /** Each thread nests the other parts around its own grids. */
  private nestGrids(plain: Layout, tiles: Tile[], budget: Budget): Layout | null {
    const { grids: share, rest } = TUNING.stages;
    const hasRest = leavesRest(this.context.rating, plain, tiles);

    const time = budget.share(hasRest ? share.beforeRest : share.alone);
    const repacked = repack(this.context, plain, tiles, this.mostCost(), time);
    if (!repacked) return null;
    const { kept, grids } = repacked;
    if (!hasRest) return { sheets: [...kept, ...grids], unplaced: [] };

    const sheets = [...kept.map(hold), ...grids.map((sheet) => ({ ...sheet, placements: sheet.placements.map(hold) }))];
    const found: Layout[] = [];
    this.runStrategy({ layout: { sheets, unplaced: [] }, keep: 'locked' }, budget.share(rest), {
      isolated: true,
      send: (message) => void (message.type === 'candidate' && (found[0] = message.layout)),
      receive: () => undefined,
    });
    return found.map(released).at(0) ?? null;
  }

  private runStrategy(
    start: NestRequest['start'],
    budget: Budget,

    port: ThreadPort,
  ): Outcome {
    const { assignment } = this;
    const { options } = assignment.request;
    const amount = budget.secondsLeft();
    const limits =
      options.work === null
        ? { seconds: amount }
        : {
            work: Math.max(amount, TUNING.stages.leastWork),
            seconds: options.seconds && (options.seconds * amount) / options.work,
          };
    const request = { job: this.spacedJob, options: { ...options, ...limits }, start };
    let outcome: Outcome = 'exhausted';
    runThread(
      { ...assignment, request, began: performance.timeOrigin + performance.now() },
      {
        ...port,
        send: (message) => (message.type === 'finished' ? void (outcome = message.outcome) : port.send(message)),
      },
    );
    this.work += amount;
    return outcome;
  }

  /** When this happens depends on timing, so it must not draw on the search's random numbers or its work. */
  private preview(plain: Layout): Layout {
    if (this.sent) return released(plain);
    const context = { ...this.context, random: new Random(1), charge: () => undefined };
    const closer = new GapCloser(context, released(plain), 0);
    const { leastSeconds, share } = TUNING.closing.preview;
    const elapsed = (): number => secondsSince(this.assignment.began);
    const end = elapsed() + Math.max(leastSeconds, share * (elapsed() - this.lastPreview));
    closer.open(() => elapsed() > end);
    this.lastPreview = elapsed();
    return closer.layout;
  }

  private offer(layout: Layout, rank: number): void {
    const score = [rank, ...this.context.rating.score(layout)];
    if (this.sent && compareScores(score, this.sent) >= 0) return;
    this.sent = score;
    this.port.send({ type: 'candidate', thread: this.assignment.thread.index, layout, score });
  }
}

function withBlocksHeld({ job, start }: NestRequest): NestRequest['start'] {
  if (start?.keep !== 'all') return start;
  return { ...start, layout: { ...start.layout, sheets: start.layout.sheets.map((sheet) => holdBlocks(job, sheet)) } };
}

/** Parts that are nearer than a kerf could be neither joined nor cut apart. */
function withRoomForKerf(job: Job): Job {
  const { kerf } = cuttingOf(job);
  const materials = job.materials?.map((one) =>
    one.spacing === undefined ? one : { ...one, spacing: Math.max(one.spacing, kerf) },
  );
  return { ...job, spacing: Math.max(job.spacing, kerf), materials };
}
