import type { DrawingReader } from '../drawing/reader';
import { readDxf } from './dxf-in/read-dxf';

/** By extension. A reader other than DXF's is a dynamic import, so that it is loaded only when a file needs it. */
const READERS: Record<string, () => Promise<DrawingReader>> = {
  '.dxf': () => Promise.resolve(readDxf),
  '.svg': async () => (await import('./svg-in/read-svg')).readSvg,
  '.dwg': async () => (await import('./dwg-in/read-dwg')).readDwg,
};

/** A file of no known kind goes to the DXF reader, which says what it is. */
export function loadReader(name: string): Promise<DrawingReader> {
  const extension = Object.keys(READERS).find((ending) => name.toLowerCase().endsWith(ending));
  return READERS[extension ?? '.dxf']();
}
