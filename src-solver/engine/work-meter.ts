import type { Kernel } from '../kernel/kernel';

/** Counts a thread's work in overlap look-ups. Unlike time, the count is the same on every run. */
export class WorkMeter {
  private charged = 0;

  constructor(private readonly kernel: Kernel) {}

  get work(): number {
    return this.kernel.lookUpCount() + this.charged;
  }

  /** Counts work done outside the kernel as this many look-ups. */
  charge(lookUps: number): void {
    this.charged += lookUps;
  }
}
