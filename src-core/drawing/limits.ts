// Well above real use. Past any of them a drawing is refused at once.
export const MAX_DXF_BYTES = 100 * 1024 * 1024;
/** Counted after blocks expand. */
export const MAX_ENTITIES = 2_000_000;
/** Lines and arcs, counted after blocks expand and curves are fitted. */
export const MAX_SPANS = 4_000_000;
export const MAX_BLOCK_DEPTH = 64;
export const MAX_COORDINATE = 1e12;

/** Why a drawing is refused and what to do about it. `importDrawing` adds the file's name. */
export class Refusal extends Error {}

/** So much overlaps that comparing it all would never end. */
export function tangled(): Refusal {
  return new Refusal('too many of its lines lie across each other. Remove hatching and shading, and export it again.');
}
