/** No red, which is kept for a clash. */
const HUES = [
  '66,135,230',
  '52,168,120',
  '226,168,52',
  '150,110,220',
  '40,175,195',
  '140,175,60',
  '205,115,185',
  '125,140,165',
  '225,135,70',
];

/** See-through, so that one colour suits both themes. A part's number always goes with it. */
export function partColour(partId: number): string {
  return `rgba(${HUES[Math.abs(partId) % HUES.length]},0.45)`;
}

const INK_NAMES = [
  'sheet',
  'sheet-edge',
  'part-edge',
  'mark',
  'text',
  'muted',
  'accent',
  'ok',
  'warn',
  'danger',
  'font',
] as const;

export type Inks = Record<(typeof INK_NAMES)[number], string>;

/** A canvas cannot follow CSS variables, so it is handed the theme's present values. */
export function readInks(): Inks {
  const style = getComputedStyle(document.documentElement);
  return Object.fromEntries(INK_NAMES.map((name) => [name, style.getPropertyValue(`--${name}`).trim()])) as Inks;
}

/** Returns a function that stops watching. */
export function watchTheme(onchange: () => void): () => void {
  const observer = new MutationObserver(onchange);
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  return () => observer.disconnect();
}
