// How a run comes by its layout: as saved, by placing what is missing, by improving the saved one, or afresh.
import { InputError } from '../../src-core/input-error';
import { withoutDrawings } from '../../src-core/job/job';
import type { Layout } from '../../src-core/job/layout';
import type { NestRequest, SearchOptions } from '../../src-core/job/nest-request';
import { verifyLayout } from '../../src-core/job/verify';
import { type Message, say } from '../../src-core/message';
import { adoptLayout, hasLocks, missingPartsRequest } from '../../src-core/production/nesting';
import { awaitsNesting, type Plan, planOrEmpty } from '../../src-core/production/plan';
import type { JobState, Production } from '../../src-core/production/production';
import { isOrderCut } from '../../src-core/production/remaining';
import { onOtherStock } from '../../src-core/production/other-stock';
import { trimLayout } from '../../src-core/production/trim';
import type { Arguments } from './arguments';
import { cutFlagGiven } from './cut-flags';
import { tell } from './terminal';

/** The window's names start with the job's. */
const COMMAND_LINE_NAME = /^(sheet|all)-\d/;

export interface Approach {
  /** What stays, or lends its numbers and locks to what is found. */
  before: Plan;
  /** Null when there is nothing to search for, and `before` is the result. */
  request: NestRequest | null;
  /** The sheets are counted from 1 again, as scripts expect of a job that has not reached the table. */
  renumber: boolean;
}

export function approachFor(args: Arguments, state: JobState, options: SearchOptions, path = ''): Approach {
  const plan = planOrEmpty(state);
  const job = withoutDrawings(plan.job);
  if (args.has('as-saved')) {
    // A sheet that has been cut is a fact, whatever state the rest is in.
    const cause = outOfDateCause(plan);
    if (cause && (!cutFlagGiven(args) || args.has('out')))
      throw new InputError(say`${path}: its layout is out of date. ${cause} Use --keep-layout, not --as-saved.`);
    if (cause) tell('Warning: the sheets still to cut do not match the order. Update them with --keep-layout.');
    return { before: plan, request: null, renumber: false };
  }
  if (args.has('keep-layout')) {
    const restocked = planOrEmpty({ ...state, layout: state.layout && onOtherStock(job, state.layout) }, plan.job);
    const before = planOrEmpty({ ...state, layout: trimLayout(job, restocked.layout).layout }, plan.job);
    return { before, request: missingPartsRequest(job, before.layout, options), renumber: false };
  }

  const locked = !!state.layout && hasLocks(state.layout);
  const keep = args.has('continue') ? 'all' : locked ? 'locked' : null;
  if (keep && (args.has('sheet') || args.has('roll'))) {
    const kept = locked ? 'locked parts' : 'layout';
    throw new InputError(
      `${path}: its ${kept} cannot be kept on other stock. Leave out --sheet and --roll, or use --keep-layout.`,
    );
  }
  if (state.production.cuts.length > 0 && isOrderCut(job))
    return { before: planOrEmpty({ ...state, layout: null }), request: null, renumber: false };
  const { cuts, files, foreignNumbers } = state.production;
  return {
    before: plan,
    request: { job, options, start: keep ? { layout: plan.layout, keep } : undefined },
    renumber:
      !locked && !foreignNumbers && cuts.length === 0 && files.every(({ name }) => COMMAND_LINE_NAME.test(name)),
  };
}

export function withLayout(state: JobState, { before, request, renumber }: Approach, found: Layout): JobState {
  if (!renumber) return { ...state, layout: request ? adoptLayout(before, state.production, found) : found };
  const sheets = found.sheets.map((sheet, i) => ({ ...sheet, number: i + 1 }));
  return { ...state, layout: { ...found, sheets }, production: withoutNumbersUpTo(state.production, sheets.length) };
}

function withoutNumbersUpTo(production: Production, last: number): Production {
  const sheets = production.sheets.filter(({ number }) => number > last);
  const files = production.files.filter((file) => file.sheets.every(({ number }) => number > last));
  return { ...production, sheets, files };
}

function outOfDateCause({ job, layout }: Plan): Message | undefined {
  return awaitsNesting(layout) ? 'The job has changed since.' : verifyLayout(job, layout).at(0)?.words;
}
