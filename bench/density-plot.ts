/** One run's layouts, in the order in which they came. */
export type Curve = { at: number; density: number }[];

const [WIDTH, HEIGHT, PAD] = [640, 320, 50];
const SAMPLES = 80;
const TIME_TICKS = [0.2, 0.5, 1, 2, 5, 10, 20, 30, 60, 120, 300, 600];

/** An SVG of the mean density against time, on a logarithmic axis, from when every run has a layout. */
export function densityPlot(curves: Curve[], seconds: number): string {
  const start = Math.max(...curves.map(([first]) => first.at));
  const meanAt = (time: number): number =>
    curves.reduce((sum, curve) => sum + (curve.findLast(({ at }) => at <= time) ?? curve[0]).density, 0) /
    curves.length;
  const times = Array.from({ length: SAMPLES + 1 }, (_, k) => start * (seconds / start) ** (k / SAMPLES));
  const high = Math.ceil(meanAt(Infinity) + 0.3);
  const low = Math.max(high - 10, Math.floor(meanAt(start)));
  const x = (time: number): string =>
    (PAD + ((WIDTH - 1.4 * PAD) * Math.log(time / start)) / Math.log(seconds / start)).toFixed(1);
  const y = (density: number): string =>
    (HEIGHT - PAD - ((HEIGHT - 1.6 * PAD) * (density - low)) / (high - low)).toFixed(1);
  const levels = Array.from({ length: high - low + 1 }, (_, k) => low + k);
  const points = times.filter((time) => meanAt(time) >= low).map((time) => `${x(time)},${y(meanAt(time))}`);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" width="${WIDTH}" font-family="sans-serif" font-size="12">`,
    `<rect width="100%" height="100%" fill="#fff"/><text x="${PAD}" y="18">Mean density (%) of ${curves.length} runs</text>`,
    ...levels.map(
      (level) =>
        `<path d="M${PAD} ${y(level)}H${x(seconds)}" stroke="#ddd"/><text x="${PAD - 8}" y="${y(level)}" dy="4" text-anchor="end">${level}</text>`,
    ),
    ...TIME_TICKS.filter((time) => time >= start && time <= seconds).map(
      (time) => `<text x="${x(time)}" y="${HEIGHT - PAD + 20}" text-anchor="middle">${time} s</text>`,
    ),
    `<polyline points="${points.join(' ')}" fill="none" stroke="#1558c0" stroke-width="2"/>`,
    '</svg>\n',
  ].join('\n');
}
