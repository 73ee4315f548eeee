import { addTo } from '../../collections';
import type { ListChoices } from './choices';

/** Something in a list that could have been read another way. */
export interface Doubt {
  /** It names the list. */
  message: string;
  /** What settles it, if a choice does. */
  choice?: keyof ListChoices;
}

const MOST_ROWS_NAMED = 5;

/** What is to be said about one list. The same words about several rows are said once. */
export class Remarks {
  readonly problems: string[] = [];
  /** Why each row that gives no part gives none, by its number. */
  readonly leftOut = new Map<number, string>();
  private readonly doubtRows = new Map<string, number[]>();
  private readonly doubtChoices = new Map<string, Doubt['choice']>();
  private readonly noteRows = new Map<string, number[]>();

  constructor(private readonly list: string) {}

  get doubts(): Doubt[] {
    return [...this.doubtRows].map(([text, rows]) => ({
      message: this.sentence(text, rows),
      choice: this.doubtChoices.get(text),
    }));
  }

  get notes(): string[] {
    return [...this.noteRows].map(([text, rows]) => this.sentence(text, rows));
  }

  /** Row 0 stands for the whole list. */
  doubt(row: number, text: string, choice?: Doubt['choice']): void {
    addTo(this.doubtRows, text, row);
    this.doubtChoices.set(text, choice);
  }

  note(row: number, text: string): void {
    addTo(this.noteRows, text, row);
  }

  problem(text: string): void {
    this.problems.push(this.sentence(text, []));
  }

  /** For a row that asks for no part. */
  passOver(row: number, reason: string): void {
    this.leftOut.set(row, reason);
    this.note(row, `passed over: ${reason}`);
  }

  /** For a row that asks for a part and cannot be read. */
  refuse(row: number, cause: string): void {
    this.leftOut.set(row, cause);
    this.problems.push(`${this.list}, row ${row} is left out: ${cause}`);
  }

  private sentence(text: string, all: number[]): string {
    const rows = [...new Set(all)].filter((row) => row > 0);
    if (rows.length === 0) return `${this.list}: ${text}`;
    const rest = rows.length - MOST_ROWS_NAMED;
    const named = rows.slice(0, MOST_ROWS_NAMED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
    return `${this.list}, ${rows.length > 1 ? 'rows' : 'row'} ${named}: ${text}`;
  }
}
