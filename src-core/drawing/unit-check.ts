import { type Box, boxHeight, boxWidth } from '../geometry/box';
import { MM_PER_UNIT, type Unit } from '../units';
import type { ImportWarning } from './drawing';
import { note, problem, roughly } from './warning';

export interface DrawingUnit {
  name: string;
  mm: number;
}

// The longer side of a drawing's largest part, in millimetres.
const UNLIKELY_SMALL = 13;
/** Just over a ten-foot sheet. */
const UNLIKELY_LARGE = 3100;
const WORTH_A_LOOK = 1500;
/** In millimetres, beyond any cutting table. */
const IMPOSSIBLY_LARGE = 15_000;

const UNIT_WORDS: Record<string, string> = {
  mm: 'millimetres',
  in: 'inches',
  cm: 'centimetres',
  m: 'metres',
  ft: 'feet',
};

/** Shows the size and offers the other unit, where the file states none or the size is unlikely. */
export function unitWarnings(largest: Box, unit: DrawingUnit, stated: boolean): ImportWarning[] {
  const longest = Math.max(boxWidth(largest), boxHeight(largest));
  const metric = unit.name === 'mm';
  const tooLarge = longest > (metric ? IMPOSSIBLY_LARGE : UNLIKELY_LARGE);
  const unlikely = tooLarge || longest < (unit.mm <= 1 ? UNLIKELY_SMALL : 1);
  if (longest === 0 || (stated && !unlikely && (metric || longest < WORTH_A_LOOK))) return [];

  const other: Unit = metric ? 'in' : 'mm';
  const size = (scale: number): string =>
    `${roughly(boxWidth(largest) * scale)} × ${roughly(boxHeight(largest) * scale)} mm`;
  const words = UNIT_WORDS[unit.name] ?? unit.name;
  const reading = stated ? `The file says it is in ${words}` : `The file states no unit and is read in ${words}`;
  const message = `${reading}, which makes its largest part ${size(1)}.${unlikely ? ' That is an unlikely size.' : ''}`;
  const fix = {
    label: `Read as ${UNIT_WORDS[other]} (${size(MM_PER_UNIT[other] / unit.mm)})`,
    options: { unit: other },
  };
  return [(unlikely ? problem : note)('units', message, null, metric && tooLarge ? undefined : fix)];
}
