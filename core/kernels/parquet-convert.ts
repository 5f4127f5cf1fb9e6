/** Between Parquet's physical values and the fixed-width values of columns. */
import { fail } from "../errors.ts";
import { sharedKernels } from "./machine.ts";

export interface ConvertKernels {
  narrowIntegers(source: number, count: number, width: number, out: number): void;
  widenIntegers(source: number, count: number, width: number, signed: boolean, out: number): void;
  multiplyTicks(source: number, count: number, width: number, factor: number, out: number): void;
  divideTicks(source: number, count: number, width: number, factor: number, out: number): void;
  reverseItems(source: number, count: number, width: number, out: number): void;
  fromBigEndian(
    source: number,
    offsets: number,
    size: number,
    count: number,
    width: number,
    out: number,
  ): boolean;
  clampIntegers(source: number, count: number, least: number, greatest: number, out: number): boolean;
  int96ToNanoseconds(source: number, count: number, out: number): boolean;
  widenHalfFloats(source: number, count: number, out: number): void;
}

const run = sharedKernels<ConvertKernels>();

/** Converts `count` items from one address in Wasm memory to another. */
export type Transform = (kernels: ConvertKernels, source: number, count: number, out: number) => void;

export interface Conversion {
  readonly read: Transform;
  /** Absent for forms that only other writers use. */
  readonly write?: Transform;
}

/** Integers of `width` bytes, stored in the next wider physical type. */
export function storedWider(width: number, signed: boolean): Conversion {
  return {
    read: (kernels, source, count, out) => kernels.narrowIntegers(source, count, width, out),
    write: (kernels, source, count, out) => kernels.widenIntegers(source, count, width, signed, out),
  };
}

export const int64StoredAsInt32: Conversion = {
  read: (kernels, source, count, out) => kernels.widenIntegers(source, count, 4, true, out),
};

/** Times of `width` bytes, stored in a unit that is `factor` times finer. */
export function storedFiner(width: number, factor: number): Conversion {
  return {
    read: (kernels, source, count, out) => kernels.divideTicks(source, count, width, factor, out),
    write: (kernels, source, count, out) => kernels.multiplyTicks(source, count, width, factor, out),
  };
}

/** Values made of `parts` integers of `width` bytes, each stored with its bytes reversed. */
export function storedReversed(width: number, parts = 1): Conversion {
  const reverse: Transform = (kernels, source, count, out) =>
    kernels.reverseItems(source, count * parts, width, out);
  return { read: reverse, write: reverse };
}

/** Decimals of `width` bytes, stored big-endian in `size` bytes. */
export function storedBigEndian(width: number, size: number): Conversion {
  return {
    read(kernels, source, count, out) {
      if (!kernels.fromBigEndian(source, 0, size, count, width, out)) decimalOverflow();
    },
  };
}

const [FIRST_DATE32, LAST_DATE32] = [-25567, 120529];

/**
 * Days that must suit Date32, as values of `width` bytes. For a type that ends sooner, they are then kept
 * between the epoch and `lastDay`, as ClickHouse keeps them. Alters the source.
 */
export function storedAsDays(width: 2 | 4, lastDay?: number): Conversion {
  return {
    read(kernels, source, count, out) {
      const days = width === 4 ? out : source;
      if (!kernels.clampIntegers(source, count, FIRST_DATE32, LAST_DATE32, days)) {
        fail("VALUE_IS_OUT_OF_RANGE_OF_DATA_TYPE", "A date is outside the years 1900 to 2299");
      }
      if (lastDay) kernels.clampIntegers(days, count, 0, lastDay, days);
      if (width === 2) kernels.narrowIntegers(days, count, width, out);
    },
  };
}

export const storedAsInt96: Conversion = {
  read(kernels, source, count, out) {
    if (kernels.int96ToNanoseconds(source, count, out)) return;
    fail("VALUE_IS_OUT_OF_RANGE_OF_DATA_TYPE", "An INT96 timestamp does not fit in DateTime64(9)");
  },
};

export const storedAsHalfFloat: Conversion = {
  read: (kernels, source, count, out) => kernels.widenHalfFloats(source, count, out),
};

/** `width` is that of the results. */
export function transformItems(
  transform: Transform,
  items: Uint8Array,
  count: number,
  width: number,
): Uint8Array {
  return run((kernels, scratch) => {
    const out = scratch.reserve(count * width);
    transform(kernels, scratch.put(items), count, out);
    return scratch.take(Uint8Array, out, count * width);
  });
}

/** Decimals of `width` bytes from big-endian strings of any length. */
export function decimalsFromStrings(bytes: Uint8Array, offsets: Uint32Array, width: number): Uint8Array {
  const count = offsets.length - 1;
  return run((kernels, scratch) => {
    const out = scratch.reserve(count * width);
    if (!kernels.fromBigEndian(scratch.put(bytes), scratch.put(offsets), 0, count, width, out))
      decimalOverflow();
    return scratch.take(Uint8Array, out, count * width);
  });
}

function decimalOverflow(): never {
  fail("DECIMAL_OVERFLOW", "A Parquet decimal has more digits than its column declares");
}
