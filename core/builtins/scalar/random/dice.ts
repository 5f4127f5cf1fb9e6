/** Draws numbers from common distributions. No draw takes longer for having a large parameter. */
import { asBytes } from "../../../columns/bytes.ts";
import type { Random } from "../../../runtime.ts";

/** Counts below this are drawn an event at a time. */
const FEW = 16;

export function randomBytes(random: Random, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  random.fill(bytes);
  return bytes;
}

export class Dice {
  readonly #random: Random;
  readonly #words = new Uint32Array(1024);
  #left = 0;

  constructor(random: Random) {
    this.#random = random;
  }

  /** 32 random bits. */
  word(): number {
    if (this.#left === 0) {
      this.#random.fill(asBytes(this.#words));
      this.#left = this.#words.length;
    }
    return this.#words[--this.#left];
  }

  /** From 0 up to, but without, 1. */
  uniform(): number {
    return ((this.word() >>> 11) * 2 ** 32 + this.word()) / 2 ** 53;
  }

  below(bound: number): number {
    return Math.floor(this.uniform() * bound);
  }

  exponential(): number {
    return -Math.log1p(-this.uniform());
  }

  /** By Box and Muller's method. */
  normal(): number {
    return Math.sqrt(2 * this.exponential()) * Math.cos(2 * Math.PI * this.uniform());
  }

  /** By Marsaglia and Tsang's method. */
  gamma(shape: number): number {
    if (shape < 1) return this.gamma(shape + 1) * this.uniform() ** (1 / shape);
    const centre = shape - 1 / 3;
    for (;;) {
      const normal = this.normal();
      const cube = (1 + normal / Math.sqrt(9 * centre)) ** 3;
      if (cube > 0 && -this.exponential() < normal ** 2 / 2 + centre * (1 - cube + Math.log(cube)))
        return centre * cube;
    }
  }

  chiSquared(freedom: number): number {
    return 2 * this.gamma(freedom / 2);
  }

  /** Draws the median of the trials' uniform values, which settles the half of them on one side of it. */
  binomial(trials: number, chance: number): number {
    if (trials < FEW) {
      let successes = 0;
      for (let i = 0; i < trials; i++) successes += Number(this.uniform() < chance);
      return successes;
    }
    const rank = Math.ceil(trials / 2);
    const below = this.gamma(rank);
    const median = below / (below + this.gamma(trials + 1 - rank));
    if (median >= chance) return this.binomial(rank - 1, chance / median);
    return rank + this.binomial(trials - rank, (chance - median) / (1 - median));
  }

  /** Draws the time by which most of the expected events have come, and goes on from there. */
  poisson(mean: number): number {
    if (mean < FEW) {
      let events = 0;
      for (let time = this.exponential(); time < mean; time += this.exponential()) events++;
      return events;
    }
    const events = Math.floor(mean * 0.875);
    const time = this.gamma(events);
    return time < mean ? events + this.poisson(mean - time) : this.binomial(events - 1, mean / time);
  }
}
