import { STRATEGIES } from '../../src-core/job/strategies';
import { FLAG_GROUPS } from './flags';

const USAGE = `Nestwright lays parts out on sheets, for laser, plasma, waterjet and router cutting.

  nestwright                          Open the app (--browser: in the browser; --no-open: only print its address)
  nestwright nest INPUT... [options]  Nest parts and write cut-ready files
  nestwright inspect FILE.dxf         Show what is read from a drawing (takes --json and the Drawings options)
  nestwright --help | --version

An input is a DXF, DWG or SVG drawing (bracket.dxf, or bracket.dxf:12 for twelve), a folder of drawings,
a CSV or Excel part list, a saved job or a benchmark instance. For example:

  nestwright nest bracket.dxf:12 plate.dxf:4 --sheet 3000x1500 --out cut`;

const ENDING = `Ctrl-C stops the search and still writes the best layout.
Exit status: 0 every part is placed, 3 parts are left over or could not be read, 2 bad input, 1 internal fault.`;

const HELP_COLUMN = 36;

export function helpText(): string {
  const row = (left: string, right: string): string =>
    left.length < HELP_COLUMN ? `  ${left.padEnd(HELP_COLUMN)}${right}` : `  ${left}\n${row('', right)}`;
  const groups = Object.entries(FLAG_GROUPS).map(([title, flags]) => [
    title,
    ...Object.entries(flags).map(([name, { value = '', help }]) => row(`--${name} ${value}`, help)),
  ]);
  const variants = Object.entries(STRATEGIES).flatMap(([strategy, { variants }]) =>
    variants.map(({ name, values }) => row(strategy, `${name}=${values.join('|')}`)),
  );
  if (variants.length > 0) groups.push(['Variants (the first value is the default)', ...variants]);
  return [USAGE, ...groups.map((lines) => lines.join('\n')), ENDING].join('\n\n');
}
