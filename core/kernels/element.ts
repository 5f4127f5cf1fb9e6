/** The element types of number columns. */
import type { ArrayClass } from "./machine.ts";

export const arrayClasses = {
  i8: Int8Array,
  u8: Uint8Array,
  i16: Int16Array,
  u16: Uint16Array,
  i32: Int32Array,
  u32: Uint32Array,
  i64: BigInt64Array,
  u64: BigUint64Array,
  f32: Float32Array,
  f64: Float64Array,
} as const;

export type Element = keyof typeof arrayClasses;

export type SmallNumberArray =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;
export type NumberArray = SmallNumberArray | BigInt64Array | BigUint64Array;

/** In the order of assembly/lib/element.ts: an element's position is its tag in kernel calls. */
export const elements = Object.keys(arrayClasses) as Element[];

const elementsByName = Object.fromEntries(elements.map((element) => [arrayClasses[element].name, element]));

export function tagOf(element: Element): number {
  return elements.indexOf(element);
}

export function elementOf(values: NumberArray): Element {
  return elementsByName[values[Symbol.toStringTag]];
}

export function arrayClassOf(element: Element): ArrayClass<NumberArray> {
  return arrayClasses[element];
}

export function newArray(element: Element, length: number): NumberArray {
  return new arrayClasses[element](length);
}
