import { basename } from 'node:path';
import { fileKind } from '../../src-core/formats/file-kinds';
import { InputError } from '../../src-core/input-error';
import { createStock, type Stock, type StockForm } from '../../src-core/job/stock';
import { sidesOf } from '../../src-core/units';
import { amountOf, type Arguments, lengthOf, wholeOf } from './arguments';
import type { InputReader } from './input-reader';

/** The stock that --sheet and --roll give, numbered from 0: sheets in the order given, then rolls. */
export async function stockOf(args: Arguments, reader: InputReader): Promise<Stock[]> {
  const sheets = await Promise.all(args.all('sheet').map((text, id) => sheetOf(id, text, args, reader)));
  const rolls = args.all('roll').map((text, i) => {
    const [width, cost, ...extra] = text.split(':');
    const subject = `--roll ${text}`;
    if (extra.length > 0) throw new InputError(`${subject}: write it as WIDTH or WIDTH:COST.`);
    const form: StockForm = { kind: 'roll', width: lengthOf(width, subject, args.unit) };
    return createStock(sheets.length + i, form, { name: `roll ${width}`, cost: cost ? amountOf(cost, subject) : null });
  });
  return [...sheets, ...rolls];
}

async function sheetOf(id: number, text: string, args: Arguments, reader: InputReader): Promise<Stock> {
  const subject = `--sheet ${text}`;
  // A path may hold colons of its own, as in C:\offcuts\a.dxf:2.
  const [, source, rest] = /^(.*\.(?:dxf|svg|dwg)|[^:]*)((?::.*)?)$/is.exec(text) ?? [];
  const [, count, cost, ...extra] = rest.split(':');
  const sides = sidesOf(source);
  const drawn = fileKind(source) === 'drawing';
  if (extra.length > 0 || (!drawn && sides.length !== 2))
    throw new InputError(`${subject}: write it as 3000x1500, 3000x1500:STOCK:COST or remnant.dxf.`);

  const [length, width] = drawn ? [] : sides.map((side) => lengthOf(side, subject, args.unit));
  const form: StockForm = drawn
    ? { kind: 'remnant', shape: await reader.remnant(source) }
    : { kind: 'sheet', length, width };
  return createStock(id, form, {
    name: drawn ? basename(source) : source,
    ...(count && { count: wholeOf(count, subject, 0) }),
    cost: cost ? amountOf(cost, subject) : null,
  });
}
