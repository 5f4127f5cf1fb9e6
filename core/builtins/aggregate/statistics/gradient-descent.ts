/** A linear model that learns from small batches of rows. Its weights end with the bias. */
import { array, Float64, tuple } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import type { Summary } from "../states/summaries.ts";

export const UPDATE_METHODS = ["Adam", "SGD", "Momentum", "Nesterov"] as const;

export interface Training {
  readonly features: number;
  readonly rate: number;
  /** The L2 regularization coefficient. */
  readonly penalty: number;
  readonly batchSize: number;
  readonly method: (typeof UPDATE_METHODS)[number];
  /** How fast the loss falls as the model's output for a row rises. */
  slope(target: number, output: number): number;
}

/** How much of its velocity each method carries into the next step. */
const INERTIA = { Adam: 0.9, SGD: 0, Momentum: 0.1, Nesterov: 0.9 };
const ADAM_DECAY = 0.999;
const ADAM_EPSILON = 1e-6;

type Saved = readonly [steps: number, pending: number, ...vectors: number[][]];

export const modelType = tuple(
  [Float64, Float64, ...new Array(4).fill(array(Float64))],
  ["steps", "pending", "gradient", "weights", "velocity", "squares"],
);

export function outputOf(weights: readonly number[], features: readonly number[]): number {
  return features.reduce((total, feature, i) => total + feature * weights[i], weights[features.length]);
}

export class LinearModel implements Summary {
  readonly weights: number[];
  readonly #training: Training;
  /** The sum over the `pending` rows of the batch so far. */
  readonly #gradient: number[];
  readonly #velocity: number[];
  readonly #squares: number[];
  #steps = 0;
  #pending = 0;

  constructor(training: Training) {
    const zeros = (): number[] => new Array(training.features + 1).fill(0);
    this.#training = training;
    [this.weights, this.#gradient, this.#velocity, this.#squares] = [zeros(), zeros(), zeros(), zeros()];
  }

  get byteSize(): number {
    return 256 + 32 * this.weights.length;
  }

  add(target: number, ...features: number[]): void {
    const { method, penalty, batchSize, slope } = this.#training;
    const weights =
      method === "Nesterov"
        ? this.weights.map((weight, i) => weight + INERTIA.Nesterov * this.#velocity[i])
        : this.weights;
    const pull = slope(target, outputOf(weights, features));
    for (const [i, feature] of features.entries())
      this.#gradient[i] += pull * feature - 2 * penalty * weights[i];
    this.#gradient[features.length] += pull;
    if (++this.#pending >= batchSize) this.#step();
  }

  /** Averages two models, in favour of the one that has taken more steps. */
  merge([steps, pending, gradient, ...learnt]: Saved): void {
    const share = steps && steps ** 2 / (steps ** 2 + this.#steps ** 2);
    for (const [v, own] of [this.weights, this.#velocity, this.#squares].entries()) {
      for (const i of own.keys()) own[i] = own[i] * (1 - share) + learnt[v][i] * share;
    }
    // An unfinished batch belongs to the weights that it was measured at.
    if (share >= 0.5 || this.#steps + this.#pending === 0) {
      this.#gradient.splice(0, gradient.length, ...gradient);
      this.#pending = pending;
    }
    this.#steps += steps;
  }

  save(): Value {
    return [this.#steps, this.#pending, this.#gradient, this.weights, this.#velocity, this.#squares];
  }

  #step(): void {
    this.#steps++;
    for (const [i, total] of this.#gradient.entries())
      this.weights[i] += this.#move(i, total / this.#pending);
    this.#gradient.fill(0);
    this.#pending = 0;
  }

  #move(i: number, gradient: number): number {
    const { method, rate } = this.#training;
    const inertia = INERTIA[method];
    this.#velocity[i] = inertia * this.#velocity[i] + (method === "Adam" ? 1 - inertia : rate) * gradient;
    if (method !== "Adam") return this.#velocity[i];
    this.#squares[i] = ADAM_DECAY * this.#squares[i] + (1 - ADAM_DECAY) * gradient * gradient;
    const scale = Math.sqrt(this.#squares[i] / (1 - ADAM_DECAY ** this.#steps)) + ADAM_EPSILON;
    return (rate * this.#velocity[i]) / ((1 - inertia ** this.#steps) * scale);
  }
}
