import type { Job } from '../../job/job';
import type { PartGeometry, Styled } from '../../job/part';
import type { ExportOptions } from './options';
import { LABEL_LAYER, oneLine, SHEET_LAYER } from './plot';

/** Short enough for DXF's 255 characters even when every one is spelt as U and four digits. */
const LONGEST_ESCAPED = 240;

/**
 * Gives a part's geometry on the layers that it is exported on. These are its source layers, except where that would
 * mislead a machine, which knows what to do with a line only by its layer.
 */
export function exportLayering(job: Job, options: ExportOptions): (geometry: PartGeometry) => PartGeometry {
  const cutLayers = new Set(job.parts.flatMap(({ geometry }) => cutLayersOf(geometry)));
  const safeName = layerNamer([
    ...(options.sheetOutline ? [SHEET_LAYER] : []),
    ...(options.labels ? [LABEL_LAYER] : []),
  ]);
  const restyle = <T extends Styled>(item: T, layer = item.layer): T => ({
    ...item,
    layer: safeName(layer),
    color: item.color >= 1 && item.color <= 255 ? item.color : 7,
  });

  return (geometry) => {
    const ownCutLayers = new Set(cutLayersOf(geometry));
    // An open stroke on its own part's cut layer was drawn so, and may be a slit. A closed one would become a hole.
    const mark = <T extends Styled>(item: T, closed: boolean): T => {
      const key = item.layer.toUpperCase();
      const misleading = cutLayers.has(key) && (closed || !ownCutLayers.has(key));
      return restyle(item, misleading ? `${item.layer}-MARK` : item.layer);
    };
    return {
      outline: restyle(geometry.outline),
      holes: geometry.holes.map((hole) => restyle(hole)),
      marks: geometry.marks.map((stroke) => mark(stroke, stroke.closed)),
      texts: geometry.texts.map((text) => mark(text, false)),
    };
  };
}

function cutLayersOf({ outline, holes }: PartGeometry): string[] {
  return [outline, ...holes].map(({ layer }) => layer.toUpperCase());
}

/** DXF layer names ignore case. Layers that differ never end up with one name. */
function layerNamer(reserved: string[]): (layer: string) => string {
  const names = new Map<string, string>();
  const taken = new Set(reserved);
  return (layer) => {
    const known = names.get(layer.toUpperCase());
    if (known) return known;
    const base = shorten(oneLine(layer).replace(/[<>/\\":;?*|=,`^\u{10000}-\u{10FFFF}]/gu, '_')) || '0';
    let name = base;
    for (let n = 2; taken.has(name.toUpperCase()); n++) name = `${base}-${n}`;
    taken.add(name.toUpperCase());
    names.set(layer.toUpperCase(), name);
    return name;
  };
}

function shorten(name: string): string {
  let length = 0;
  const kept = [...name].filter((character) => (length += character > '~' ? 5 : 1) <= LONGEST_ESCAPED);
  return kept.join('').trim();
}
