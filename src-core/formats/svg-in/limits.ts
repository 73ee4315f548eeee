// Well above real use. The limits on any drawing, in drawing/limits.ts, hold as well.
export const MAX_SVG_BYTES = 50 * 2 ** 20;
/** Counted as written, and again after `use` expands. */
export const MAX_ELEMENTS = 500_000;
/** Of groups, and of `use` within `use`. */
export const MAX_DEPTH = 256;
/** What XML entities may add to the file, in all. */
export const MAX_ENTITY_CHARACTERS = 10_000_000;
export const MAX_ENTITY_DEPTH = 8;
/** Tests of one selector step against one element. */
export const MAX_SELECTOR_TESTS = 20_000_000;

export const SAVE_AGAIN = 'Save it again from the drawing program.';
