import type { Material, Part } from '../../src-core/job/part';
import { type EarlierPart, readEarlierPart } from '../../src-core/part-history/earlier-parts';
import { outlineSize } from '../../src-core/part-history/part-search';

/** A part from another job, which the operator may add to this one. */
export interface OfferedPart extends Material, Pick<EarlierPart, 'name' | 'length' | 'width' | 'usedFor'> {
  /** The quantity that it is offered in. */
  quantity: number;
  /** Null if it cannot be read. */
  read(): Part | null;
}

export function offerEarlierPart(earlier: EarlierPart): OfferedPart {
  let part: Part | null | undefined;
  return { ...earlier, quantity: 1, read: () => (part ??= readEarlierPart(earlier)) };
}

export function offerPart(part: Part, quantity: number): OfferedPart {
  const { name, material, thickness, order, customer } = part;
  const usedFor = [order, customer].flatMap((text) => text || []);
  return {
    name,
    material,
    thickness,
    ...outlineSize(part.geometry),
    usedFor,
    quantity,
    read: () => part,
  };
}
