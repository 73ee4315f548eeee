// Compares what the SVG reader draws with the picture that resvg makes of the same file.
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { readSvg } from '../../src-core/formats/svg-in/read-svg';
import { svgPathData } from '../../src-core/geometry/svg-path';

await initWasm(readFileSync(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm')));

export function render(svg, zoom = 1) {
  const renderer = new Resvg(svg, { fitTo: { mode: 'zoom', value: zoom }, font: { loadSystemFonts: false } });
  const image = renderer.render();
  const picture = { width: image.width, height: image.height, pixels: image.pixels };
  image.free();
  renderer.free();
  return picture;
}

/** The curves of a file in pixels, as path data on a page of this size. */
export function redraw(bytes, { width, height }, paint) {
  const { curves } = readSvg(bytes).draw(1);
  const data = curves.map(({ stroke }) => svgPathData(stroke)).join(' ');
  const path = `<path transform="matrix(1 0 0 -1 0 ${height})" d="${data}" ${paint}/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${path}</svg>`;
}

/** How many pixels are painted in one picture and clear in the other. */
export function disagreement(a, b) {
  let count = 0;
  for (let i = 3; i < a.pixels.length; i += 4) if (Math.abs(a.pixels[i] - b.pixels[i]) > 160) count++;
  return count;
}
