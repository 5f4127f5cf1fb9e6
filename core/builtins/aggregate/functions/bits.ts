import { isInteger, UInt8 } from "../../../columns/types.ts";
import { type AggregateCall, type AggregateFunction, type BoundAggregate, badArgument } from "../function.ts";
import { type BitOperation, bindBits } from "../states/bits.ts";

function bindOperation(call: AggregateCall, operation: BitOperation): BoundAggregate {
  if (!isInteger(call.args[0])) badArgument(call, 0, "an integer");
  return bindBits(call.args[0].kind === "Bool" ? UInt8 : call.args[0], operation);
}

export const groupBitAnd: AggregateFunction = {
  name: "groupBitAnd",
  aliases: ["BIT_AND"],
  summary: "The bits that are set in every integer.",
  examples: [["SELECT groupBitAnd(number + 6) FROM numbers(2)", "6"]],
  arity: [1, 1],
  bind: (call) => bindOperation(call, "and"),
};

export const groupBitOr: AggregateFunction = {
  name: "groupBitOr",
  aliases: ["BIT_OR"],
  summary: "The bits that are set in any integer.",
  examples: [["SELECT groupBitOr(number) FROM numbers(3)", "3"]],
  arity: [1, 1],
  bind: (call) => bindOperation(call, "or"),
};

export const groupBitXor: AggregateFunction = {
  name: "groupBitXor",
  aliases: ["BIT_XOR"],
  summary: "The bits that are set in an odd number of the integers.",
  examples: [["SELECT groupBitXor(number) FROM numbers(5)", "4"]],
  arity: [1, 1],
  bind: (call) => bindOperation(call, "xor"),
};
