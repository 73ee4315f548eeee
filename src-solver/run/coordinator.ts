// Runs a thread on each core, and passes on each better layout once the verifier has passed it.
import { availableParallelism } from 'node:os';
import { BroadcastChannel, type Worker } from 'node:worker_threads';
import { usesCommonLines } from '../../src-core/cutting/settings';
import { InputError } from '../../src-core/input-error';
import type { NestRequest, SolverEvent } from '../../src-core/job/nest-request';
import { outlookMeter } from '../../src-core/job/outlook';
import { compareScores } from '../../src-core/job/ranking';
import { createVerifier, type Verifier } from '../../src-core/job/verify';
import { checkRequest, trimStart } from './check-request';
import { MAX_THREADS } from './memory';
import { type Assignment, type Candidate, secondsSince, type ThreadMessage } from './messages';

/** How often the threads are started again after a fault. */
const MAX_RESTARTS = 3;
/** Verifying may take one part in this many of the time. */
const VERIFYING_SHARE = 30;
const LEAST_GAP_MS = 100;
/** How long past the time limit the threads may take over their last layouts. */
const GRACE_MS = 400;
/** How long after a stop the first thread may take to tidy the best layout. */
const CONCLUDING_MS = 220;

type Ending = Extract<SolverEvent, { type: 'done' }>['reason'];

export class Coordinator {
  private readonly began = performance.timeOrigin + performance.now();
  private readonly verifier: Verifier;
  private outlookOf?: ReturnType<typeof outlookMeter>;
  private workers: Worker[] = [];
  private channel?: BroadcastChannel;
  private attempt = 0;
  private running = 0;
  private ranOut = false;
  private verified?: Candidate;
  private waiting?: Candidate;
  private cooling?: NodeJS.Timeout;
  private deadline?: NodeJS.Timeout;
  private lastCheckMs = 0;
  private stopping = false;
  private over = false;

  constructor(
    private request: NestRequest,
    private readonly spawn: (assignment: Assignment) => Worker,
    private readonly emit: (event: SolverEvent) => void,
  ) {
    try {
      checkRequest(request);
      this.verifier = createVerifier(request.job);
      this.request = trimStart(request, this.verifier);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.verifier = createVerifier({ ...request.job, parts: [], stock: [] });
      this.end({ type: 'refused', message: error.message });
      return;
    }
    this.startThreads();
    const { seconds } = request.options;
    if (seconds !== null)
      this.deadline = setTimeout(() => this.finishOverdue(), Math.min(2 ** 31 - 1, 1000 * seconds + GRACE_MS));
  }

  /** Blocks are left as they are, since tidying would break them up. */
  stop(): void {
    if (this.over || this.stopping) return;
    if (this.verifyWaiting() || !this.verified || usesCommonLines(this.request.job)) return this.finish('stopped');
    this.stopping = true;
    this.channel?.postMessage({ type: 'stop' } satisfies ThreadMessage);
    clearTimeout(this.cooling);
    this.cooling = setTimeout(() => this.finish('stopped'), CONCLUDING_MS);
  }

  finish(reason: Ending): void {
    if (this.over) return;
    this.stopThreads();
    const fault = this.verifyWaiting();
    if (fault && !this.verified)
      return this.end({ type: 'failed', message: `The solver found no valid layout. ${fault}` });
    this.end({
      type: 'done',
      reason,
      seconds: secondsSince(this.began),
      peakMemoryBytes: process.resourceUsage().maxRSS * 1024,
    });
  }

  /** A time too short for any layout is stretched until there is one. */
  private finishOverdue(): void {
    if (this.verified ?? this.waiting) this.finish('limit');
    else this.deadline = setTimeout(() => this.finishOverdue(), LEAST_GAP_MS);
  }

  private startThreads(): void {
    const { request, attempt, began, verified } = this;
    const count = Math.min(MAX_THREADS, request.options.threads ?? availableParallelism());
    const channel = `nest ${began} ${attempt}`;
    const resumed: NestRequest = verified ? { ...request, start: { layout: verified.layout, keep: 'all' } } : request;
    this.channel = new BroadcastChannel(channel);
    this.channel.onmessage = (event) => this.hear((event as { data: ThreadMessage }).data);
    this.running = count;
    this.workers = Array.from({ length: count }, (_, index) => {
      const worker = this.spawn({ request: resumed, channel, thread: { index, count }, attempt, began });
      let cause = 'It was ended.';
      worker.on('error', (error) => {
        console.error(error);
        cause = error.message;
      });
      worker.on('exit', (code) => {
        if (code !== 0 && this.workers.includes(worker)) this.restart(`A search thread was lost. ${cause}`);
      });
      return worker;
    });
  }

  private stopThreads(): void {
    this.channel?.close();
    for (const worker of this.workers.splice(0)) void worker.terminate();
  }

  /** Threads share their layouts, so after any fault all of them start again from the last verified one. */
  private restart(cause: string): void {
    if (this.stopping) return this.finish('stopped');
    this.stopThreads();
    this.verifyWaiting();
    if (++this.attempt > MAX_RESTARTS) return this.end({ type: 'failed', message: `The solver gave up. ${cause}` });
    this.emit({ type: 'warning', message: `${cause} The search goes on from the best layout so far.` });
    this.startThreads();
  }

  private hear(message: ThreadMessage): void {
    if (this.over || message.type === 'note' || message.type === 'stop') return;
    if (message.type === 'refused') return this.end(message);
    if (message.type === 'candidate') return this.consider(message);
    if (this.stopping) return message.thread === 0 ? this.finish('stopped') : undefined;
    this.ranOut ||= message.outcome === 'expired';
    // Under a work limit every thread runs to its end, so that the fastest does not decide the result.
    const settled = message.outcome === 'optimal' && this.request.options.work === null;
    if (--this.running > 0 && !settled) return;
    const fault = this.verifyWaiting();
    if (fault) this.restart(fault);
    else this.finish(this.ranOut && !settled ? 'limit' : 'complete');
  }

  private consider(candidate: Candidate): void {
    const best = this.waiting ?? this.verified;
    const order = best ? compareScores(candidate.score, best.score) : -1;
    const winsTie = best && this.request.options.work !== null && candidate.thread < best.thread;
    if (order < 0 || (order === 0 && winsTie)) this.waiting = candidate;
    if (!this.cooling) this.passOn();
  }

  private passOn(): void {
    this.cooling = undefined;
    if (!this.waiting || this.over) return;
    const before = performance.now();
    const fault = this.verifyWaiting();
    const took = performance.now() - before;
    // One slow check must not hold back the next layouts, and the first is always slow: it prepares every part.
    const pause = Math.max(LEAST_GAP_MS, Math.min(2000, VERIFYING_SHARE * Math.min(took, this.lastCheckMs)));
    this.lastCheckMs = took;
    this.cooling = setTimeout(() => this.passOn(), pause);
    if (fault) this.restart(fault);
  }

  /** Returns what was wrong with the waiting layout, if anything. */
  private verifyWaiting(): string | null {
    const candidate = this.waiting;
    if (!candidate) return null;
    this.waiting = undefined;
    const [fault] = this.verifier.verify(candidate.layout);
    if (fault) return `A layout failed its check and was thrown away. ${fault.message}`;
    this.verified = candidate;
    const [{ layout }, seconds] = [candidate, secondsSince(this.began)];
    this.outlookOf ??= outlookMeter(this.request.job);
    this.emit({ type: 'layout', layout, seconds, outlook: this.outlookOf(layout, seconds) });
    return null;
  }

  private end(event: SolverEvent): void {
    this.over = true;
    this.stopThreads();
    clearTimeout(this.cooling);
    clearTimeout(this.deadline);
    this.emit(event);
  }
}
