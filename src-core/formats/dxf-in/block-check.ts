import { MAX_BLOCK_DEPTH, MAX_ENTITIES, MAX_SPANS, pastLimit, Refusal } from '../../drawing/limits';
import type { DxfDocument } from './document';
import type { Entity } from './entities';
import { gridOf } from './frame';

interface Size {
  entities: number;
  points: number;
  depth: number;
}

const TOO_DEEP = `its blocks are nested deeper than the limit of ${MAX_BLOCK_DEPTH} levels. Explode them in the CAD program.`;

/** Refuses blocks that loop, go too deep or multiply past the limits, without expanding any. */
export function checkBlocks({ blocks, modelSpace }: DxfDocument): void {
  /** Null while a block is being measured. */
  const sizes = new Map<string, Size | null>();

  function blockSize(name: string, level: number): Size {
    const key = name.toUpperCase();
    const known = sizes.get(key);
    if (known === null) throw new Refusal(`block "${name}" contains itself. Repair or explode it in the CAD program.`);
    if (known) return known;
    if (level > MAX_BLOCK_DEPTH) throw new Refusal(TOO_DEEP);
    sizes.set(key, null);
    const size = measure(blocks.get(key)?.entities ?? [], level);
    sizes.set(key, size);
    return size;
  }

  function measure(entities: Entity[], level: number): Size {
    const size = { entities: 0, points: 0, depth: 0 };
    for (const entity of entities) {
      if (entity.type === 'INSERT') {
        const inner = blockSize(entity.name, level + 1);
        const [columns, rows] = gridOf(entity);
        size.entities += columns * rows * Math.max(1, inner.entities);
        size.points += columns * rows * inner.points;
        size.depth = Math.max(size.depth, inner.depth + 1);
      } else {
        size.entities++;
        if (entity.type === 'LWPOLYLINE') size.points += entity.vertices.length;
        if (entity.type === 'SPLINE') size.points += entity.controlPoints.length + entity.fitPoints.length;
      }
    }
    if (size.entities > MAX_ENTITIES) throw pastLimit(MAX_ENTITIES, 'entities');
    if (size.points > MAX_SPANS) throw pastLimit(MAX_SPANS, 'lines and arcs');
    if (size.depth > MAX_BLOCK_DEPTH) throw new Refusal(TOO_DEEP);
    return size;
  }

  measure(modelSpace, 0);
}
