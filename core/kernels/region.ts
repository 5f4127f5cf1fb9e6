import type { ArrayClass, Machine } from "./machine.ts";

/** A growing run of a machine's memory that lasts between calls. Growing moves it. */
export class Region {
  readonly #machine: Machine;
  #address = 0;
  #size = 0;

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  /** Makes room for `size` bytes, of which the new ones are zero, and returns their address. */
  reserve(size: number): number {
    if (this.#address !== 0 && size <= this.#size) return this.#address;
    const larger = Math.max(size, 2 * this.#size);
    const address = this.#machine.allocate(larger);
    const bytes = this.#machine.view(Uint8Array, address, larger);
    bytes.set(this.#machine.view(Uint8Array, this.#address, this.#size));
    bytes.fill(0, this.#size);
    this.release();
    [this.#address, this.#size] = [address, larger];
    return address;
  }

  /** Good only until the machine's next allocation. */
  view<T>(type: ArrayClass<T>, length: number): T {
    return this.#machine.view(type, this.reserve(length * type.BYTES_PER_ELEMENT), length);
  }

  /** A copy of the first `length` elements. */
  read<T>(type: ArrayClass<T>, length: number): T {
    return new type(this.view(Uint8Array, length * type.BYTES_PER_ELEMENT).slice().buffer, 0, length);
  }

  clear(): void {
    this.#machine.view(Uint8Array, this.#address, this.#size).fill(0);
  }

  release(): void {
    if (this.#address !== 0) this.#machine.release(this.#address);
    [this.#address, this.#size] = [0, 0];
  }
}
