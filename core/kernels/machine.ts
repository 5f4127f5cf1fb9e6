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
}

/** SIMD loops may read and write this many bytes past the end of any allocation. */
const PADDING = 128;
const LARGEST_ALLOCATION = 2 ** 30 - 2 * PADDING;
/** Wasm memory never shrinks, so the shared instance is replaced once a large call has swollen it. */
const SHARED_MEMORY_LIMIT = 16 << 20;

let compiled: WebAssembly.Module | undefined;
let shared: Machine | undefined;

export function installKernels(module: WebAssembly.Module): void {
  compiled = module;
}

/** `Kernels` declares the exports that the caller uses. */
export class Machine<Kernels = unknown> {
  readonly kernels: Kernels;
  readonly #heap: HeapExports;

  constructor() {
    assert(compiled, "the host installed the kernels");
    const { exports } = new WebAssembly.Instance(compiled, { env: { abort: outOfMemory } });
    this.kernels = exports as Kernels;
    this.#heap = exports as unknown as HeapExports;
  }

  get byteSize(): number {
    return this.#heap.memory.buffer.byteLength;
  }

  /** The memory is aligned to 16 bytes and not cleared. */
  allocate(size: number): number {
    if (size > LARGEST_ALLOCATION) outOfMemory();
    try {
      return this.#heap.allocate(size + PADDING);
    } catch {
      return outOfMemory();
    }
  }

  release(address: number): void {
    this.#heap.release(address);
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

  /** Copies data in and returns its address. */
  put(data: ArrayBufferView): number {
    const address = this.reserve(data.byteLength);
    const bytes = new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
    this.#machine.view(Uint8Array, address, bytes.length).set(bytes);
    return address;
  }

  /** Copies `length` elements out. */
  take<T>(type: ArrayClass<T>, address: number, length: number): T {
    const copy = this.#machine.view(Uint8Array, address, length * type.BYTES_PER_ELEMENT).slice();
    return new type(copy.buffer, 0, length);
  }

  releaseAll(): void {
    for (const address of this.#addresses) this.#machine.release(address);
  }
}

/** Gives a wrapper module the way to run its stateless kernels on the shared instance. */
export function sharedKernels<Kernels>(): Machine<Kernels>["run"] {
  return (work) => {
    shared ??= new Machine();
    const machine = shared as Machine<Kernels>;
    try {
      return machine.run(work);
    } finally {
      if (machine.byteSize > SHARED_MEMORY_LIMIT) shared = undefined;
    }
  };
}

function outOfMemory(): never {
  fail("MEMORY_LIMIT_EXCEEDED", "The query needs more memory than the kernels can address");
}
