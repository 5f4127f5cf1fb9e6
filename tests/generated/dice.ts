/** Seeded choices, so that a number replays a query. */
export class Dice {
  #state;

  constructor(seed) {
    this.#state = Math.imul(seed, 0x9e3779b1) | 1;
  }

  /** From 0 up to, but without, `count`. */
  below(count) {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return (Math.imul(this.#state, 0x2545f491) >>> 8) % count;
  }

  oneIn(count) {
    return this.below(count) === 0;
  }

  pick(...options) {
    return options[this.below(options.length)];
  }

  /** Calls one of the functions. */
  run(...makers) {
    return this.pick(...makers)();
  }

  several(least, most, make) {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, i) => make(i));
  }
}
