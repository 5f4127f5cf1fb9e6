/** Conversions that change a value's type and nothing else. */
import { lowCardinality, nullable } from "../../../columns/types.ts";
import type { ScalarFunction } from "../function.ts";
import { bindCast } from "./cast.ts";

const traits = { arity: [1, 1], seesNulls: true, seesLowCardinality: true, cheap: true } as const;

export const wrappers: ScalarFunction[] = [
  {
    ...traits,
    name: "toNullable",
    summary: "The same value, of a type that allows NULL.",
    examples: [["toTypeName(toNullable(1))", "Nullable(UInt8)"]],
    bind: (call) => bindCast(call, nullable(call.args[0].type)),
  },
  {
    ...traits,
    name: "toLowCardinality",
    summary: "The same value, of a LowCardinality type.",
    examples: [["toTypeName(toLowCardinality('a'))", "LowCardinality(String)"]],
    bind: (call) => bindCast(call, lowCardinality(call.args[0].type)),
  },
];
