import { highest } from '../../src-core/collections';
import { type Gap, gapBetween, nearestEdge, pointPath } from '../../src-core/editing/gap';
import { boxesMeet } from '../../src-core/geometry/box';
import type { Path } from '../../src-core/geometry/path';
import type { Point } from '../../src-core/geometry/point';
import { posePath } from '../../src-core/geometry/pose';
import type { ScenePart, SheetScene } from '../../src-core/job/sheet-scene';
import { partAt } from './hit-test';
import type { SheetView } from './sheet-view.svelte';

/** One end of a measurement. */
interface MeasureEnd {
  name: string;
  paths: Path[];
  part?: ScenePart;
}

export interface Measurement extends Gap {
  ends: [MeasureEnd, MeasureEnd];
}

/** Pixels within which a click means the sheet's edge. */
const EDGE_REACH = 8;

/** The measuring tool. Its ends are the two things last clicked, or else the selected parts. */
export class Measuring {
  private clicked = $state.raw<{ scene: SheetScene; selection: ScenePart[]; ends: MeasureEnd[] } | null>(null);

  readonly ends: MeasureEnd[] = $derived.by(() => {
    const { tool, scene, selection } = this.view;
    if (tool !== 'measure') return [];
    const current = this.clicked?.scene === scene && this.clicked.selection === selection;
    return current && this.clicked ? this.clicked.ends : selection.slice(-2).map(partEnd);
  });

  /** From a part alone, to whatever is nearest to it. */
  readonly measurement: Measurement | null = $derived.by(() => {
    const [first, second] = this.ends;
    const { scene } = this.view;
    if (first && second) return measure(first, second);
    return first?.part && scene ? toNearest(scene, first, first.part) : null;
  });

  constructor(private readonly view: SheetView) {}

  pick(point: Point): void {
    const { scene, selection, viewport } = this.view;
    if (!scene) return;
    const end = endAt(scene, point, 1 / viewport.camera.scale);
    const [first, second] = this.ends;
    const again = end.part !== undefined && end.part === first?.part;
    this.clicked = { scene, selection, ends: first && !second && !again ? [first, end] : [end] };
  }
}

function measure(first: MeasureEnd, second: MeasureEnd): Measurement {
  return { ...gapBetween(first.paths, second.paths), ends: [first, second] };
}

function partEnd(part: ScenePart): MeasureEnd {
  const { outline, holes } = part.graphic.geometry;
  const paths = [outline, ...holes].map((path) => posePath(path, part.placement));
  return { name: `${part.number}. ${part.part.name}`, paths, part };
}

function stockEnds({ shape }: SheetScene, edge: Path): MeasureEnd[] {
  return [
    { name: "the sheet's edge", paths: [edge] },
    ...shape.holes.map((hole) => ({ name: 'a defect', paths: [hole] })),
  ];
}

function endAt(scene: SheetScene, point: Point, pixel: number): MeasureEnd {
  const part = partAt(scene, point, pixel);
  if (part) return partEnd(part);
  const here = { name: 'a point', paths: [pointPath(point)] };
  const edges = stockEnds(scene, nearestEdge(scene.shape.outline, point));
  return edges.find((end) => measure(here, end).length < EDGE_REACH * pixel) ?? here;
}

function toNearest(scene: SheetScene, end: MeasureEnd, own: ScenePart): Measurement {
  const toStock = stockEnds(scene, scene.shape.outline).map((edge) => measure(end, edge));
  let best = highest(toStock, ({ length }) => -length);
  for (const other of scene.parts) {
    if (other === own || !boxesMeet(own.box, other.box, best.length)) continue;
    const found = measure(end, partEnd(other));
    if (found.length < best.length) best = found;
  }
  return best;
}
