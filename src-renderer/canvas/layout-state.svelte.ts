import type { Placement } from '../../src-core/job/layout';
import type { Part } from '../../src-core/job/part';
import { orderKey } from '../../src-core/production/progress';
import { CutPlayer } from './cuts/player.svelte';
import { SheetCuts } from './cuts/sheet-cuts.svelte';
import { HandEdits } from './hand-edits';
import { Measuring } from './measuring.svelte';
import { orderColours } from './orders';
import { partColour } from './palette';
import { PointerGestures } from './pointer.svelte';
import type { LayoutViewProps } from './props';
import { SheetView } from './sheet-view.svelte';
import { spoiltCounts } from './spoilt';

const idsOf = (parts: { id: number }[]): ReadonlySet<number> => new Set(parts.map(({ id }) => id));
const ownColour = ({ id }: Part): string => partColour(id);

/** The state that the layout view's components share. */
export class LayoutState {
  readonly view: SheetView;
  readonly edits: HandEdits;
  readonly measuring: Measuring;
  readonly pointer: PointerGestures;
  readonly cuts: SheetCuts;
  readonly player: CutPlayer;
  dialog = $state<'move' | 'place' | 'keys' | null>(null);
  /** Copies that a grid would add. */
  preview = $state.raw<Placement[]>([]);
  readonly spoilt = $derived.by(() => spoiltCounts(this.view));
  /** The id of the part pointed at in the list. One pointed at on the sheet comes back the same way, and is left out. */
  readonly listed = $derived.by(() => {
    const { highlighted } = this.view.props();
    return highlighted === this.view.pointedOut ? null : highlighted;
  });
  /** The ids of that part, or else of the parts of the order chosen. */
  readonly pickedOut: ReadonlySet<number> | null = $derived.by(() => {
    if (this.listed !== null) return idsOf([{ id: this.listed }]);
    const { chosenOrder } = this;
    return chosenOrder ? idsOf(chosenOrder.parts) : null;
  });
  readonly chosenOrder = $derived.by(() => {
    const { orders, order } = this.view.props();
    return orders.find((each) => orderKey(each) === order);
  });
  readonly colourOf = $derived.by(() =>
    this.view.tool === 'orders' ? orderColours(this.view.props().orders) : ownColour,
  );

  constructor(
    props: () => LayoutViewProps,
    /** Gives the keys back to the sheet. */
    readonly focusSheet: () => void,
  ) {
    this.view = new SheetView(props);
    this.edits = new HandEdits(this.view);
    this.measuring = new Measuring(this.view);
    this.pointer = new PointerGestures(this.view, this.edits, this.measuring);
    this.cuts = new SheetCuts(this.view);
    this.player = new CutPlayer(() => this.cuts.preview?.plan ?? null);
  }

  askWhereTo(): void {
    if (this.edits.session.selected()) this.dialog = 'move';
  }

  askWhatToPlace(): void {
    if (this.view.layout.unplaced.length > 0) this.dialog = 'place';
    else this.edits.session.refuse('No part is left over.');
  }

  /** For the tools that work on the selection. */
  openTool(tool: 'position' | 'repeat'): void {
    this.edits.session.clearNotice();
    if (this.view.tool === tool) this.closeTool();
    else if (this.edits.session.selected()) this.view.tool = tool;
  }

  closeTool(): void {
    this.view.tool = null;
    this.edits.carrying.putBack();
    this.focusSheet();
  }
}
