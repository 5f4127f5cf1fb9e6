import { Float64, isInteger } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { isMachineNumber, storageOf } from "../../scalar/operators/numeric.ts";
import { type AggregateCall, type AggregateFunction, badArgument } from "../function.ts";
import {
  defaultFixedPoint,
  type FixedPoint,
  IndexedVector,
  VECTOR_AGGREGATE,
  vectorStateType,
} from "../states/indexed-vector.ts";
import { bindObjects } from "../states/objects.ts";

const MOST_FRACTION_BITS = 24;
const ENTRY_BYTES = 64;

function formatOf({ name, parameters, args }: AggregateCall): FixedPoint {
  if (parameters.length === 0) return defaultFixedPoint(args[1]);
  const refuse = (why: string): never => fail("BAD_ARGUMENTS", `Aggregate function ${name} ${why}`);
  const [storage, ...widths] = parameters;
  if (storage.value !== "BSI") refuse("knows only the storage 'BSI'");
  if (widths.length !== 2)
    fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", `Aggregate function ${name} takes no parameters or three`);
  const [integerBits, fractionBits] = widths.map(({ type, value }) =>
    isInteger(type) && Number(value) >= 0 ? Number(value) : refuse("takes counts of bits after 'BSI'"),
  );
  if (fractionBits > 0 && args[1].kind !== "Float") refuse("takes fraction bits only for floats");
  if (fractionBits > MOST_FRACTION_BITS || integerBits + fractionBits > 64) {
    refuse(`takes at most ${MOST_FRACTION_BITS} fraction bits, and 64 bits in all`);
  }
  return { integerBits, fractionBits };
}

export const groupNumericIndexedVector: AggregateFunction = {
  name: VECTOR_AGGREGATE,
  summary:
    "Adds each value to a sparse vector at its index, and gives the sum of all. Its state is the vector, which the `numericIndexedVector` functions take. The parameters are `'BSI'` and the bits kept before and after the point.",
  examples: [
    ["SELECT groupNumericIndexedVector('BSI', 16, 1)(toUInt8(number), 1.75) FROM numbers(3)", "4.5"],
  ],
  arity: [2, 2],
  parameters: [0, 3],
  bind(call) {
    const [index, value] = call.args;
    if (!isInteger(index) || storageOf(index).bits > 32)
      badArgument(call, 0, "an integer of at most 32 bits");
    if (!isMachineNumber(value)) badArgument(call, 1, "a number of at most 64 bits");
    const format = formatOf(call);
    return bindObjects({
      type: Float64,
      stateType: vectorStateType(index),
      start: () => new IndexedVector(value, format),
      add: (vector, at, number) => {
        vector.add(at as number, number);
        return vector;
      },
      merge: (vector, saved) => {
        const other = IndexedVector.load(value, saved);
        for (const at of other.units.keys())
          vector.set(at, vector.unitsAt(at, format) + other.unitsAt(at, format));
        return vector;
      },
      save: (vector) => vector.save(),
      result: (vector) => vector.sum(),
      byteSize: (vector) => ENTRY_BYTES * (vector.units.size + 1),
    });
  },
};
