// Particle swarm optimisation over sequences, with its local search. It knows nothing of geometry.
import { compareScores, type Score } from '../../../src-core/job/ranking';
import type { Random } from '../../../src-core/random';

// The paper gives no values. These four are usual for the flow-shop swarm that it builds on.
const ATTRACTION = 2;
const FIRST_INERTIA = 0.9;
const INERTIA_DECAY = 0.975;
const LEAST_INERTIA = 0.4;
/** Local search rounds in each iteration: about as many for all the particles' bests as for the swarm's. */
const PERSONAL_ROUNDS = 3;
const GLOBAL_ROUNDS = 60;

export interface Objective {
  /** Lower is better. A sequence that cannot match `rival` may be given any worse score. */
  evaluate(sequence: readonly number[], rival: Score | null): Score;
  /** Whether two numbers stand for copies of one part. */
  alike(a: number, b: number): boolean;
  expired(): boolean;
}

interface Particle {
  position: number[];
  velocity: number[];
  best: { position: number[]; sequence: number[]; score: Score };
}

/** Each element becomes its rank among them all. */
export function sequenceOf(position: readonly number[]): number[] {
  const sequence = position.map(() => 0);
  position
    .map((_, place) => place)
    .sort((a, b) => position[a] - position[b])
    .forEach((place, rank) => (sequence[place] = rank));
  return sequence;
}

export class Swarm {
  private readonly particles: Particle[] = [];
  private inertia = FIRST_INERTIA;

  constructor(
    private readonly objective: Objective,
    private readonly random: Random,
    private readonly localSearch: boolean,
  ) {}

  add(sequence: number[]): void {
    const best = { position: sequence, sequence, score: this.objective.evaluate(sequence, null) };
    this.particles.push({ position: [...sequence], velocity: sequence.map(() => 0), best });
  }

  iterate(): void {
    for (const particle of this.particles) {
      if (this.objective.expired()) return;
      this.fly(particle, this.leader().best.position);
      this.searchAround(particle, PERSONAL_ROUNDS);
    }
    this.searchAround(this.leader(), GLOBAL_ROUNDS);
    this.inertia = Math.max(LEAST_INERTIA, this.inertia * INERTIA_DECAY);
  }

  private leader(): Particle {
    return this.particles.reduce((leader, one) =>
      compareScores(one.best.score, leader.best.score) <= 0 ? one : leader,
    );
  }

  private fly(particle: Particle, global: readonly number[]): void {
    const { position, velocity, best } = particle;
    const limit = position.length / 2;
    for (let j = 0; j < position.length; j++) {
      const pull =
        this.random.next() * (best.position[j] - position[j]) + this.random.next() * (global[j] - position[j]);
      velocity[j] = Math.max(-limit, Math.min(limit, this.inertia * velocity[j] + ATTRACTION * pull));
      position[j] += velocity[j];
    }
    this.consider(particle, [...position], sequenceOf(position));
  }

  /** Swaps any two, swaps two neighbours, and moves one elsewhere. The position follows, so that it gives the sequence. */
  private searchAround(particle: Particle, rounds: number): void {
    const count = particle.position.length;
    for (let move = 0; this.localSearch && move < 3 * rounds && !this.objective.expired(); move++) {
      const { position, sequence } = particle.best;
      const from = this.random.below(count);
      const to = move % 3 === 1 ? Math.min(count - 1, from + 1) : this.random.below(count);
      const moved = (values: number[]): number[] =>
        move % 3 === 2
          ? values.toSpliced(from, 1).toSpliced(to, 0, values[from])
          : values.with(from, values[to]).with(to, values[from]);
      const changed = moved(sequence);
      if (changed.some((piece, place) => !this.objective.alike(piece, sequence[place])))
        this.consider(particle, moved(position), changed);
    }
  }

  private consider(particle: Particle, position: number[], sequence: number[]): void {
    const score = this.objective.evaluate(sequence, particle.best.score);
    if (compareScores(score, particle.best.score) <= 0) particle.best = { position, sequence, score };
  }
}
