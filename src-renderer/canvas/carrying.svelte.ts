import { indicesOf } from '../../src-core/editing/bookkeeping';
import { lonePart } from '../../src-core/editing/placing';
import { SheetJudge } from '../../src-core/editing/sheet-judge';
import { snapToSharedEdge } from '../../src-core/editing/snap';
import type { Point } from '../../src-core/geometry/point';
import type { Layout, Placement } from '../../src-core/job/layout';
import { dropAt, type EditSession } from './edit-session.svelte';
import type { SheetView } from './sheet-view.svelte';

export interface Carried {
  judge: SheetJudge;
  pose: Placement;
  /** Millimetres within which it snaps to a shared edge. */
  snapReach?: number;
  /** It comes from the parts list, and leaves no place on the sheet. */
  fromList?: boolean;
}

/** Parts held over a field of small ones strike too many to outline in one frame. */
const MOST_CLASHES = 40;

/** Parts in hand, by pointer, keys or a typed position. The layout changes only when they are put down. */
export class Carrying {
  private lifted = $state.raw<(Carried & { layout: Layout; position: number }) | null>(null);

  /** It lapses when the layout is replaced, as by undo or a search. */
  readonly carried: Carried | null = $derived.by(() => {
    const { layout, position, busy } = this.view;
    return !busy && this.lifted?.layout === layout && this.lifted.position === position ? this.lifted : null;
  });
  readonly snapped = $derived.by(() => {
    const { carried } = this;
    return carried?.snapReach ? snapToSharedEdge(carried.judge, carried.pose, carried.snapReach) : null;
  });
  /** Where the parts are shown, and would be put down. */
  readonly landing = $derived(this.snapped ?? this.carried?.pose ?? null);
  readonly clashes = $derived((this.landing && this.carried?.judge.faults(this.landing, MOST_CLASHES)) ?? []);

  constructor(
    private readonly view: SheetView,
    private readonly session: EditSession,
  ) {}

  /** Picks the selection up, where it lies unless a pose is given. */
  lift(pose?: Placement): boolean {
    const { session, view } = this;
    const spot = session.selected();
    if (!spot) return false;
    const locked = session.editor.lockOn(view.layout, spot.sheet, indicesOf(spot));
    if (locked) return session.refuse(locked);
    const judge = session.editor.judgeOf(view.layout, spot);
    this.hold({ judge, pose: pose ?? judge.group.lead });
    return true;
  }

  /** Shows a part from the list with its middle at this point. */
  holdFromList(part: number, centre: Point, snapReach: number): void {
    const { sheet, scene } = this.view;
    if (!scene) return;
    const judge =
      this.carried?.judge ??
      new SheetJudge(lonePart(this.session.editor, part), sheet ?? { stock: scene.stock.id, count: 1, placements: [] });
    this.session.clearNotice();
    this.hold({ judge, pose: judge.group.centredOn(judge.group.lead, centre), snapReach, fromList: true });
  }

  moveBy({ x, y }: Point, snapReach: number): void {
    const pose = this.carried?.pose;
    if (pose) this.moveTo({ ...pose, x: pose.x + x, y: pose.y + y }, snapReach);
  }

  moveTo(pose: Placement, snapReach = this.lifted?.snapReach): void {
    this.session.clearNotice();
    if (this.lifted) this.lifted = { ...this.lifted, pose, snapReach };
  }

  putBack(): void {
    this.lifted = null;
  }

  drop(): void {
    const { carried, landing, snapped } = this;
    this.putBack();
    if (!landing || landing === carried?.judge.group.lead) return;
    this.session.attempt(
      snapped ? { ...dropAt(landing), describe: () => 'Moved onto a shared edge' } : dropAt(landing),
    );
  }

  private hold(carried: Carried): void {
    this.lifted = { ...carried, layout: this.view.layout, position: this.view.position };
  }
}
