import { TUNING } from './tuning';

/** Follows the value that a share of a stream of positive numbers lies below. */
export class RunningQuantile {
  private limit?: number;

  constructor(private readonly share: number) {}

  /** Also learns from the value. */
  isBelow(value: number): boolean {
    const below = value < (this.limit ??= value);
    this.limit *= 1 + TUNING.search.learningRate * (this.share - Number(below));
    return below;
  }
}
