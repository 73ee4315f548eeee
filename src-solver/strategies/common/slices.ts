/**
 * Cuts closed rings, given as x1, y1, x2, y2 for each edge, with `count` upright lines from `firstX` on. For each line
 * it returns the y ranges that lie inside, in order: from, to, from, to...
 */
export function sliceRings(edges: readonly number[], firstX: number, pitch: number, count: number): number[][] {
  const lines = Array.from({ length: count }, (): number[] => []);
  // Neighbouring edges agree on their corner only up to rounding. A line through one would be cut an odd number of
  // times, so the lines are set off by a hair that no drawing will match.
  const start = firstX + pitch * 1.2345e-9;
  for (let at = 0; at < edges.length; at += 4) {
    const [from, to] = [(edges[at] - start) / pitch, (edges[at + 2] - start) / pitch];
    const slope = (edges[at + 3] - edges[at + 1]) / (to - from);
    const end = Math.min(count, Math.max(from, to));
    for (let line = Math.max(0, Math.ceil(Math.min(from, to))); line < end; line++)
      lines[line].push(edges[at + 1] + slope * (line - from));
  }
  for (const cuts of lines) {
    cuts.sort((a, b) => a - b);
    // Should it happen all the same, the whole span counts as inside.
    if (cuts.length % 2 === 1) cuts.splice(0, cuts.length, cuts[0], cuts[cuts.length - 1]);
  }
  return lines;
}
