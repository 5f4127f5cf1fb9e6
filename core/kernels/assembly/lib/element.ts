/** Wasm exports cannot be generic, so a kernel takes one of these tags and picks its instantiation. */
export const I8 = 0;
export const U8 = 1;
export const I16 = 2;
export const U16 = 3;
export const I32 = 4;
export const U32 = 5;
export const I64 = 6;
export const U64 = 7;
export const F32 = 8;
export const F64 = 9;

export function get<T>(base: usize, index: usize): T {
  return load<T>(base + (index << alignof<T>()));
}

export function set<T>(base: usize, index: usize, value: T): void {
  store<T>(base + (index << alignof<T>()), value);
}

/** Faster than memory.copy for short runs. Reads and writes up to 16 bytes too many. */
export function copyShort(target: usize, source: usize, size: usize): void {
  let done: usize = 0;
  do {
    v128.store(target + done, v128.load(source + done));
    done += 16;
  } while (done < size);
}
