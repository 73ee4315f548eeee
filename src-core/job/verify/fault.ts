export type FaultKind =
  | 'overlap'
  | 'spacing'
  | 'margin'
  | 'in-hole'
  | 'angle'
  | 'mirror'
  | 'material'
  | 'quantity'
  | 'stock'
  | 'empty'
  /** A number that is not finite, a count that is not whole, or an id that the job does not have. */
  | 'malformed';

export interface Fault {
  kind: FaultKind;
  /** For the operator. */
  message: string;
  /** An index into the layout's sheets, or null for a fault of the whole layout. */
  sheet: number | null;
  /** Indices into that sheet's placements. */
  placements: number[];
}

/** A fault before it is known which sheet it is on. */
export type SheetFault = Omit<Fault, 'sheet'>;

export type Problem = Pick<Fault, 'kind' | 'message'>;

export function millimetres(length: number): string {
  return `${Number(length.toFixed(3))} mm`;
}
