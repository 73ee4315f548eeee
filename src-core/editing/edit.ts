import type { Layout, Placement } from '../job/layout';
import type { Problem } from '../job/verify/fault';
import type { Message } from '../message';
import type { Spot } from './bookkeeping';

export interface MadeEdit {
  layout: Layout;
  /** Where the edited parts now are. */
  spot: Spot;
  /** How many copies of the sheet the edit touched. */
  copies: number;
}

export interface Refusal {
  refused: string;
  /** The same with its lengths as data, where it has any. */
  words?: Message;
  /** The pose that had no room where it was asked for. A drop of it looks further afield. */
  wanted?: Placement;
}

export type Edit = MadeEdit | Refusal;

export function refusalOf({ message, words }: Problem): Refusal {
  return { refused: message, words };
}
