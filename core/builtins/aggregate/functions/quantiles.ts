import { ArrayColumn, type Column, plain } from "../../../columns/column.ts";
import { concatPlain } from "../../../columns/concat.ts";
import { columnOf } from "../../../columns/convert.ts";
import { ranksOf } from "../../../columns/sort.ts";
import {
  type ArrayType,
  array,
  type DataType,
  Float64,
  isDateTime,
  isNumber,
} from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { selectQuantiles } from "../../../kernels/quantiles.ts";
import { doublesOf, unitsPerOne } from "../doubles.ts";
import { type AggregateCall, type AggregateFunction, type BoundAggregate, badArgument } from "../function.ts";
import { forwarding } from "../rows.ts";
import { bindLists } from "../states/lists.ts";
import { bindObjects } from "../states/objects.ts";
import { Reservoir, reservoirType } from "../states/reservoir.ts";

/** A way to compute quantiles. Its result is an array with a value for each level. */
type Method = (argument: DataType, levels: readonly number[]) => BoundAggregate;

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

const sampled: Method = (argument, levels) => {
  const keepsType = argument.kind === "Decimal" || !isNumber(argument);
  const finish = (value: number): number => (keepsType ? Math.trunc(value) || 0 : value);
  return bindObjects({
    type: array(keepsType ? argument : Float64),
    stateType: reservoirType,
    read: ([column]) => doublesOf(column),
    start: () => new Reservoir(),
    result: (reservoir) => {
      const sorted = reservoir.sorted();
      return levels.map((level) => finish(interpolate(sorted, level)));
    },
  });
};

function interpolate(sorted: Float64Array, level: number): number {
  if (sorted.length === 0) return NaN;
  const position = level * (sorted.length - 1);
  const below = Math.floor(position);
  if (below === position) return sorted[below];
  return sorted[below] * (below + 1 - position) + sorted[below + 1] * (position - below);
}

const exact: Method = (argument, levels) =>
  bindLists({
    element: argument,
    type: array(argument),
    results: ({ elements, offsets }): Column => {
      const rows = selectQuantiles(
        elements.kind === "number" ? elements.values : ranksOf({ column: elements }),
        offsets,
        levels,
      );
      const forEmptyGroups = columnOf(argument, [argument.kind === "Float" ? NaN : 0]);
      const values = concatPlain([elements, forEmptyGroups]).take(rows);
      return new ArrayColumn(
        values,
        offsets.map((_, group) => group * levels.length),
      );
    },
  });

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
