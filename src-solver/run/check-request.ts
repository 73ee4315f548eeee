// Checks a request before any thread starts, and trims an earlier layout to what still holds.
import { InputError } from '../../src-core/input-error';
import { orderedQuantity } from '../../src-core/job/job';
import type { SheetLayout } from '../../src-core/job/layout';
import type { NestRequest } from '../../src-core/job/nest-request';
import { STRATEGIES } from '../../src-core/job/strategies';
import { validateJob } from '../../src-core/job/validate';
import type { Verifier } from '../../src-core/job/verify';

/** Throws an InputError for a request that cannot be served. */
export function checkRequest({ job, options }: NestRequest): void {
  const [problem] = validateJob(job);
  if (problem) throw new InputError(problem);
  const { label, variants } = STRATEGIES[options.strategy];
  for (const [name, value] of Object.entries(options.variants)) {
    const option = variants.find((variant) => variant.name === name);
    if (!option) throw new InputError(`The method "${label}" has no option "${name}".`);
    if (!option.values.includes(value))
      throw new InputError(`The option "${name}" takes ${option.values.join(', ')}, not "${value}".`);
  }
}

/** The job may have changed since the layout was made. Unlocked parts give way; a lock that cannot hold is refused. */
export function trimStart(request: NestRequest, verifier: Verifier): NestRequest {
  const { job, start } = request;
  if (!start) return request;
  const quantities = new Map(job.parts.map((part) => [part.id, orderedQuantity(job, part)]));
  const stock = new Map(job.stock.map(({ id, count }) => [id, count ?? Infinity]));
  const take = (supply: Map<number, number>, id: number, count: number): boolean => {
    const left = (supply.get(id) ?? 0) - count;
    if (left >= 0) supply.set(id, left);
    return left >= 0;
  };

  const held = start.layout.sheets.map((sheet, index): SheetLayout => {
    const placements = sheet.placements.filter(({ part, locked }) => (locked || sheet.locked) && quantities.has(part));
    const refuse = (cause: string): never => {
      throw new InputError(`What is locked on sheet ${index + 1} cannot stay: ${cause} Unlock it and nest again.`);
    };
    if (placements.length === 0) return { ...sheet, placements };
    if (!take(stock, sheet.stock, sheet.count)) refuse('its stock is gone or too few are left.');
    if (!placements.every(({ part }) => take(quantities, part, sheet.count)))
      refuse('more parts are locked than are ordered.');
    const [fault] = verifier.checkSheet({ ...sheet, placements });
    return fault ? refuse(fault.message) : { ...sheet, placements };
  });

  const sheets = start.layout.sheets.map((sheet, index): SheetLayout => {
    if (start.keep === 'locked' || sheet.locked) return held[index];
    if (held[index].placements.length === 0 && !take(stock, sheet.stock, sheet.count)) return held[index];
    const known = sheet.placements.filter(({ part }) => quantities.has(part));
    const faulty = new Set(
      verifier.checkSheet({ ...sheet, placements: known }).flatMap(({ placements }) => placements),
    );
    const placements = known.filter(
      ({ part, locked }, i) => locked || (!faulty.has(i) && take(quantities, part, sheet.count)),
    );
    return {
      ...sheet,
      placements: verifier.checkSheet({ ...sheet, placements }).length > 0 ? held[index].placements : placements,
    };
  });
  const layout = { sheets: sheets.filter(({ placements }) => placements.length > 0), unplaced: [] };
  return { ...request, start: { ...start, layout } };
}
