import { NumberColumn, type PlainColumn } from "../../../columns/column.ts";
import { columnOf, eachRow } from "../../../columns/convert.ts";
import {
  type DataType,
  decimal,
  Float64,
  Int64,
  Int128,
  isNumber,
  isTemporal,
  UInt64,
} from "../../../columns/types.ts";
import { doublesOf, unitsPerOne } from "../doubles.ts";
import { type AggregateFunction, badArgument } from "../function.ts";
import { bindSums } from "../states/sums.ts";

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

function sumType(type: DataType): DataType {
  switch (type.kind) {
    case "Float":
      return Float64;
    case "Decimal":
      return decimal(type.bits === 256 ? 76 : 38, type.scale);
    case "Integer":
      if (type.bits > 64) return type;
      return type.signed ? Int64 : UInt64;
    case "Bool":
      return UInt64;
    case "DateTime64":
      return Int128;
    default:
      return Int64;
  }
}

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
  const [counts, units] = [doublesOf(rows), unitsPerOne(type)];
  return new NumberColumn(doublesOf(totals).map((total, i) => total / units / counts[i]));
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
