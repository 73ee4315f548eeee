/** Well above real use. Lengths are millimetres. */
export const JOB_LIMITS = {
  partKinds: 50_000,
  stockKinds: 1_000,
  /** All quantities together, sets included. */
  orderedParts: 1_000_000,
  /** Of all outlines and holes together. */
  vertices: 5_000_000,
  /** Of a part, a sheet, the spacing or the margin. */
  longest: 1_000_000,
  /** Of a sheet's side. */
  shortest: 0.01,
  /** From a drawing's origin. Further out, a number no longer holds a tenth of a micron. */
  coordinate: 1e9,
  /** In degrees. */
  finestRotationStep: 0.01,
} as const;
