import type { DrawnPart } from '../drawing/drawing';
import type { PartRow } from '../formats/part-list/part-list';
import { createPart, type Part } from '../job/part';

/** What a row of a part list, or a file's name, asks of each part in a drawing. */
export type Demand = Pick<PartRow, 'name' | 'quantity' | 'settings'>;

export const ONE_OF_EACH: Demand = { name: '', quantity: 1, settings: {} };

/** The drawn parts, once for each demand, or one of each if there is none. Their ids are for the job to give. */
export function orderedParts(
  drawn: DrawnPart[],
  demands: Demand[],
  detailsOf?: (part: DrawnPart, index: number) => Partial<Part>,
): Part[] {
  return (demands.length > 0 ? demands : [ONE_OF_EACH]).flatMap(({ name, quantity, settings }) =>
    drawn.map((part, i) => {
      const listedName = name && (drawn.length > 1 ? `${name} ${i + 1}` : name);
      const details = { ...settings, ...detailsOf?.(part, i), quantity: part.quantity * quantity };
      return createPart(0, listedName || part.name, part.geometry, details);
    }),
  );
}
