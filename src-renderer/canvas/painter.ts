// Paints sheets with Paper.js a slice at a time, so that the window answers however many parts there are.
import paper from 'paper/dist/paper-core';
import { boxesMeet } from '../../src-core/geometry/box';
import type { ScenePart } from '../../src-core/job/sheet-scene';
import { visibleBox } from './camera';
import { cutSlices } from './cut-items';
import { lookOf, PartItems } from './part-items';
import type { Picture } from './picture';
import { addStock } from './stock-items';

/** Lines and arcs drawn at a time. Each copy counts a few more, for its label. */
const SPANS_PER_SLICE = 2500;
const SPANS_PER_COPY = 8;
/** Milliseconds of painting before the page gets a turn. */
const TURN = 10;

interface PaintRequest {
  picture: Picture;
  /** Hears the milliseconds of work that the picture took, in the same turn as it appears. */
  done?: (cost: number) => void;
}

export class Painter {
  private readonly scope = new paper.PaperScope();
  private readonly slice = document.createElement('canvas');
  private readonly whole = document.createElement('canvas');
  private readonly parts = new PartItems();
  private readonly requests = new Map<HTMLCanvasElement, PaintRequest>();
  private working: { steps: Generator<void>; request: PaintRequest; cost: number } | null = null;
  private timer?: ReturnType<typeof setTimeout>;

  /** After each picture it rests for `restFactor` times the work, which leaves the processor to a search. */
  constructor(private readonly restFactor: number) {
    this.slice.setAttribute('data-paper-hidpi', 'off');
    this.scope.setup(this.slice);
    this.scope.view.autoUpdate = false;
  }

  /** Replaces the canvas's waiting request. One already begun is finished first, so a stream of them still shows. */
  paint(target: HTMLCanvasElement, picture: Picture, done?: PaintRequest['done']): void {
    this.requests.set(target, { picture, done });
    this.timer ??= setTimeout(() => this.work());
  }

  cancel(target: HTMLCanvasElement): void {
    this.requests.delete(target);
  }

  /** Drops the picture in hand, for when the view has moved on from it. */
  abandon(): void {
    this.working = null;
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.requests.clear();
    this.working = null;
    this.scope.remove();
  }

  private work(): void {
    this.timer = undefined;
    const [waiting] = this.requests;
    if (!this.working && waiting) {
      const [target, request] = waiting;
      this.requests.delete(target);
      this.working = { steps: this.steps(target, request.picture), request, cost: 0 };
    }
    const job = this.working;
    if (!job) return;
    this.scope.activate();
    const start = performance.now();
    let finished = false;
    while (!finished && performance.now() - start < TURN) finished = job.steps.next().done === true;
    job.cost += performance.now() - start;
    this.timer = setTimeout(() => this.work(), finished ? job.cost * this.restFactor : 0);
    if (!finished) return;
    this.working = null;
    job.request.done?.(job.cost);
  }

  private *steps(target: HTMLCanvasElement, picture: Picture): Generator<void> {
    const { view, project } = this.scope;
    const ratio = devicePixelRatio;
    const [width, height] = [picture.size.width, picture.size.height].map((n) => Math.max(1, Math.round(n * ratio)));
    view.viewSize = new paper.Size(width, height);
    view.matrix = new paper.Matrix(ratio, 0, 0, ratio, 0, 0);
    Object.assign(this.whole, { width, height });
    const drawSlice = (add: () => void): void => {
      project.activeLayer.removeChildren();
      add();
      view.update();
      this.whole.getContext('2d')?.drawImage(this.slice, 0, 0);
    };

    drawSlice(() => addStock(picture));
    for (const groups of slices(picture)) {
      yield;
      drawSlice(() => groups.forEach((copies) => this.parts.add(picture, copies)));
    }
    for (const add of cutSlices(picture)) {
      yield;
      drawSlice(add);
    }
    Object.assign(target, { width, height }).getContext('2d')?.drawImage(this.whole, 0, 0);
  }
}

/** The visible copies, in groups of one part and look. A slice never holds two groups that share a graphic. */
function* slices(picture: Picture): Generator<ScenePart[][]> {
  const window = visibleBox(picture.camera, picture.size);
  const visible = picture.scene.parts.filter(({ box }) => boxesMeet(box, window));
  for (const look of ['faded', 'plain', 'picked']) {
    let groups = new Map<object, ScenePart[]>();
    let spans = 0;
    for (const copy of visible.filter((each) => lookOf(picture, each) === look).sort((a, b) => a.number - b.number)) {
      const group = groups.get(copy.graphic) ?? [];
      if (spans > SPANS_PER_SLICE || (group.length > 0 && group[0].part !== copy.part)) {
        yield [...groups.values()];
        [groups, spans] = [new Map([[copy.graphic, [copy]]]), 0];
      } else groups.set(copy.graphic, [...group, copy]);
      const { outline, holes, marks } = copy.graphic.geometry;
      spans += [outline, ...holes, ...marks].reduce((sum, path) => sum + path.vertices.length, SPANS_PER_COPY);
    }
    if (groups.size > 0) yield [...groups.values()];
  }
}
