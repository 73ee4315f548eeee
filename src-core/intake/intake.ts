// Gathers loose drawings and the rows of part lists into one order, for the window and the command line alike.
import type { ImportedDrawing } from '../drawing/drawing';
import type { PartRow, PlainShape } from '../formats/part-list/part-list';
import { type Message, say } from '../message';
import type { Demand } from './ordered-parts';
import { sizeMismatch } from './plain-shapes';

export interface ListedRow {
  /** The list's name. */
  list: string;
  row: PartRow;
}

/** A `problem` means that parts may be missing. */
export interface Finding {
  severity: 'problem' | 'warning' | 'note';
  words: Message;
}

export type ImportResult = { drawing: ImportedDrawing } | { error: Message };

export type OrderLine<File> = { demand: Demand; listed?: ListedRow } & (
  { file: File; drawing: ImportedDrawing } | { shape: PlainShape }
);

type Request<File> = { demand: Demand; listed?: ListedRow } & ({ file: File } | { shape: PlainShape });

/** The names under which a row's drawing is looked for, in order. */
export function drawingNames({ source, otherNames }: PartRow): string[] {
  return source.kind === 'file' ? [source.file, ...otherNames] : otherNames;
}

/** Whether it is worth searching folders for the row's drawing. Any other row takes only one that is at hand. */
export function expectsDrawing({ source, numbered }: PartRow): boolean {
  return source.kind === 'file' || numbered === true;
}

export function placeOf({ list, row }: ListedRow): string {
  return `${list}, row ${row.row}`;
}

/** A file or a row that cannot be used is recorded, and never stops the others. */
export class Intake<File> {
  readonly findings: Finding[] = [];
  /** Rows whose drawing was not found. */
  readonly missing: ListedRow[] = [];
  private readonly requests: Request<File>[] = [];

  /** The same file must always be the same `File`. */
  constructor(private readonly nameOf: (file: File) => string) {}

  /** Each drawing once, in the order asked for. */
  get files(): File[] {
    return [...new Set(this.requests.flatMap((request) => ('file' in request ? [request.file] : [])))];
  }

  addDrawing(file: File, demand: Demand): void {
    this.requests.push({ file, demand });
  }

  /** `find` gives the drawings that a name in a row may mean. */
  addRows(rows: ListedRow[], find: (name: string, row: PartRow) => File[]): void {
    const standIns: ListedRow[] = [];
    const firstNames = new Map<File, string>();
    const before = this.files.length;
    for (const listed of rows) {
      const { row } = listed;
      const { source, name, quantity, settings } = row;
      const demand = { name, quantity, settings };
      const wanted = drawingNames(row).find((each) => find(each, row).length > 0);
      const [file, rival] = wanted === undefined ? [] : find(wanted, row);
      if (rival && expectsDrawing(row)) {
        const advice = `"${wanted}" could be ${this.nameOf(file)} or ${this.nameOf(rival)}. Give its folder in the list.`;
        this.record('problem', listed, advice);
      } else if (file && !rival) {
        this.requests.push({ file, demand, listed });
        // Parts with different numbers often share a description, such as Plate.
        const [own] = drawingNames(row);
        const other = firstNames.get(file) ?? own;
        if (own !== other && (wanted !== own || find(other, row).length === 0))
          this.record('warning', listed, `"${own}" and "${other}" are both cut from ${this.nameOf(file)}.`);
        firstNames.set(file, other);
      } else if (row.notFromSheet) this.record('note', listed, `passed over: ${row.notFromSheet}, and has no drawing.`);
      else if (source.kind === 'file') this.missing.push(listed);
      else {
        this.requests.push({ shape: source, demand, listed });
        if (row.numbered) standIns.push(listed);
      }
    }
    // Where other rows have drawings, a size is more likely the box around a part whose drawing was forgotten.
    if (this.files.length > before)
      for (const listed of standIns)
        this.record(
          'warning',
          listed,
          `"${listed.row.name}" has no drawing, so it is cut as a plain ${listed.row.source.kind}.`,
        );
  }

  /** `results` are those of importing `files`, in the same order. */
  order(results: ImportResult[]): OrderLine<File>[] {
    const resultOf = new Map(this.files.map((file, i) => [file, results[i]]));
    return this.requests.flatMap<OrderLine<File>>((request) => {
      if ('shape' in request) return request;
      const { file, demand, listed } = request;
      const result = resultOf.get(file) as ImportResult;
      const source = listed?.row.source;
      const plain = source?.kind === 'file' ? undefined : source;
      const optional = listed && plain && !expectsDrawing(listed.row) ? { shape: plain, demand, listed } : undefined;
      if ('error' in result) {
        if (!optional) this.record('problem', listed, result.error);
        return optional ?? [];
      }
      const { drawing } = result;
      const size = plain ?? listed?.row.statedShape;
      const mismatch = size && sizeMismatch(size, this.nameOf(file), drawing.parts);
      if (optional && (mismatch || drawing.parts.length !== 1)) {
        this.record(
          'note',
          listed,
          `it is cut as a plain ${optional.shape.kind}, since ${this.nameOf(file)} is another size.`,
        );
        return optional;
      }
      if (mismatch) this.record(plain ? 'warning' : 'note', listed, say`${mismatch} The drawing is used.`);
      else if (optional) this.record('note', listed, `${this.nameOf(file)} has its name and size, and is used.`);
      return { ...request, drawing };
    });
  }

  private record(severity: Finding['severity'], listed: ListedRow | undefined, words: Message): void {
    this.findings.push({ severity, words: listed ? say`${placeOf(listed)}: ${words}` : words });
  }
}
