import { parseArgs } from 'node:util';
import { InputError } from '../../src-core/input-error';
import { parseDecimal, parseLength, type Unit } from '../../src-core/units';
import type { Flag, FlagName } from './flags';

/** A command's words. Each reader gives undefined for an option that is absent, and throws an InputError for a bad one. */
export class Arguments {
  readonly inputs: string[] = [];
  private readonly values = new Map<string, string[]>();

  constructor(words: string[], flags: Record<string, Flag>) {
    const options = Object.fromEntries(
      Object.entries(flags).map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean' } as const]),
    );
    for (const token of parseArgs({ args: words, options, strict: false, tokens: true }).tokens) {
      if (token.kind === 'positional') this.inputs.push(token.value);
      if (token.kind !== 'option') continue;
      const { name, rawName, value } = token;
      if (!Object.hasOwn(flags, name)) throw new InputError(`${rawName} is not an option here. See nestwright --help.`);
      const flag = flags[name];
      if (flag.value && (!value || value.startsWith('--')))
        throw new InputError(`${rawName} needs a value: ${flag.value}.`);
      if (!flag.value && value !== undefined) throw new InputError(`${rawName} takes no value.`);
      this.values.set(name, [...(flag.repeats ? (this.values.get(name) ?? []) : []), value ?? '']);
    }
  }

  get unit(): Unit {
    return this.choice('units', ['mm', 'in']) ?? 'mm';
  }

  has(name: FlagName): boolean {
    return this.values.has(name);
  }

  all(name: FlagName): string[] {
    return this.values.get(name) ?? [];
  }

  text(name: FlagName): string | undefined {
    return this.all(name).at(0);
  }

  choice<T extends string>(name: FlagName, choices: readonly T[]): T | undefined {
    return this.read(name, (text, subject) => choiceOf(text, subject, choices));
  }

  /** In millimetres. */
  length(name: FlagName): number | undefined {
    return this.read(name, (text, subject) => lengthOf(text, subject, this.unit));
  }

  amount(name: FlagName): number | undefined {
    return this.read(name, amountOf);
  }

  whole(name: FlagName, least: number, most?: number): number | undefined {
    return this.read(name, (text, subject) => wholeOf(text, subject, least, most));
  }

  /** Of an option written NAME=VALUE. */
  pairs(name: FlagName): { key: string; value: string; subject: string }[] {
    return this.all(name).map((text) => {
      const [, key, value] = /^(.+)=(.+)$/s.exec(text) ?? [];
      if (!key) throw new InputError(`--${name} ${text}: write it as NAME=VALUE.`);
      return { key, value, subject: `--${name} ${text}` };
    });
  }

  private read<T>(name: FlagName, parse: (text: string, subject: string) => T): T | undefined {
    const text = this.text(name);
    return text === undefined ? undefined : parse(text, `--${name} ${text}`);
  }
}

export function choiceOf<T extends string>(text: string, subject: string, choices: readonly T[]): T {
  const chosen = choices.find((choice) => choice.toLowerCase() === text.toLowerCase());
  if (chosen === undefined) throw new InputError(`${subject}: choose from ${choices.join(', ')}.`);
  return chosen;
}

export function lengthOf(text: string, subject: string, unit: Unit): number {
  const parsed = parseLength(text, unit);
  if (!parsed.ok) throw new InputError(`${subject}: ${parsed.problem}`);
  return parsed.mm;
}

export function amountOf(text: string, subject: string): number {
  const value = parseDecimal(text);
  if (typeof value !== 'number' || !(value >= 0 && Number.isFinite(value)))
    throw new InputError(`${subject}: "${text}" must be a number of 0 or more, such as 2.5.`);
  return value;
}

export function wholeOf(text: string, subject: string, least: number, most = Number.MAX_SAFE_INTEGER): number {
  const value = /^-?\d+$/.test(text) ? Number(text) : NaN;
  if (value >= least && value <= most) return value;
  const range = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`;
  throw new InputError(`${subject}: "${text}" must be a whole number ${range}.`);
}
