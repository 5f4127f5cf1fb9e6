/** Exact comparison of two operands, giving 1 or 0 for each row. */
import { convertNumbers } from "./convert.ts";
import { type Element, elementOf, type NumberArray, tagOf } from "./element.ts";
import { type Scratch, sharedKernels } from "./machine.ts";
import {
  type Operand,
  putOperand,
  putStrings,
  type StringOperand,
  type Strings,
  strideOf,
} from "./operand.ts";

export const LESS = 1;
export const EQUAL = 2;
export const GREATER = 4;
/** The outcome when either side is NaN. */
export const UNORDERED = 8;

/** The set of outcomes for which a comparison is true, such as `LESS | EQUAL`. */
export type Relation = number;

export const NOT_EQUAL: Relation = LESS | GREATER | UNORDERED;

/** The relation that holds between the same operands in the other order. */
export function mirrored(relation: Relation): Relation {
  return (relation & (EQUAL | UNORDERED)) | (relation & LESS ? GREATER : 0) | (relation & GREATER ? LESS : 0);
}

type Rest<O extends number[]> = [Relation, ...O, ...O, number, number];

interface Kernels {
  compareNumbers(tag: number, ...rest: Rest<Operand>): void;
  compareMixed(aTag: number, bTag: number, ...rest: Rest<Operand>): void;
  compareWide(words: number, signed: boolean, ...rest: Rest<Operand>): void;
  compareWithEmpty(relation: Relation, offsets: number, rows: number, out: number): void;
  compareStrings(padded: boolean, ...rest: Rest<StringOperand>): void;
}

const run = sharedKernels<Kernels>();

function maskOf(rows: number, fill: (kernels: Kernels, scratch: Scratch, out: number) => void): Uint8Array {
  return run((kernels, scratch) => {
    const out = scratch.reserve(rows);
    fill(kernels, scratch, out);
    return scratch.take(Uint8Array, out, rows);
  });
}

/** From narrow to wide, each with the other elements whose every value it holds. */
const HOLDS: Partial<Record<Element, readonly Element[]>> = {
  i16: ["i8", "u8"],
  u16: ["u8"],
  i32: ["i8", "u8", "i16", "u16"],
  u32: ["u8", "u16"],
  f32: ["i8", "u8", "i16", "u16"],
  i64: ["i8", "u8", "i16", "u16", "i32", "u32"],
  u64: ["u8", "u16", "u32"],
  f64: ["i8", "u8", "i16", "u16", "i32", "u32", "f32"],
};

const holds = (wide: Element, narrow: Element): boolean => wide === narrow || !!HOLDS[wide]?.includes(narrow);

function holderOf(...given: Element[]): Element | undefined {
  const candidates = [...given, ...(Object.keys(HOLDS) as Element[])];
  return candidates.find((wide) => given.every((narrow) => holds(wide, narrow)));
}

/** The operands may have different elements. */
export function compareNumbers(relation: Relation, a: NumberArray, b: NumberArray, rows: number): Uint8Array {
  const element = holderOf(elementOf(a), elementOf(b));
  if (!element) return compareMixed(relation, widen(a), widen(b), rows);
  const [x, y] = [convertNumbers(a, element), convertNumbers(b, element)];
  return maskOf(rows, (kernels, scratch, out) =>
    kernels.compareNumbers(
      tagOf(element),
      relation,
      ...putOperand(scratch, x),
      ...putOperand(scratch, y),
      rows,
      out,
    ),
  );
}

function widen(values: NumberArray): NumberArray {
  return convertNumbers(values, `${elementOf(values)[0]}64` as Element);
}

function compareMixed(relation: Relation, a: NumberArray, b: NumberArray, rows: number): Uint8Array {
  const [aTag, bTag] = [tagOf(elementOf(a)), tagOf(elementOf(b))];
  if (aTag > bTag) return compareMixed(mirrored(relation), b, a, rows);
  return maskOf(rows, (kernels, scratch, out) =>
    kernels.compareMixed(
      aTag,
      bTag,
      relation,
      ...putOperand(scratch, a),
      ...putOperand(scratch, b),
      rows,
      out,
    ),
  );
}

interface WideIntegers {
  readonly bytes: Uint8Array;
  readonly width: number;
  readonly signed: boolean;
}

/** The operands have the same width and signedness. */
export function compareWide(relation: Relation, a: WideIntegers, b: WideIntegers, rows: number): Uint8Array {
  return maskOf(rows, (kernels, scratch, out) => {
    const put = ({ bytes, width }: WideIntegers): Operand => [
      scratch.put(bytes),
      strideOf(bytes.length / width),
    ];
    kernels.compareWide(a.width / 8, a.signed, relation, ...put(a), ...put(b), rows, out);
  });
}

/** With `padded`, zero bytes at the end of either side do not count. */
export function compareStrings(
  relation: Relation,
  a: Strings,
  b: Strings,
  rows: number,
  padded = false,
): Uint8Array {
  if (b.bytes.length === 0 && a.offsets.length === rows + 1 && !padded)
    return maskOf(rows, (kernels, scratch, out) =>
      kernels.compareWithEmpty(relation, scratch.put(a.offsets), rows, out),
    );
  return maskOf(rows, (kernels, scratch, out) =>
    kernels.compareStrings(padded, relation, ...putStrings(scratch, a), ...putStrings(scratch, b), rows, out),
  );
}
