/** Sums over the coordinates of float vectors. See assembly/vectors.ts. */
import { type Scratch, sharedKernels } from "./machine.ts";
import { strideOf } from "./operand.ts";

/** In the order of assembly/vectors.ts. All but the last are of the differences between coordinates. */
const MEASURES = ["absolute", "squared", "largest", "product"] as const;
export type Measure = (typeof MEASURES)[number];

/** A vector for each row, or one for all rows. */
export interface Vectors {
  readonly values: Float32Array | Float64Array;
  readonly offsets: Uint32Array;
}

type Operand = [values: number, offsets: number, stride: number];

const run = sharedKernels<{
  measureVectors(
    measure: number,
    width: number,
    ...rest: [...Operand, ...Operand, rows: number, out: number]
  ): void;
}>();

function putVectors(scratch: Scratch, { values, offsets }: Vectors): Operand {
  return [scratch.put(values), scratch.put(offsets), strideOf(offsets.length - 1)];
}

/** Both have the same element, and the same size in each row. Without `b`, it measures from the origin. */
export function measureVectors(measure: Measure, a: Vectors, b?: Vectors): Float64Array {
  const rows = Math.max(a.offsets.length, b?.offsets.length ?? 0) - 1;
  return run((kernels, scratch) => {
    const out = scratch.reserve(8 * rows);
    const other: Operand = b ? putVectors(scratch, b) : [0, 0, 0];
    kernels.measureVectors(
      MEASURES.indexOf(measure),
      a.values.BYTES_PER_ELEMENT,
      ...putVectors(scratch, a),
      ...other,
      rows,
      out,
    );
    return scratch.take(Float64Array, out, rows);
  });
}
