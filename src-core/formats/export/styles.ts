// A machine knows what to do with a line only by its layer or its colour. Geometry keeps its source's, except where
// the machine's profile sets others, or where they would have a mark cut through.
import type { Operation } from '../../cutting/machine';
import { cuttingOf, usesCommonLines } from '../../cutting/settings';
import { type Colour, colourRgb } from '../../drawing/colours';
import type { Job } from '../../job/job';
import { isSlit, type Styled } from '../../job/part';
import { Palette } from './colours';
import { tableNamer } from './names';
import type { ExportOptions } from './options';

/** What a line or a text in a file is for. */
type Purpose = Operation | 'sheet' | 'label';

/** The lines that no drawing holds. Their colours give way to any that the drawings use. */
export const ADDED_STYLES = {
  common: { layer: 'COMMON', color: 30 },
  offcut: { layer: 'OFFCUT', color: 4 },
  etch: { layer: 'ETCH', color: 6 },
  sheet: { layer: 'SHEET', color: 8 },
  label: { layer: 'LABELS', color: 3 },
} as const;

type Use = readonly [purpose: Purpose, source: Styled];
type Added = keyof typeof ADDED_STYLES;

const NOT_CUT: Purpose[] = ['mark', 'etch', 'sheet', 'label'];
const STANDARD_LINE_TYPES = ['CONTINUOUS', 'BYLAYER', 'BYBLOCK'];

/** Gives the style to write. */
export type Styler = (purpose: Purpose, source: Styled) => Styled;

/** Styles depend on the whole job, so that a layer is the same in every file. */
export function exportStyler(job: Job, options: ExportOptions): Styler {
  const profile: Partial<Record<Purpose, Partial<Styled>>> = cuttingOf(job).machine?.styles ?? {};
  const added = addedPurposes(job, options);
  const wanted = (purpose: Purpose, source: Styled): Styled => {
    const { layer, color, rgb, lineType }: Styled = isAdded(purpose) ? ADDED_STYLES[purpose] : source;
    const own = profile[purpose];
    return {
      layer: own?.layer?.trim() || layer,
      color: own?.color ?? color,
      rgb: own?.color ? undefined : rgb,
      lineType,
    };
  };
  const uses: Use[] = [...drawnStyles(job), ...added.map((purpose) => [purpose, ADDED_STYLES[purpose]] as const)];
  const keepsColour = (purpose: Purpose): boolean => !isAdded(purpose) || profile[purpose]?.color !== undefined;
  const ownLayer = (purpose: Purpose): boolean => isAdded(purpose) && !profile[purpose]?.layer?.trim();

  const palette = new Palette(uses.filter(([purpose]) => keepsColour(purpose)).map((use) => wanted(...use)));
  const strict = options.strictNames ?? false;
  const layerName = tableNamer(
    added.filter(ownLayer).map((purpose) => ADDED_STYLES[purpose].layer),
    strict,
  );
  const lineTypeName = tableNamer(STANDARD_LINE_TYPES, strict);
  const cutLayers = new Set<string>();
  const cutColours = new Set<number>();
  const markColours = new Map<number, Colour>();
  const known = new Map<string, Styled>();

  const styleOf = (purpose: Purpose, source: Styled): Styled => {
    const style = wanted(purpose, source);
    const key = [purpose, style.layer, style.color, style.rgb, style.lineType].join('\n');
    const earlier = known.get(key);
    if (earlier) return earlier;
    const isCut = !NOT_CUT.includes(purpose);
    let colour = keepsColour(purpose) ? palette.keep(style) : palette.unused(style.color);
    const rgb = colourRgb(colour);
    if (isCut) cutColours.add(rgb);
    else if (cutColours.has(rgb)) markColours.set(rgb, (colour = markColours.get(rgb) ?? palette.unused()));
    if (isCut && !ownLayer(purpose)) cutLayers.add(style.layer.toUpperCase());
    const suffix = !isCut && cutLayers.has(style.layer.toUpperCase()) ? '-MARK' : '';
    const layer = ownLayer(purpose) ? style.layer : layerName(style.layer, suffix);
    const written = { layer, ...colour, lineType: style.lineType && lineTypeName(style.lineType) };
    known.set(key, written);
    return written;
  };
  // Everything that is cut goes first, so that the marks can keep away from it.
  for (const marks of [false, true]) for (const use of uses) if (NOT_CUT.includes(use[0]) === marks) styleOf(...use);
  return styleOf;
}

function isAdded(purpose: Purpose): purpose is Added {
  return Object.hasOwn(ADDED_STYLES, purpose);
}

function addedPurposes(job: Job, options: ExportOptions): Added[] {
  const inUse = {
    common: usesCommonLines(job),
    offcut: options.offcutLine,
    etch: options.etch,
    sheet: options.sheetOutline,
    label: options.labels,
  };
  return (Object.keys(inUse) as Added[]).filter((purpose) => inUse[purpose]);
}

/** A slit is cut as a hole. So is the scrap in a block, in the style of an outline. */
function drawnStyles({ parts }: Job): Use[] {
  return parts.flatMap(({ geometry }) => [
    ['outline', geometry.outline] as const,
    ...[geometry.outline, ...geometry.holes].map((hole) => ['hole', hole] as const),
    ...geometry.marks.map((mark) => [isSlit(mark, geometry) ? 'hole' : 'mark', mark] as const),
    ...geometry.texts.map((text) => ['mark', text] as const),
  ]);
}
