import { blockMembers, findBlocks } from '../../src-core/cutting/blocks/blocks';
import { cuttingOf } from '../../src-core/cutting/settings';
import { type Spot, spotOf } from '../../src-core/editing/bookkeeping';
import { type Box, mergeBoxes } from '../../src-core/geometry/box';
import type { Point } from '../../src-core/geometry/point';
import type { Layout, SheetLayout } from '../../src-core/job/layout';
import { cleanOffcut } from '../../src-core/job/offcut';
import { type ScenePart, sheetScene } from '../../src-core/job/sheet-scene';
import type { JobSheet } from '../../src-core/production/job-sheets';
import type { LayoutViewProps } from './props';
import { Viewport } from './viewport.svelte';

/** Each opens a bar under the sheet, or takes over the pointer. One is in use at a time. */
export type Tool = 'position' | 'repeat' | 'measure' | 'orders' | 'player';

/** What the operator is looking at: which sheet, through which view, with which parts selected. */
export class SheetView {
  /** An edit whose gesture has not ended yet. */
  draft = $state.raw<Layout | null>(null);
  /** The id of the part last pointed at on the sheet, by pointer or keys. */
  pointedOut = $state<number | null>(null);
  tool = $state<Tool | null>(null);
  private wantedPosition = $state(0);
  /** The part goes with each index, so that undo never leaves another part selected. */
  private chosen = $state.raw<Pick<ScenePart, 'index' | 'number' | 'graphic'>[]>([]);

  readonly unit = $derived.by(() => this.props().unit);
  readonly busy = $derived.by(() => this.props().busy);
  readonly sheets = $derived.by(() => this.props().sheets);
  readonly planJob = $derived.by(() => this.props().plan.job);
  readonly layout: Layout = $derived.by(() => this.draft ?? this.props().plan.layout);

  /** Of the sheet shown, in the strip. */
  readonly position = $derived(Math.max(0, Math.min(this.wantedPosition, this.sheets.length - 1)));
  readonly shown: JobSheet | undefined = $derived(this.sheets[this.position]);
  /** Of the sheet shown, in the layout. Null when no copy of it is left to cut. */
  readonly index = $derived(this.shown?.index ?? null);
  readonly editable = $derived(!this.busy && this.index !== null);
  /** A wholly cut sheet is drawn with the job as it was then. */
  readonly job = $derived(this.shown && this.index === null ? this.shown.job : this.planJob);
  readonly sheet: SheetLayout | undefined = $derived(
    this.index === null ? this.shown?.sheet : this.layout.sheets[this.index],
  );
  readonly scene = $derived(
    sheetScene(this.job, this.sheet ?? { stock: this.job.stock[0]?.id, count: 1, placements: [] }),
  );
  readonly offcut = $derived(this.sheet ? cleanOffcut(this.job, this.sheet) : null);
  readonly blocks = $derived(findBlocks(blockMembers(this.job, this.sheet?.placements ?? []), cuttingOf(this.job)));
  readonly faults = $derived.by(() =>
    this.index === null ? [] : this.props().faults.filter(({ sheet }) => sheet === this.index),
  );

  readonly selection: ScenePart[] = $derived.by(() => {
    const parts = this.busy ? [] : (this.scene?.parts ?? []);
    return this.chosen.flatMap(({ index, number, graphic }) =>
      parts[index]?.number === number && parts[index].graphic === graphic ? parts[index] : [],
    );
  });
  /** The selected part, when there is just one. */
  readonly single = $derived(this.selection.length === 1 ? this.selection[0] : null);
  readonly selectionBox = $derived(mergeBoxes(this.selection.map(({ box }) => box)));
  /** The selection's place in the layout, when it has one. */
  readonly spot: Spot | null = $derived(
    this.index === null || this.selection.length === 0
      ? null
      : spotOf(
          this.index,
          this.selection.map(({ index }) => index),
        ),
  );
  readonly viewport = new Viewport(() => this.scene?.box);

  constructor(readonly props: () => LayoutViewProps) {}

  reset(): void {
    this.tool = null;
    this.chosen = [];
    this.show(0);
    this.viewport.fit();
  }

  isOutOfDate({ index }: JobSheet): boolean {
    return index !== null && this.props().outOfDate.has(index);
  }

  show(position: number): void {
    if (position === this.wantedPosition || position < 0) return;
    this.wantedPosition = position;
    this.chosen = [];
    this.viewport.fit();
  }

  /** Shows a sheet of the layout, with these of its parts selected. */
  showInLayout(sheet: number, indices: number[]): void {
    this.show(this.sheets.findIndex(({ index }) => index === sheet));
    this.select(indices.flatMap((index) => this.scene?.parts[index] ?? []));
    if (this.selection.length > 0) this.viewport.reveal(this.selectionBox);
  }

  /** Goes no further than the first or last sheet. */
  step(by: number): void {
    this.show(Math.max(0, Math.min(this.sheets.length - 1, this.position + by)));
  }

  /** A position is that of a box's lower left corner, from the sheet's. */
  fromCorner({ minX, minY }: Box): Point {
    return { x: minX - (this.scene?.box.minX ?? 0), y: minY - (this.scene?.box.minY ?? 0) };
  }

  toggleTool(tool: Tool): void {
    this.tool = this.tool === tool ? null : tool;
  }

  pointOut(pointed: ScenePart | null): void {
    const id = pointed?.part.id ?? null;
    if (id === this.pointedOut) return;
    this.pointedOut = id;
    this.props().onpoint(id);
  }

  select(parts: ScenePart[]): void {
    this.chosen = parts;
  }

  /** The parts that common lines join to this one, with itself. */
  blockOf(part: ScenePart): ScenePart[] {
    const block = this.blocks.find(({ placements }) => placements.includes(part.index));
    return block?.placements.flatMap((index) => this.scene?.parts[index] ?? []) ?? [part];
  }

  selectBlocks(): void {
    const whole: ScenePart[] = [];
    for (const part of this.selection) if (!whole.includes(part)) whole.push(...this.blockOf(part));
    this.select(whole);
  }

  toggle(part: ScenePart): void {
    const { selection } = this;
    this.select(selection.includes(part) ? selection.filter((each) => each !== part) : [...selection, part]);
  }

  /** From left to right, and round again. `kept` stay selected. */
  selectNext(direction: number, kept: ScenePart[] = []): void {
    const order = this.scene?.parts.toSorted((a, b) => a.box.minX - b.box.minX || a.box.minY - b.box.minY) ?? [];
    const present = order.indexOf(this.selection[this.selection.length - 1]);
    const next = order.at(present < 0 ? Math.min(0, direction) : (present + direction) % order.length);
    if (!next) return;
    this.select([...kept.filter((each) => each !== next), next]);
    this.viewport.reveal(next.box);
  }
}
