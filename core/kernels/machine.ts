/**
 * Runs the Wasm kernels.
 *
 * Columns own their memory, and a kernel works on copies in scratch space, so growing Wasm memory never
 * detaches a column. A view into Wasm memory is good only until the next allocation.
 *
 * Stateless kernels share one instance. Whatever keeps state between calls (a hash table, sums) makes a
 * Machine of its own, which the garbage collector frees whole: Workers drop the continuations of a
 * cancelled request, so no clean-up code could be relied on.
 */
import { assert, fail } from "../errors.ts";

export interface ArrayClass<T> {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

interface HeapExports {
  readonly memory: WebAssembly.Memory;
  allocate(size: number): number;
  release(address: number): void;
  /** What kernels have allocated by themselves, such as the samples of `uniq`. */
  ownByteSize(): number;
}

/** SIMD loops may read and write this many bytes past the end of any allocation. */
const PADDING = 128;
const LARGEST_ALLOCATION = 2 ** 30 - 2 * PADDING;
/** Wasm memory never shrinks, so once a large call has swollen the shared instance, the collector may have it. */
const SHARED_MEMORY_LIMIT = 16 << 20;

const MOST_SPARES = 4;

let compiled: WebAssembly.Module | undefined;
let shared: Pick<WeakRef<Machine>, "deref"> | undefined;
/** Held weakly, so that an idle process gives their memory back. */
const spares: WeakRef<HeapExports>[] = [];

export function installKernels(module: WebAssembly.Module): void {
  compiled = module;
}

/** `Kernels` declares the exports that the caller uses. */
export class Machine<Kernels = unknown> {
  readonly kernels: Kernels;
  readonly #heap: HeapExports;
  /** The size of each live allocation, by address. */
  readonly #sizes = new Map<number, number>();
  #liveBytes = 0;
  #peakBytes = 0;
  #isRetired = false;

  constructor() {
    assert(compiled, "the host installed the kernels");
    const exports =
      takeSpare() ?? new WebAssembly.Instance(compiled, { env: { abort: outOfMemory } }).exports;
    this.kernels = exports as Kernels;
    this.#heap = exports as HeapExports;
  }

  /** Counts the most that was allocated at once. Freed memory stays with the instance, so that is what it costs. */
  get byteSize(): number {
    return this.#peakBytes + this.#heap.ownByteSize();
  }

  /** The memory is aligned to 16 bytes and not cleared. */
  allocate(size: number): number {
    assert(!this.#isRetired, "a retired machine is not used");
    if (size > LARGEST_ALLOCATION) outOfMemory();
    try {
      const address = this.#heap.allocate(size + PADDING);
      this.#sizes.set(address, size);
      this.#liveBytes += size;
      this.#peakBytes = Math.max(this.#peakBytes, this.#liveBytes);
      return address;
    } catch {
      return outOfMemory();
    }
  }

  release(address: number): void {
    this.#liveBytes -= this.#sizes.get(address) ?? 0;
    if (this.#sizes.delete(address)) this.#heap.release(address);
  }

  /**
   * Lets the next machine have this one's memory, so nothing may use this one afterwards. It is optional,
   * but the garbage collector is slow to notice Wasm memory, and fresh pages are slow to touch.
   */
  retire(): void {
    if (this.#isRetired) return;
    this.#isRetired = true;
    for (const address of this.#sizes.keys()) this.release(address);
    // What kernels allocated by themselves is freed only with the whole instance.
    if (spares.length < MOST_SPARES && this.#heap.ownByteSize() === 0) spares.push(new WeakRef(this.#heap));
  }

  view<T>(type: ArrayClass<T>, address: number, length: number): T {
    return new type(this.#heap.memory.buffer, address, length);
  }

  /** Runs `work` with scratch space that is freed when it returns. */
  run<T>(work: (kernels: Kernels, scratch: Scratch) => T): T {
    const scratch = new Scratch(this);
    try {
      return work(this.kernels, scratch);
    } finally {
      scratch.releaseAll();
    }
  }
}

export class Scratch {
  readonly #machine: Machine;
  readonly #addresses: number[] = [];

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  reserve(size: number): number {
    const address = this.#machine.allocate(size);
    this.#addresses.push(address);
    return address;
  }

  /** Copies data in, with `spareBytes` of room after it, and returns its address. */
  put(data: ArrayBufferView, spareBytes = 0): number {
    const address = this.reserve(data.byteLength + spareBytes);
    const bytes =
      data instanceof Uint8Array ? data : new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
    this.bytesAt(address, bytes.length).set(bytes);
    return address;
  }

  /** Copies `length` elements out. */
  take<T>(type: ArrayClass<T>, address: number, length: number): T {
    const copy = this.#machine.view(Uint8Array, address, length * type.BYTES_PER_ELEMENT).slice();
    return new type(copy.buffer, 0, length);
  }

  /** Good only until the next allocation. */
  bytesAt(address: number, size: number): Uint8Array {
    return this.#machine.view(Uint8Array, address, size);
  }

  releaseAll(): void {
    for (const address of this.#addresses) this.#machine.release(address);
  }
}

/** Gives a wrapper module the way to run its stateless kernels on the shared instance. */
export function sharedKernels<Kernels>(): Machine<Kernels>["run"] {
  return (work) => {
    const machine = (shared?.deref() ?? newShared()) as Machine<Kernels>;
    try {
      return machine.run(work);
    } finally {
      if (machine.byteSize > SHARED_MEMORY_LIMIT && !(shared instanceof WeakRef))
        shared = new WeakRef(machine);
    }
  };
}

function newShared(): Machine {
  const machine = new Machine();
  shared = { deref: () => machine };
  return machine;
}

function takeSpare(): unknown {
  while (spares.length > 0) {
    const spare = spares.pop()?.deref();
    if (spare) return spare;
  }
  return undefined;
}

function outOfMemory(): never {
  fail("MEMORY_LIMIT_EXCEEDED", "The query needs more memory than the kernels can address");
}
