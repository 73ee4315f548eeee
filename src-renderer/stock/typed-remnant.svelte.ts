import type { Shape } from '../../src-core/geometry/shape';
import { messageOf } from '../../src-core/input-error';
import {
  measuredRemnant,
  type Patch,
  type RemnantMeasures,
  type Size,
  stepsOfL,
} from '../../src-core/remnant/measured-remnant';
import type { Unit } from '../../src-core/units';

/** The sizes that the form starts with are multiples of this: a round length in each unit. */
const ROUND_MM: Record<Unit, number> = { mm: 100, in: 101.6 };

/** What the operator has typed of a remnant. Each outline keeps its own sizes while another is tried. */
export class TypedRemnant {
  outline = $state<'rectangle' | 'l' | 'steps'>('rectangle');
  whole: Size;
  corner: Size;
  steps: Size[];
  patches = $state<Patch[]>([]);
  private readonly round: number;

  readonly result = $derived.by((): (RemnantMeasures & { shape: Shape }) | { problem: string } => {
    try {
      const measures = { steps: this.outlineSteps(), patches: this.patches };
      return { ...measures, shape: measuredRemnant(measures) };
    } catch (error) {
      return { problem: messageOf(error) };
    }
  });

  constructor(unit: Unit) {
    this.round = ROUND_MM[unit];
    this.whole = $state(this.size(12, 8));
    this.corner = $state(this.size(5, 3));
    this.steps = $state([this.size(4, 8), this.size(4, 5), this.size(4, 3)]);
  }

  addStep(): void {
    this.steps.push(this.size(2, 2));
  }

  addPatch(): void {
    this.patches.push({
      ...this.size(1, 1),
      fromLeft: this.round * (1 + 2 * this.patches.length),
      fromBottom: this.round,
    });
  }

  private outlineSteps(): Size[] {
    if (this.outline === 'steps') return this.steps;
    return this.outline === 'l' ? stepsOfL(this.whole, this.corner) : [this.whole];
  }

  private size(length: number, width: number): Size {
    return { length: length * this.round, width: width * this.round };
  }
}
