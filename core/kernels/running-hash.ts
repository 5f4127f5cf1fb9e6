import { sharedKernels } from "./machine.ts";

const run = sharedKernels<{
  absorbXxStripes(isWide: boolean, lanes: number, isFirst: boolean, at: number, size: number): void;
  finishXxStripes(isWide: boolean, lanes: number, total: number, tail: number, size: number): number;
}>();

/** XXH32 or XXH64 of bytes that come in pieces. */
export class RunningXxHash {
  readonly #isWide: boolean;
  #lanes: Uint8Array = new Uint8Array(32);
  /** What is left after the last whole stripe. */
  #tail: Uint8Array = new Uint8Array(0);
  #size = 0;

  constructor(bits: 32 | 64) {
    this.#isWide = bits === 64;
  }

  add(piece: Uint8Array): this {
    const bytes = new Uint8Array(this.#tail.length + piece.length);
    bytes.set(this.#tail);
    bytes.set(piece, this.#tail.length);
    const whole = bytes.length - (bytes.length % (this.#isWide ? 32 : 16));
    const isFirst = this.#size === this.#tail.length;
    this.#lanes = run((kernels, scratch) => {
      const lanes = scratch.put(this.#lanes);
      kernels.absorbXxStripes(this.#isWide, lanes, isFirst, scratch.put(bytes), whole);
      return scratch.take(Uint8Array, lanes, this.#lanes.length);
    });
    this.#tail = bytes.slice(whole);
    this.#size += piece.length;
    return this;
  }

  /** The low 32 bits of the hash. */
  lowWord(): number {
    return run((kernels, scratch) => {
      const [lanes, tail] = [scratch.put(this.#lanes), scratch.put(this.#tail)];
      return kernels.finishXxStripes(this.#isWide, lanes, this.#size, tail, this.#tail.length) >>> 0;
    });
  }
}
