import { type ArrayColumn, plain } from "../../../columns/column.ts";
import { type ArrayType, isDateTime, isNumber } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { unitsPerOne } from "../doubles.ts";
import { type AggregateCall, type AggregateFunction, type BoundAggregate, badArgument } from "../function.ts";
import { forwarding } from "../rows.ts";
import { exact, type Method, sampled } from "./quantile-methods.ts";

function levelsOf({ name, parameters }: AggregateCall): number[] {
  return parameters.map(({ type, value }) => {
    if (!isNumber(type)) fail("CANNOT_CONVERT_TYPE", `A level of ${name} must be a number, not ${type.name}`);
    const level = Number(value) / unitsPerOne(type);
    if (level >= 0 && level <= 1) return level;
    return fail("PARAMETER_OUT_OF_BOUND", `A level of ${name} must be between 0 and 1, not ${level}`);
  });
}

function bindMany(method: Method, call: AggregateCall): BoundAggregate {
  const [argument] = call.args;
  const isOrdered = isNumber(argument) || argument.kind === "Date" || isDateTime(argument);
  if (!isOrdered) badArgument(call, 0, "a number, a Date or a time");
  return method(argument, call.parameters.length > 0 ? levelsOf(call) : [0.5]);
}

function bindOne(method: Method, call: AggregateCall): BoundAggregate {
  const many = bindMany(method, call);
  const one = forwarding(many, (inner) => ({
    results: (count) => (plain(inner.results(count)) as ArrayColumn).elements,
  }));
  return { ...one, type: (many.type as ArrayType).element };
}

export const quantile: AggregateFunction = {
  name: "quantile",
  aliases: ["median"],
  summary: "Interpolates the quantile at a level, 0.5 by default, in a sample of at most 8192 values.",
  examples: [["SELECT quantile(0.25)(number), median(number) FROM numbers(4)", "0.75\t1.5"]],
  arity: [1, 1],
  parameters: [0, 1],
  bind: (call) => bindOne(sampled, call),
};

export const quantiles: AggregateFunction = {
  name: "quantiles",
  summary: "An array of what quantile gives at each level.",
  examples: [["SELECT quantiles(0.25, 1)(number) FROM numbers(4)", "[0.75,3]"]],
  arity: [1, 1],
  parameters: [1, Infinity],
  bind: (call) => bindMany(sampled, call),
};

export const quantileExact: AggregateFunction = {
  name: "quantileExact",
  aliases: ["medianExact"],
  summary: "The value at a level, 0.5 by default, of all the values in order. It holds them all in memory.",
  examples: [["SELECT quantileExact(0.25)(number), medianExact(number) FROM numbers(4)", "1\t2"]],
  arity: [1, 1],
  parameters: [0, 1],
  bind: (call) => bindOne(exact, call),
};

export const quantilesExact: AggregateFunction = {
  name: "quantilesExact",
  summary: "An array of what quantileExact gives at each level.",
  examples: [["SELECT quantilesExact(0.25, 1)(number) FROM numbers(4)", "[1,3]"]],
  arity: [1, 1],
  parameters: [1, Infinity],
  bind: (call) => bindMany(exact, call),
};
