/** The operands of element-wise kernels. One with a single value stands for every row. */
import { arrayClassOf, elementOf, type NumberArray } from "./element.ts";
import type { Scratch } from "./machine.ts";

const VECTOR_BYTES = 16;

/** A kernel ANDs each row's position with `stride`, so it reads a constant from the same place every time. */
export type Operand = [address: number, stride: number];

export const strideOf = (length: number): number => (length === 1 ? 0 : -1);

export function putOperand(scratch: Scratch, values: NumberArray): Operand {
  return [scratch.put(values.length === 1 ? fillVector(values) : values), strideOf(values.length)];
}

function fillVector(single: NumberArray): NumberArray {
  const lanes = VECTOR_BYTES / single.BYTES_PER_ELEMENT;
  const vector = new (arrayClassOf(elementOf(single)))(new ArrayBuffer(VECTOR_BYTES), 0, lanes);
  return vector.fill(single[0] as never);
}

/** Strings as a column holds them. */
export interface Strings {
  readonly bytes: Uint8Array;
  readonly offsets: Uint32Array;
}

/** For each row, a run of the column's bytes. */
export interface Spans {
  readonly starts: Uint32Array;
  readonly sizes: Uint32Array;
}

export type StringOperand = [bytes: number, offsets: number, stride: number];

export function putStrings(scratch: Scratch, { bytes, offsets }: Strings): StringOperand {
  return [scratch.put(bytes), scratch.put(offsets), strideOf(offsets.length - 1)];
}
