import { NumberColumn, type PlainColumn, TupleColumn } from "../../../columns/column.ts";
import { columnOf, eachRow } from "../../../columns/convert.ts";
import { layoutOf } from "../../../columns/layout.ts";
import {
  type DataType,
  Float64,
  Int64,
  integer,
  isNumber,
  isTemporal,
  tuple,
  UInt8,
  UInt64,
} from "../../../columns/types.ts";
import { calculate } from "../../../kernels/arithmetic.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import type { Machine } from "../../../kernels/machine.ts";
import { Region } from "../../../kernels/region.ts";
import { doublesOf } from "../../cast/conversion.ts";
import { realsOf } from "../doubles.ts";
import { type Accumulator, type AggregateFunction, badArgument, type Groups } from "../function.ts";
import { fieldsOf, finishing, together } from "../rows.ts";
import { bindSums, sumType } from "../states/sums.ts";

export const count: AggregateFunction = {
  name: "count",
  anyCase: true,
  summary: "Counts the rows, or those in which the argument is not NULL.",
  examples: [["SELECT count(), count(nullIf(number, 1)) FROM numbers(4)", "4\t3"]],
  arity: [0, 1],
  counts: true,
  bind: () =>
    bindSums({
      type: UInt64,
      sums: { rows: UInt64 },
      add: ({ rows }, groups) => rows.count(groups),
      results: ({ rows }) => rows,
    }),
};

export const sum: AggregateFunction = {
  name: "sum",
  anyCase: true,
  summary: "Adds up numbers. Integers are widened to 64 bits and Decimals to 128, and then wrap around.",
  examples: [["SELECT sum(number), sum(toDecimal32(number, 1) / 2) FROM numbers(4)", "6\t3"]],
  arity: [1, 1],
  bind(call) {
    const [argument] = call.args;
    if (!isNumber(argument) && argument.kind !== "Enum") badArgument(call, 0, "a number");
    const type = sumType(argument);
    return bindSums({
      type,
      sums: { total: type },
      add: ({ total }, groups, [column]) => total.add(groups, column),
      results: ({ total }) => total,
    });
  },
};

export const avg: AggregateFunction = {
  name: "avg",
  anyCase: true,
  summary: "The arithmetic mean: a Float64 for numbers, and the nearest date or time for those.",
  examples: [
    ["SELECT avg(number) FROM numbers(4)", "1.5"],
    ["SELECT avg(toDate('2026-03-01') + number) FROM numbers(3)", "2026-03-02"],
  ],
  arity: [1, 1],
  bind(call) {
    const [argument] = call.args;
    if (!isNumber(argument) && !isTemporal(argument)) badArgument(call, 0, "a number, a date or a time");
    const mean = isTemporal(argument) ? meanTimes : meanNumbers;
    return bindSums({
      type: isTemporal(argument) ? argument : Float64,
      sums: { total: sumType(argument), rows: UInt64 },
      add: ({ total, rows }, groups, [column]) => {
        total.add(groups, column);
        rows.count(groups);
      },
      results: ({ total, rows }) => mean(argument, total, rows),
    });
  },
};

function meanNumbers(type: DataType, totals: PlainColumn, rows: PlainColumn): PlainColumn {
  return new NumberColumn(calculate("divide", realsOf(type, totals), doublesOf(rows)));
}

function meanTimes(type: DataType, totals: PlainColumn, rows: PlainColumn): PlainColumn {
  const meanOf = (group: number): bigint =>
    divideToEven(totals.get(group) as bigint, (rows.get(group) as bigint) || 1n);
  return columnOf(type, eachRow(rows.length, meanOf));
}

function divideToEven(dividend: bigint, divisor: bigint): bigint {
  if (dividend < 0n) return -divideToEven(-dividend, divisor);
  const [quotient, twiceRest] = [dividend / divisor, 2n * (dividend % divisor)];
  return twiceRest + (quotient & 1n) > divisor ? quotient + 1n : quotient;
}

export const sumWithOverflow: AggregateFunction = {
  name: "sumWithOverflow",
  summary: "Adds up numbers in their own type, which wraps around.",
  examples: [["SELECT sumWithOverflow(100) FROM numbers(3)", "44"]],
  arity: [1, 1],
  bind(call) {
    const [argument] = call.args;
    if (!isNumber(argument) && argument.kind !== "Enum") badArgument(call, 0, "a number");
    const type =
      argument.kind === "Enum" ? integer(argument.bits, true) : argument.kind === "Bool" ? UInt8 : argument;
    const layout = layoutOf(type);
    if (layout.kind !== "number") return { ...sum.bind(call), type };
    const wide = sum.bind({ ...call, args: [type.kind === "Float" ? type : Int64] });
    return finishing(
      wide,
      type,
      (totals) => new NumberColumn(convertNumbers((totals as NumberColumn).values, layout.element)),
    );
  },
};

export const sumCount: AggregateFunction = {
  name: "sumCount",
  summary: "A tuple of the sum and the count.",
  examples: [["SELECT sumCount(number) FROM numbers(4)", "(6,4)"]],
  arity: [1, 1],
  counts: true,
  bind: (call) => together([sum.bind(call), count.bind(call)]),
};

export const sumKahan: AggregateFunction = {
  name: "sumKahan",
  summary: "Adds up numbers as Float64, and makes up for the rounding errors as it goes.",
  examples: [["SELECT sumKahan(0.1) FROM numbers(1000)", "100"]],
  arity: [1, 1],
  bind(call) {
    const exact = sum.bind(call);
    if (exact.type.kind === "Decimal") return exact;
    return {
      type: Float64,
      stateType: tuple([Float64, Float64], ["total", "excess"]),
      create: compensatedSums,
    };
  },
};

/** Beside each total is by how much rounding has made it too large. */
function compensatedSums(machine: Machine): Accumulator {
  const regions = [new Region(machine), new Region(machine)];
  const add = ({ ids, rows, count: groups }: Groups, values: Float64Array): void => {
    for (const region of regions) region.reserve(8 * groups);
    const [totals, excesses] = regions.map((region) => region.view(Float64Array, groups));
    for (let row = 0; row < rows; row++) {
      const group = ids ? ids[row] : 0;
      const term = values[row] - excesses[group];
      const total = totals[group] + term;
      excesses[group] = Number.isFinite(total) ? total - totals[group] - term : 0;
      totals[group] = total;
    }
  };
  const read = (groups: number): NumberColumn[] =>
    regions.map((region) => new NumberColumn(region.read(Float64Array, groups)));
  return {
    add: (groups, [column]) => add(groups, doublesOf(column)),
    merge: (groups, states) => {
      const [totals, excesses] = fieldsOf(states).map(doublesOf);
      add(groups, totals);
      add(
        groups,
        excesses.map((excess) => -excess),
      );
    },
    states: (groups) => new TupleColumn(read(groups), groups),
    results: (groups) => read(groups)[0],
    byteSize: 0,
  };
}

export const avgWeighted: AggregateFunction = {
  name: "avgWeighted",
  summary: "The mean of the first argument, with the second as its weight.",
  examples: [["SELECT avgWeighted(number, number) FROM numbers(5)", "3"]],
  arity: [2, 2],
  bind(call) {
    for (const [i, type] of call.args.entries()) {
      if (!isNumber(type) || type.kind === "Decimal") badArgument(call, i, "an integer or a float");
    }
    return bindSums({
      type: Float64,
      sums: { total: Float64, weight: Float64 },
      add: ({ total, weight }, groups, args) => {
        const [values, weights] = args.map(doublesOf);
        total.add(groups, new NumberColumn(calculate("multiply", values, weights)));
        weight.add(groups, new NumberColumn(weights));
      },
      results: ({ total, weight }) => meanNumbers(Float64, total, weight),
    });
  },
};
