// A part keeps only the name of its line type, so the pattern is the usual one for that name.

/** In millimetres: dashes are positive and gaps negative. */
const PATTERNS: [name: RegExp, pattern: number[]][] = [
  [/PHANTOM|DIVIDE/i, [12, -2, 2, -2, 2, -2]],
  [/CENT|DASH.?DOT|BORDER/i, [12, -2, 2, -2]],
  [/DOT/i, [0.5, -2]],
  [/HIDDEN/i, [3, -1.5]],
];
const DASHED = [6, -3];

export function dashPattern(lineType: string): number[] {
  return PATTERNS.find(([name]) => name.test(lineType))?.[1] ?? DASHED;
}
