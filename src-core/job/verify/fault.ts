import { type Message, messageText } from '../../message';

export type FaultKind =
  | 'overlap'
  | 'spacing'
  /** To the sheet's edge, a defect or a clamp zone. */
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
  words: Message;
  /** The same words, in millimetres. */
  message: string;
  /** An index into the layout's sheets, or null for a fault of the whole layout. */
  sheet: number | null;
  /** Indices into that sheet's placements. */
  placements: number[];
}

/** A fault before it is known which sheet it is on. */
export type SheetFault = Omit<Fault, 'sheet'>;

export type Problem = Pick<Fault, 'kind' | 'words' | 'message'>;

export function problem(kind: FaultKind, words: Message): Problem {
  return { kind, words, message: messageText(words) };
}
