// How the window names a machine's settings.
import type { Operation } from '../../src-core/cutting/machine';
import { ADDED_STYLES } from '../../src-core/formats/export/styles';

const AS_DRAWN = 'As drawn';
const COLOUR_NAMES = ['Red', 'Yellow', 'Green', 'Cyan', 'Blue', 'Magenta', 'White or black', 'Grey', 'Light grey'];
const COLOURS = Array.from(
  { length: 255 },
  (_, i) => [String(i + 1), `${i + 1} ${COLOUR_NAMES[i] ?? ''}`.trim()] as const,
);

export const FORMAT_OPTIONS = [
  ['dxf-r12', 'DXF R12 (most machines)'],
  ['dxf-r2000', 'DXF 2000'],
  ['svg', 'SVG'],
] as const;

export const DIRECTION_OPTIONS = [
  ['counter-clockwise', 'Outlines counter-clockwise'],
  ['clockwise', 'Outlines clockwise'],
] as const;

export const CORNER_OPTIONS = [
  ['lower-left', 'Lower left'],
  ['lower-right', 'Lower right'],
  ['upper-left', 'Upper left'],
  ['upper-right', 'Upper right'],
] as const;

export const OPERATION_WORDS: Record<Operation, { name: string; usualLayer: string }> = {
  outline: { name: 'Outlines', usualLayer: AS_DRAWN },
  hole: { name: 'Holes', usualLayer: AS_DRAWN },
  common: { name: 'Common lines', usualLayer: ADDED_STYLES.common.layer },
  mark: { name: 'Marks', usualLayer: AS_DRAWN },
  etch: { name: 'Etched labels', usualLayer: ADDED_STYLES.etch.layer },
  offcut: { name: 'Offcut line', usualLayer: ADDED_STYLES.offcut.layer },
};

/** By colour index. 0 leaves the colour as it would be with no profile. */
export function colourOptions(operation: Operation): (readonly [string, string])[] {
  return [['0', operation in ADDED_STYLES ? 'Any unused colour' : AS_DRAWN], ...COLOURS];
}
