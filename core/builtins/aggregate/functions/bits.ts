import { isInteger, UInt8 } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { type AggregateCall, type AggregateFunction, type BoundAggregate, badArgument } from "../function.ts";
import { bindObjects } from "../states/objects.ts";

function bindBits(
  call: AggregateCall,
  neutral: bigint,
  combine: (a: bigint, b: bigint) => bigint,
): BoundAggregate {
  if (!isInteger(call.args[0])) badArgument(call, 0, "an integer");
  const type = call.args[0].kind === "Bool" ? UInt8 : call.args[0];
  const add = (bits: bigint, value: Value): bigint => combine(bits, BigInt(value as number | bigint));
  const same = (bits: bigint): bigint => bits;
  return bindObjects({
    type,
    stateType: type,
    start: () => neutral,
    add,
    merge: add,
    save: same,
    result: same,
    byteSize: () => 32,
  });
}

export const groupBitAnd: AggregateFunction = {
  name: "groupBitAnd",
  aliases: ["BIT_AND"],
  summary: "The bits that are set in every integer.",
  examples: [["SELECT groupBitAnd(number + 6) FROM numbers(2)", "6"]],
  arity: [1, 1],
  bind: (call) => bindBits(call, -1n, (a, b) => a & b),
};

export const groupBitOr: AggregateFunction = {
  name: "groupBitOr",
  aliases: ["BIT_OR"],
  summary: "The bits that are set in any integer.",
  examples: [["SELECT groupBitOr(number) FROM numbers(3)", "3"]],
  arity: [1, 1],
  bind: (call) => bindBits(call, 0n, (a, b) => a | b),
};

export const groupBitXor: AggregateFunction = {
  name: "groupBitXor",
  aliases: ["BIT_XOR"],
  summary: "The bits that are set in an odd number of the integers.",
  examples: [["SELECT groupBitXor(number) FROM numbers(5)", "4"]],
  arity: [1, 1],
  bind: (call) => bindBits(call, 0n, (a, b) => a ^ b),
};
