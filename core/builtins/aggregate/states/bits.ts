/** States that are an integer into which each row's bits are folded, a 32-bit word at a time. */
import { asBytes } from "../../../columns/bytes.ts";
import { type Column, NumberColumn, plain, WideColumn } from "../../../columns/column.ts";
import { widthOf } from "../../../columns/fixed-width.ts";
import { layoutOf } from "../../../columns/layout.ts";
import type { DataType } from "../../../columns/types.ts";
import { assert } from "../../../errors.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import type { Machine } from "../../../kernels/machine.ts";
import { Region } from "../../../kernels/region.ts";
import type { Accumulator, BoundAggregate, Groups } from "../function.ts";

export type BitOperation = "and" | "or" | "xor";

/** A new group's words are zero, so AND is kept as the OR of the inverted values. */
export function bindBits(type: DataType, operation: BitOperation): BoundAggregate {
  const layout = layoutOf(type);
  assert(layout.kind === "number" || layout.kind === "wide", "bits are those of an integer");
  const width = widthOf(type);
  const wordsEach = Math.ceil(width / 4);
  const inversion = operation === "and" ? -1 : 0;

  const columnOfWords = (words: Int32Array): Column => {
    if (layout.kind === "wide") return new WideColumn(asBytes(words), layout.width, layout.signed);
    return new NumberColumn(
      convertNumbers(width === 8 ? new BigInt64Array(words.buffer) : words, layout.element),
    );
  };
  const create = (machine: Machine): Accumulator => {
    const region = new Region(machine);
    const fold = ({ ids, rows, count }: Groups, column: Column): void => {
      const words = wordsOf(column);
      const states = region.view(Int32Array, count * wordsEach);
      for (let word = 0; word < wordsEach; word++) {
        for (let row = 0; row < rows; row++) {
          const at = (ids ? ids[row] * wordsEach : 0) + word;
          const bits = words[row * wordsEach + word] ^ inversion;
          states[at] = operation === "xor" ? states[at] ^ bits : states[at] | bits;
        }
      }
    };
    const read = (count: number): Column =>
      columnOfWords(region.read(Int32Array, count * wordsEach).map((word) => word ^ inversion));
    return {
      add: (groups, [column]) => fold(groups, column),
      merge: fold,
      states: read,
      results: read,
      byteSize: 0,
    };
  };
  return { type, stateType: type, create };
}

function wordsOf(column: Column): Int32Array {
  const integers = plain(column) as NumberColumn | WideColumn;
  // A copy, because the bytes of wide integers need not be aligned.
  if (integers.kind === "wide") return new Int32Array(new Uint8Array(integers.bytes).buffer);
  const { values } = integers;
  if (values.BYTES_PER_ELEMENT < 8) return convertNumbers(values, "i32") as Int32Array;
  return new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
}
