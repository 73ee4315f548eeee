/** The units an operator works in. Jobs and layouts always hold millimetres. */
export type Unit = 'mm' | 'in';

export const MM_PER_UNIT: Record<Unit, number> = { mm: 1, in: 25.4 };
