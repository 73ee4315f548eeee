import {
  type BlockMember,
  blockMember,
  blockNumbers,
  jointsAmong,
  shortestSharedEdge,
} from '../../cutting/blocks/blocks';
import { type Facing, facingSearch, isKerfApart } from '../../cutting/blocks/facing-edges';
import { cuttingOf, type CuttingSettings } from '../../cutting/settings';
import type { Job } from '../job';
import type { PlacedPart } from './placed-part';

/** Which parts of a sheet are in one block. */
export class SheetBlocks {
  /** Equal for the parts of one block. */
  readonly numbers: number[];
  private readonly settings: CuttingSettings;
  private readonly members: (BlockMember | null)[];
  private readonly joints: Facing[];
  private facingsOf?: ReturnType<typeof facingSearch>;

  constructor(
    private readonly job: Job,
    placed: readonly (PlacedPart | null)[],
  ) {
    this.settings = cuttingOf(job);
    this.members = placed.map((one, i) => one && blockMember(job, one.known.part, one.pose, i));
    this.joints = jointsAmong(this.members, this.settings.kerf);
    this.numbers = blockNumbers(this.members, this.joints, this.settings);
  }

  /** The pairs that share an edge, and that only the limit on a block's size keeps from being one block. */
  refusedJoints(): [number, number][] {
    return this.joints
      .map(({ first, second }): [number, number] => [first.owner, second.owner])
      .filter(([a, b]) => this.numbers[a] !== this.numbers[b]);
  }

  /** Gives a test of whether a part of the sheet would be in one block with this newcomer. */
  joinedTo({ known, pose }: PlacedPart): (index: number) => boolean {
    const { members, settings } = this;
    const newcomer = blockMember(this.job, known.part, pose, members.length);
    if (!newcomer) return () => false;
    const facingsOf = (this.facingsOf ??= facingSearch(
      members.flatMap((member) => member?.edges ?? []),
      shortestSharedEdge(settings.kerf),
    ));
    const joints = newcomer.edges
      .flatMap((edge) => facingsOf(edge, settings.kerf))
      .filter((pair) => isKerfApart(pair, settings.kerf));
    if (joints.length === 0) return () => false;
    const numbers = blockNumbers([...members, newcomer], [...this.joints, ...joints], settings);
    return (index) => numbers[index] === numbers[members.length];
  }
}
