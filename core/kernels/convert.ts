/** Changing the element type of whole arrays. */
import { arrayClassOf, type Element, elementOf, type NumberArray, tagOf } from "./element.ts";
import { sharedKernels } from "./machine.ts";

const run = sharedKernels<{
  convertNumbers(from: number, to: number, source: number, count: number, out: number): void;
}>();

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
  return run((kernels, scratch) => {
    const out = scratch.reserve(values.length * Target.BYTES_PER_ELEMENT);
    kernels.convertNumbers(tagOf(from), tagOf(to), scratch.put(values), values.length, out);
    return scratch.take(Target, out, values.length);
  });
}
