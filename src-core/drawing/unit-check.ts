import { type Box, boxHeight, boxWidth } from '../geometry/box';
import { type Measure, roughSize, say } from '../message';
import type { DrawnPart, ImportWarning } from './drawing';
import { DRAWING_UNIT_NAMES, DRAWING_UNITS, type DrawingUnit, unitWords } from './drawing-units';
import { createFix, type Fix } from './options';
import type { UnitEvidence } from './reader';
import { likelierUnit } from './unit-evidence';
import { note, problem } from './warning';

// The longer side of a drawing's largest part, in millimetres.
const UNLIKELY_SMALL = 13;
/** Just over a ten-foot sheet. */
const UNLIKELY_LARGE = 3100;
const WORTH_A_LOOK = 1500;
/** In millimetres, beyond any cutting table. */
const IMPOSSIBLY_LARGE = 15_000;

/** Shows the size and offers other units, where the file states none or the size is unlikely. The last answer confirms the reading. */
export function unitWarnings(
  largest: Box,
  parts: DrawnPart[],
  unit: DrawingUnit,
  evidence: UnitEvidence,
): ImportWarning[] {
  const longest = Math.max(boxWidth(largest), boxHeight(largest));
  const metric = unit.name === 'mm';
  const stated = evidence.kind === 'stated';
  const tooLarge = longest > (metric ? IMPOSSIBLY_LARGE : UNLIKELY_LARGE);
  const unlikely = tooLarge || longest < (unit.mm <= 1 ? UNLIKELY_SMALL : 1);
  const likelier = likelierUnit(parts, unit, evidence);
  if (longest === 0 || (stated && !unlikely && !likelier && (metric || longest < WORTH_A_LOOK))) return [];

  const size = ({ mm }: DrawingUnit): Measure =>
    roughSize((boxWidth(largest) * mm) / unit.mm, (boxHeight(largest) * mm) / unit.mm);
  const readAs = (other: DrawingUnit): Fix => {
    const name = DRAWING_UNIT_NAMES.find((known) => DRAWING_UNITS[known].mm === other.mm);
    return createFix(say`Read as ${unitWords(other)} (${size(other)})`, name ? { unit: name } : { scale: other.mm });
  };
  const ending = say`which makes its largest part ${size(unit)}.${unlikely ? ' That is an unlikely size.' : ''}`;
  if (evidence.kind === 'inferred') {
    const words = say`${evidence.reason} It is read in ${unitWords(unit)}, ${ending}`;
    return [(unlikely || !evidence.sure ? problem : note)('units', words, null, ...evidence.alternatives.map(readAs))];
  }
  const reading = stated ? 'The file says it is in' : 'The file states no unit and is read in';
  const usual = metric && tooLarge ? [] : [DRAWING_UNITS[metric ? 'in' : 'mm']];
  const doubted = unlikely || likelier !== null;
  const gives = (other: DrawingUnit): number => (longest * other.mm) / unit.mm;
  const plausible = Object.values(DRAWING_UNITS).filter(
    (other) => gives(other) >= UNLIKELY_SMALL && gives(other) <= UNLIKELY_LARGE,
  );
  const others = new Set([...(likelier ? [likelier.unit] : []), ...usual, ...(unlikely ? plausible : [])]);
  others.delete(unit);
  const confirm = doubted ? [unit] : [];
  const reason = likelier ? ` More likely it is in ${unitWords(likelier.unit)}: ${likelier.reason}.` : '';
  const words = say`${reading} ${unitWords(unit)}, ${ending}${reason}`;
  return [(doubted ? problem : note)('units', words, null, ...[...others, ...confirm].map(readAs))];
}
