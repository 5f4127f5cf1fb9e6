/** Arithmetic on tuples, field by field. */
import type { ScalarFunction } from "../function.ts";
import { bindFields, combine } from "./fields.ts";

interface Operation {
  readonly aliases?: readonly string[];
  /** For `(7, 8)` and `(2, 3)`. Without it, there is no function of several tuples. */
  readonly ofTuples?: string;
  /** For `(7, 8)` and 2. Without it, there is no function of a tuple and a number. */
  readonly byNumber?: string;
}

const OPERATIONS: Readonly<Record<string, Operation>> = {
  plus: { ofTuples: "(9,11)", aliases: ["vectorSum"] },
  minus: { ofTuples: "(5,5)", aliases: ["vectorDifference"] },
  multiply: { ofTuples: "(14,24)", byNumber: "(14,16)" },
  divide: { ofTuples: "(3.5,2.6666666666666665)", byNumber: "(3.5,4)" },
  modulo: { ofTuples: "(1,2)", byNumber: "(1,0)" },
  positiveModulo: { byNumber: "(1,0)" },
  intDiv: { ofTuples: "(3,2)", byNumber: "(3,4)" },
  intDivOrZero: { ofTuples: "(3,2)", byNumber: "(3,4)" },
};

export const tupleOperations = Object.entries(OPERATIONS).flatMap(
  ([operation, { aliases, ofTuples, byNumber }]) => {
    const name = `tuple${operation[0].toUpperCase()}${operation.slice(1)}`;
    const functions: ScalarFunction[] = [];
    if (ofTuples) {
      functions.push({
        name,
        aliases,
        summary: `Applies \`${operation}\` to the fields at each position of tuples of one size.`,
        examples: [[`${name}((7, 8), (2, 3))`, ofTuples]],
        arity: [2, Infinity],
        bind: (call) =>
          bindFields(call, call.args.length, (positions, apply) =>
            apply("tuple", ...positions.map((fields) => combine(apply, operation, fields))),
          ),
      });
    }
    if (byNumber) {
      functions.push({
        name: `${name}ByNumber`,
        summary: `Applies \`${operation}\` to each field of a tuple and a number.`,
        examples: [[`${name}ByNumber((7, 8), 2)`, byNumber]],
        arity: [2, 2],
        bind: (call) =>
          bindFields(call, 1, (positions, apply, [number]) =>
            apply("tuple", ...positions.map(([field]) => apply(operation, field, number))),
          ),
      });
    }
    return functions;
  },
);

export const tupleNegate: ScalarFunction = {
  name: "tupleNegate",
  summary: "Changes the sign of each field.",
  examples: [["tupleNegate((1, -2))", "(-1,2)"]],
  arity: [1, 1],
  bind: (call) =>
    bindFields(call, 1, (positions, apply) =>
      apply("tuple", ...positions.map(([field]) => apply("negate", field))),
    ),
};

export const tupleHammingDistance: ScalarFunction = {
  name: "tupleHammingDistance",
  summary: "Counts the positions at which two tuples of one size differ.",
  examples: [["tupleHammingDistance((1, 'a', 3), (1, 'b', 4))", "2"]],
  arity: [2, 2],
  bind: (call) =>
    bindFields(call, 2, (positions, apply) =>
      combine(
        apply,
        "plus",
        positions.map((pair) => apply("notEquals", ...pair)),
      ),
    ),
};
