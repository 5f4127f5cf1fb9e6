import { ownBytes } from "./lib/own-heap";

export function allocate(size: usize): usize {
  return heap.alloc(size);
}

export function release(address: usize): void {
  heap.free(address);
}

export function ownByteSize(): f64 {
  return f64(ownBytes);
}
