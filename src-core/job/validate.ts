import { boxHeight, boxWidth } from '../geometry/box';
import { pathBox } from '../geometry/path';
import { type Shape, shapeArea } from '../geometry/shape';
import { exactLength, type Message, messageText, say } from '../message';
import { type Gaps, type Job, orderedQuantity } from './job';
import { JOB_LIMITS } from './limits';
import type { Part } from './part';
import type { Stock } from './stock';

const { longest, shortest } = JOB_LIMITS;

/** `jobProblems`, in millimetres. */
export function validateJob(job: Job): string[] {
  return jobProblems(job).map((problem) => messageText(problem));
}

/** What keeps a job from being nested, in words for the operator. Empty when it is ready. */
export function jobProblems(job: Job): Message[] {
  const ordered = job.parts.reduce((total, part) => total + orderedQuantity(job, part), 0);
  const contours = job.parts.flatMap(({ geometry }) => [geometry.outline, ...geometry.holes]);
  const vertices = contours.reduce((total, path) => total + path.vertices.length, 0);
  return [
    job.parts.length === 0 && 'The job has no parts. Add a drawing or a part list.',
    job.parts.length > 0 && ordered === 0 && 'Every quantity is 0, so there is nothing to nest.',
    job.stock.length === 0 && 'The job has no stock. Add a sheet, a roll or a remnant.',
    !isCount(job.sets) && 'The number of sets must be a whole number.',
    gapProblem(job, 'spacing'),
    gapProblem(job, 'margin'),
    tooMany('different parts', job.parts.length, JOB_LIMITS.partKinds),
    tooMany('kinds of stock', job.stock.length, JOB_LIMITS.stockKinds),
    tooMany('parts to cut', ordered, JOB_LIMITS.orderedParts),
    tooMany('lines and arcs', vertices, JOB_LIMITS.vertices),
    repeatedId('parts', job.parts),
    repeatedId('kinds of stock', job.stock),
    ...job.parts.map((part) => about(`Part "${part.name || part.id}"`, partProblem(part))),
    ...job.stock.map((stock) => about(stock.name ? `Stock "${stock.name}"` : 'The stock', stockProblem(stock))),
  ].filter((problem) => problem !== false);
}

function gapProblem(job: Job, gap: keyof Gaps): Message | false {
  const values = [job, ...(job.materials ?? [])].map((settings) => settings[gap] ?? 0);
  return (
    values.some((value) => !within(value, 0, longest)) && say`The ${gap} must be from 0 to ${exactLength(longest)}.`
  );
}

function partProblem({ quantity, rotation, geometry }: Part): Message | false {
  if (!isCount(quantity)) return 'needs a whole number as its quantity';
  if (rotation.kind === 'step' && !within(rotation.degrees, JOB_LIMITS.finestRotationStep, 360))
    return `needs a rotation step from ${JOB_LIMITS.finestRotationStep} to 360 degrees`;
  if (rotation.kind === 'list' && !(rotation.angles.length > 0 && rotation.angles.every(Number.isFinite)))
    return 'has no valid list of angles';
  return shapeProblem(geometry);
}

function stockProblem({ form, count, cost }: Stock): Message | false {
  if (count !== null && !isCount(count)) return 'needs a whole number as its count';
  if (cost !== null && !within(cost, 0, Number.MAX_VALUE)) return 'needs a price of 0 or more';
  if (form.kind === 'remnant') return shapeProblem(form.shape);
  const sides = form.kind === 'sheet' ? [form.length, form.width] : [form.width];
  return (
    sides.some((side) => !within(side, shortest, longest)) &&
    say`must measure from ${exactLength(shortest)} to ${exactLength(longest)}`
  );
}

function shapeProblem(shape: Shape): Message | false {
  for (const { closed, vertices } of [shape.outline, ...shape.holes]) {
    if (!closed || vertices.length < 2) return 'has an outline or hole that is not closed';
    if (!vertices.every(({ x, y, bulge }) => Number.isFinite(x + y + bulge))) return 'has a point that is not a number';
  }
  const box = pathBox(shape.outline);
  if (!(Math.max(boxWidth(box), boxHeight(box)) <= longest))
    return say`is longer than ${exactLength(longest)}. Check the unit of its drawing`;
  if (Math.max(Math.abs(box.minX), Math.abs(box.minY)) > JOB_LIMITS.coordinate)
    return 'lies too far from the origin of its drawing. Move it nearer';
  return !(shapeArea(shape) > 0) && 'has no area';
}

function about(subject: string, problem: Message | false): Message | false {
  return problem && say`${subject} ${problem}.`;
}

function tooMany(things: string, count: number, limit: number): Message | false {
  return count > limit && `The job has ${grouped(count)} ${things}; the limit is ${grouped(limit)}. Split the job.`;
}

function repeatedId(things: string, items: { id: number }[]): Message | false {
  const seen = new Set<number>();
  const repeated = items.find(({ id }) => seen.has(id) || !seen.add(id));
  return repeated !== undefined && `Two ${things} have the id ${repeated.id}.`;
}

function isCount(value: number): boolean {
  return Number.isInteger(value) && value >= 0;
}

function within(value: number, low: number, high: number): boolean {
  return value >= low && value <= high;
}

function grouped(value: number): string {
  return value.toLocaleString('en');
}
