import type { Box } from '../../../src-core/geometry/box';
import type { Polygon } from '../../geometry/polygon';

/** For each horizontal band from the lowest up, the x ranges that a polygon reaches there: from, to, from, to... */
export type Bands = number[][];

/** The bands start at `baseY`. Only what lies in `box` counts, since the true outline never leaves it. */
export function bandsOf(polygon: Polygon, box: Box, baseY: number, bandHeight: number, count: number): Bands {
  const reached: [number, number][][] = Array.from({ length: count }, () => []);
  const crossings: number[][] = Array.from({ length: count }, () => []);
  for (const ring of [polygon.outer, ...polygon.holes])
    ring.forEach((from, i) => {
      const to = ring[(i + 1) % ring.length];
      const [low, high] = from.y < to.y ? [from, to] : [to, from];
      const [bottom, top] = [(low.y - baseY) / bandHeight, (high.y - baseY) / bandHeight];
      const xAt = (level: number): number => low.x + ((high.x - low.x) * (level - bottom)) / (top - bottom);
      for (let band = Math.max(0, Math.floor(bottom)); band < Math.min(count, top); band++) {
        const [a, b] = [band > bottom ? xAt(band) : low.x, band + 1 < top ? xAt(band + 1) : high.x];
        reached[band].push(a < b ? [a, b] : [b, a]);
        if (bottom <= band + 0.5 && band + 0.5 < top) crossings[band].push(xAt(band + 0.5));
      }
    });
  return reached.map((ranges, band) => {
    // The edges give the rim of each stretch of material, and the band's middle line its inside.
    const middle = crossings[band].sort((a, b) => a - b);
    for (let k = 0; k + 1 < middle.length; k += 2) ranges.push([middle[k], middle[k + 1]]);
    const merged: number[] = [];
    for (const range of ranges.sort((a, b) => a[0] - b[0])) {
      const [from, to] = [Math.max(range[0], box.minX), Math.min(range[1], box.maxX)];
      if (from >= to) continue;
      if (merged.length > 0 && from <= merged[merged.length - 1])
        merged[merged.length - 1] = Math.max(to, merged[merged.length - 1]);
      else merged.push(from, to);
    }
    return merged;
  });
}
