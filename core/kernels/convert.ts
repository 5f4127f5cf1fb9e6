/** Changing the element type of whole arrays. */
import { arrayClassOf, type Element, elementOf, type NumberArray, tagOf } from "./element.ts";
import { type Scratch, sharedKernels } from "./machine.ts";

export interface ConvertKernel {
  convertNumbers(from: number, to: number, source: number, count: number, out: number): void;
}

const run = sharedKernels<
  ConvertKernel & {
    widenNumbers(source: number, count: number, signed: boolean, words: number, out: number): void;
    rescaleUnits(
      values: number,
      count: number,
      multiplier: bigint,
      divisor: bigint,
      min: bigint,
      max: bigint,
    ): number;
  }
>();

/**
 * A C-style cast: integers wrap, and floats lose their fraction. A float that does not fit gives what
 * x86 gives. The result may share memory with `values`.
 */
export function convertNumbers(values: NumberArray, to: Element): NumberArray {
  const from = elementOf(values);
  if (from === to) return values;
  const Target = arrayClassOf(to);
  const changesOnlySign = from.slice(1) === to.slice(1) && from[0] !== "f" && to[0] !== "f";
  if (changesOnlySign) return new Target(values.buffer as ArrayBuffer, values.byteOffset, values.length);
  return run((kernels, scratch) => scratch.take(Target, putAs(kernels, scratch, values, to), values.length));
}

/** Integers as little-endian ones of `width` bytes. */
export function widenNumbers(values: NumberArray, width: 16 | 32): Uint8Array {
  const signed = elementOf(values) !== "u64";
  return run((kernels, scratch) => {
    const out = scratch.reserve(values.length * width);
    kernels.widenNumbers(putAs(kernels, scratch, values, "i64"), values.length, signed, width / 8, out);
    return scratch.take(Uint8Array, out, values.length * width);
  });
}

/** Copies values into scratch space as another element, and returns their address. */
export function putAs(kernels: ConvertKernel, scratch: Scratch, values: NumberArray, to: Element): number {
  const [from, source] = [elementOf(values), scratch.put(values)];
  if (from === to) return source;
  const out = scratch.reserve(values.length * arrayClassOf(to).BYTES_PER_ELEMENT);
  kernels.convertNumbers(tagOf(from), tagOf(to), source, values.length, out);
  return out;
}

/** Copies `count` Int64s out of scratch space as another element. */
export function takeAs(
  kernels: ConvertKernel,
  scratch: Scratch,
  source: number,
  count: number,
  to: Element,
): NumberArray {
  const Target = arrayClassOf(to);
  if (to === "i64") return scratch.take(Target, source, count);
  const out = scratch.reserve(count * Target.BYTES_PER_ELEMENT);
  kernels.convertNumbers(tagOf("i64"), tagOf(to), source, count, out);
  return scratch.take(Target, out, count);
}

export interface Rescaling {
  /** The power of ten to multiply by, from -18 to 18. Division truncates. */
  readonly digits: number;
  /** Bounds of the result, on either side of zero and within Int64. */
  readonly min: bigint;
  readonly max: bigint;
}

/** Takes values that fit Int64, and gives undefined if any result is out of bounds. */
export function rescale(
  values: NumberArray,
  { digits, min, max }: Rescaling,
  to: Element,
): NumberArray | undefined {
  const [multiplier, divisor] = [digits, -digits].map((power) => 10n ** BigInt(Math.max(power, 0)));
  return run((kernels, scratch) => {
    const units = putAs(kernels, scratch, values, "i64");
    const fits = kernels.rescaleUnits(units, values.length, multiplier, divisor, min, max);
    return fits ? takeAs(kernels, scratch, units, values.length, to) : undefined;
  });
}
