// Well above real use. Past any of them a drawing is refused at once.
export const MAX_DXF_BYTES = 100 * 1024 * 1024;
/** Counted after blocks expand. */
export const MAX_ENTITIES = 2_000_000;
/** Lines and arcs, counted after blocks expand and curves are fitted. */
export const MAX_SPANS = 4_000_000;
/** Outlines, holes and closed marks. Each takes many times the memory of a line. */
export const MAX_CLOSED_SHAPES = 300_000;
/** Marks, and the lines of cut layers that make no plain loop. Each is searched for gaps or for its part. */
export const MAX_LOOSE_LINES = 500_000;
export const MAX_BLOCK_DEPTH = 64;
export const MAX_COORDINATE = 1e12;

/** Why a drawing is refused and what to do about it. `importDrawing` adds the file's name. */
export class Refusal extends Error {}

/** So much overlaps that comparing it all would never end. */
export function tangled(): Refusal {
  return new Refusal('too many of its lines lie across each other. Remove hatching and shading, and export it again.');
}

export function pastLimit(limit: number, things: string): Refusal {
  return new Refusal(
    `it holds more than the limit of ${limit.toLocaleString('en')} ${things}. Export only the parts to cut, once each.`,
  );
}
