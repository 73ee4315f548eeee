import { counted } from '../../../src-core/counted';
import type { CutPath } from '../../../src-core/cutting/cut-plan';
import type { SheetScene } from '../../../src-core/job/sheet-scene';

/** Such as "hole in 3. bracket". */
export function cutName({ operation, placements }: CutPath, { parts }: SheetScene): string {
  const owners = [...new Set(placements)].flatMap((index) => parts[index] ?? []);
  const part = owners.length === 1 ? `${owners[0].number}. ${owners[0].part.name}` : null;
  const several = counted(owners.length, 'part');
  return {
    outline: `outline of ${part ?? `a block of ${several}`}`,
    hole: part ? `hole in ${part}` : `scrap between ${several}`,
    common: `common line between ${several}`,
    mark: `mark on ${part}`,
    etch: `etched label on ${part}`,
    offcut: 'offcut line',
  }[operation];
}
