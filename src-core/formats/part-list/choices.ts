import type { DecimalMark } from '../../units';
import type { Meaning } from './meanings';

export const LIST_UNITS = ['mm', 'cm', 'm', 'in', 'ft'] as const;
export type ListUnit = (typeof LIST_UNITS)[number];

/** The operator's answers about one part list. What is left out is worked out from the list. */
export interface ListChoices {
  /** A column by its heading, or by its number from 1. With any list here, unknown headings are no refusal. */
  columns?: [column: string | number, meaning: Meaning][];
  /** As a spreadsheet numbers it, or 0 if there are no headings. */
  headingRow?: number;
  /** Of the sides that state none. */
  unit?: ListUnit;
  /** Of the thicknesses that state none. */
  thicknessUnit?: ListUnit;
  decimalMark?: DecimalMark;
  /** A WHATWG label. It counts only for a file that is not Unicode. */
  codePage?: string;
  dateOrder?: 'dmy' | 'mdy';
  /** Whether a quantity below a sub-assembly is for one of it, or already the total. */
  subAssemblies?: 'multiply' | 'totals';
}
