// The large tables lie at fixed addresses. Pages that are never touched cost nothing.
const MEGABYTE: usize = 1 << 20;

export const MAX_BODIES: i32 = 1024;
export const MAX_ORIENTATIONS: i32 = 1 << 19;

export const ORIENTATIONS: usize = 2 * MEGABYTE;
export const PAIR_STATES: usize = ORIENTATIONS + 64 * MEGABYTE;
export const LIVE_PAIRS: usize = PAIR_STATES + 8 * MEGABYTE;
export const LINKS: usize = LIVE_PAIRS + 2 * MEGABYTE;
export const LINK_TABLE_BYTES: usize = 32 * MEGABYTE;
export const FIELD_STORE: usize = LINKS + LINK_TABLE_BYTES;
