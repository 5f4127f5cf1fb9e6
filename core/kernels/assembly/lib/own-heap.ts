/** Memory that kernels take for themselves, and keep between calls. The machine asks how much there is. */

export let ownBytes: usize = 0;

export function allocateOwn(size: usize): usize {
  ownBytes += size;
  return heap.alloc(size);
}

/** Does nothing for the address 0, whose size must be 0 too. */
export function releaseOwn(address: usize, size: usize): void {
  ownBytes -= size;
  if (address) heap.free(address);
}
