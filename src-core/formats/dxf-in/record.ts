import { MAX_COORDINATE } from '../../drawing/limits';
import { unescapeText } from './code-page';

/** Needs no check: it is a number, and below `MAX_COORDINATE`. */
const PLAIN_NUMBER = /^-?\d{1,11}(\.\d*)?$/;

/** A value that must be a number and is not. */
export class BadValue extends Error {}

/** The groups from one code 0 to the next: an entity, a table entry or a section's head. */
export class DxfRecord {
  readonly codes: number[] = [];
  readonly values: string[] = [];

  constructor(
    readonly type: string,
    /** Where it starts in a text file, or 0. */
    readonly line: number,
  ) {}

  text(code: number): string {
    const index = this.codes.indexOf(code);
    return index < 0 ? '' : unescapeText(this.values[index]);
  }

  /** Throws `BadValue` if it is junk, or is missing and has no fallback. */
  number(code: number, fallback?: number): number {
    const index = this.codes.indexOf(code);
    if (index >= 0) return this.numberAt(index);
    if (fallback === undefined) throw new BadValue(`lacks a number (group ${code})`);
    return fallback;
  }

  /** The same number as text. Keeping the file's digits is much quicker than printing them again. */
  digits(code: number, fallback?: number): string {
    const index = this.codes.indexOf(code);
    return index < 0 ? String(this.number(code, fallback)) : this.digitsAt(index);
  }

  digitsAt(index: number): string {
    const written = this.values[index];
    return PLAIN_NUMBER.test(written) ? written : String(this.numberAt(index));
  }

  /** For settings that do not shape anything, where junk is as good as nothing. */
  setting(code: number, fallback: number): number {
    const index = this.codes.indexOf(code);
    if (index < 0) return fallback;
    const value = parseInt(this.values[index]);
    return Number.isFinite(value) ? value : fallback;
  }

  /** As 0xRRGGBB. Some programs set a flag in the byte above. */
  get trueColour(): number | undefined {
    return this.codes.includes(420) ? this.setting(420, 0) & 0xffffff : undefined;
  }

  numberAt(index: number): number {
    const written = this.values[index];
    const value = written === '' ? NaN : Number(written.replace(',', '.'));
    if (Math.abs(value) <= MAX_COORDINATE) return value;
    throw new BadValue(`has "${written.slice(0, 30)}" where a usable number belongs`);
  }
}
