import { cityHashRows } from "../kernels/city-hash.ts";
import { asBytes, encodeText } from "./bytes.ts";

const WINDOW_BYTES = 32 << 10;
const STATE_BYTES = 8;

/** A 64-bit hash of a stream of bytes, which does not depend on the pieces in which they come. */
export class Digest {
  /** Begins with the hash of all earlier windows. */
  readonly #window = new Uint8Array(WINDOW_BYTES);
  #filled = STATE_BYTES;

  constructor(seed: readonly unknown[]) {
    this.add(encodeText(JSON.stringify(seed)));
  }

  add(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; ) {
      const piece = bytes.subarray(at, at + WINDOW_BYTES - this.#filled);
      this.#window.set(piece, this.#filled);
      this.#filled += piece.length;
      at += piece.length;
      if (this.#filled < WINDOW_BYTES) continue;
      this.#window.set(asBytes(this.#hash()));
      this.#filled = STATE_BYTES;
    }
  }

  toString(): string {
    return this.#hash()[0].toString(36);
  }

  #hash(): BigUint64Array {
    return cityHashRows(this.#window.subarray(0, this.#filled), this.#filled);
  }
}
