import { type Path, pathArea } from './path';

/** A piece of material: one closed outline and the closed holes inside it, each in either winding. */
export interface Shape<P extends Path = Path> {
  outline: P;
  holes: P[];
}

/** Net of holes. */
export function shapeArea({ outline, holes }: Shape): number {
  return holes.reduce((area, hole) => area - Math.abs(pathArea(hole)), Math.abs(pathArea(outline)));
}
