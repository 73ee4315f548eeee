// Benchmark instances in the JSON format of the jagua-rs library. Their numbers are taken as millimetres.
import * as z from 'zod/mini';
import { boxCorners } from '../geometry/box';
import { type Path, polygonPath } from '../geometry/path';
import type { Shape } from '../geometry/shape';
import { InputError } from '../input-error';
import { createJob, type Job } from '../job/job';
import { createPart, numberedInOrder, type Part, plainGeometry, type RotationRule } from '../job/part';
import { describeIssue } from '../job/schema';
import { createStock, type Stock, type StockForm } from '../job/stock';
import { amount, count, positive } from '../value-schemas';
import { parseJson } from './text/json';

const ring = z.array(z.tuple([z.number(), z.number()])).check(z.minLength(3));

const shapeSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('simple_polygon'), data: ring }),
  z.object({ type: z.literal('polygon'), data: z.object({ outer: ring, inner: z.nullish(z.array(ring)) }) }),
  z.object({
    type: z.literal('rectangle'),
    data: z.object({ x_min: z.number(), y_min: z.number(), width: positive, height: positive }),
  }),
]);

const itemSchema = z.object({
  id: z.int(),
  demand: count,
  allowed_orientations: z.nullish(z.array(z.number())),
  shape: shapeSchema,
});

const binSchema = z.object({
  id: z.int(),
  shape: shapeSchema,
  stock: z.nullish(count),
  cost: z.nullish(amount),
  zones: z.nullish(z.array(z.unknown())),
});

const instanceSchema = z.object({
  name: z.nullish(z.string()),
  items: z.array(itemSchema),
  strip_height: z.nullish(positive),
  bins: z.nullish(z.array(binSchema)),
});

type InstanceShape = z.infer<typeof shapeSchema>;

/** Parts and stock keep the instance's ids. Spacing and margin are 0. Throws an InputError for a bad file. */
export function readInstance(name: string, text: string): Job {
  const refusal = (cause: string): InputError => new InputError(`${name} is not a benchmark instance: ${cause}.`);
  const data = parseJson(text);
  if (data === undefined) throw refusal('it is not complete, valid JSON');
  const parsed = instanceSchema.safeParse(data);
  if (!parsed.success) throw refusal(describeIssue(parsed.error));
  const { items, strip_height: width, bins } = parsed.data;
  if (!width === !bins?.length) throw refusal('it needs either strip_height or bins');
  if (bins?.some(({ zones }) => zones?.length))
    throw new InputError(`${name} has quality zones, which Nestwright cannot keep to. Give them as holes in the bin.`);
  const stock = width ? [createStock(0, { kind: 'roll', width })] : (bins ?? []).map(stockOf);
  return createJob({ name: parsed.data.name ?? '', parts: numberedInOrder(items.map(partOf)), stock });
}

function partOf(item: z.infer<typeof itemSchema>): Part {
  const { outline, holes } = shapeOf(item.shape);
  const rotation = rotationOf(item.allowed_orientations);
  return createPart(item.id, `item ${item.id}`, plainGeometry(outline, holes), { quantity: item.demand, rotation });
}

function rotationOf(angles: number[] | null | undefined): RotationRule {
  return angles ? { kind: 'list', angles: angles.length > 0 ? angles : [0] } : { kind: 'free' };
}

function stockOf({ id, shape, stock, cost }: z.infer<typeof binSchema>): Stock {
  const form: StockForm =
    shape.type === 'rectangle' && shape.data.x_min === 0 && shape.data.y_min === 0
      ? { kind: 'sheet', length: shape.data.width, width: shape.data.height }
      : { kind: 'remnant', shape: shapeOf(shape) };
  return createStock(id, form, { count: stock ?? null, cost: cost ?? null });
}

function shapeOf({ type, data }: InstanceShape): Shape {
  if (type === 'simple_polygon') return { outline: ringPath(data), holes: [] };
  if (type === 'polygon') return { outline: ringPath(data.outer), holes: (data.inner ?? []).map(ringPath) };
  const { x_min: minX, y_min: minY, width, height } = data;
  return { outline: polygonPath(boxCorners({ minX, minY, maxX: minX + width, maxY: minY + height })), holes: [] };
}

function ringPath(points: [number, number][]): Path {
  const distinct = points.filter(([x, y], i) => {
    const [nextX, nextY] = points[(i + 1) % points.length];
    return x !== nextX || y !== nextY;
  });
  return polygonPath(distinct.map(([x, y]) => ({ x, y })));
}
