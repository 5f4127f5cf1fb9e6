/** Tables of generated numbers. */

import type { Block } from "../../columns/block.ts";
import { NumberColumn } from "../../columns/column.ts";
import { isNumber, UInt8, UInt64 } from "../../columns/types.ts";
import type { TypedValue } from "../../columns/value.ts";
import { fail } from "../../errors.ts";
import { progression } from "../../kernels/select.ts";
import { exactValue } from "../cast/cast.ts";
import type { GeneratedTable, TableFunction } from "./function.ts";

const ENDLESS = 2n ** 64n;

export const numbers: TableFunction = {
  name: "numbers",
  aliases: ["numbers_mt"],
  summary: "Counts up: `numbers()`, `numbers(length)` or `numbers(start, length[, step])`.",
  examples: [["SELECT sum(number) FROM numbers(10, 5, 2)", "36"]],
  arity: [0, 3],
  bind(args) {
    const given = args.map(unsigned);
    const [start, length = ENDLESS, step = 1n] = given.length < 2 ? [0n, ...given] : given;
    return series("number", start, length, step);
  },
};

export const generateSeries: TableFunction = {
  name: "generate_series",
  aliases: ["generateSeries"],
  summary: "Counts from a start to a stop, both included, by an optional step.",
  examples: [["SELECT sum(generate_series) FROM generate_series(1, 7, 3)", "12"]],
  arity: [2, 3],
  bind(args) {
    const [start, stop, step = 1n] = args.map(unsigned);
    return series("generate_series", start, stop < start ? 0n : stop - start + 1n, step);
  },
};

export const zeros: TableFunction = {
  name: "zeros",
  aliases: ["zeros_mt"],
  summary: "A number of rows that all hold zero.",
  examples: [["SELECT count(), max(zero) FROM zeros(4)", "4\t0"]],
  arity: [0, 1],
  bind(args) {
    const [count = ENDLESS] = args.map(unsigned);
    const read = (blockRows: number): Iterable<Block> =>
      inBlocks(count, blockRows, (rows) => new Uint8Array(rows));
    return { fields: [{ name: "zero", type: UInt8 }], read };
  },
};

function unsigned({ type, value }: TypedValue): bigint {
  const exact = isNumber(type) ? exactValue(value, type, UInt64) : undefined;
  if (typeof exact === "bigint") return exact;
  return fail("ILLEGAL_TYPE_OF_ARGUMENT", "The arguments of a series must be whole numbers from 0 up");
}

function series(name: string, start: bigint, length: bigint, step: bigint): GeneratedTable {
  if (step === 0n) fail("BAD_ARGUMENTS", "The step of a series must not be zero");
  const count = (length + step - 1n) / step;
  return {
    fields: [{ name, type: UInt64 }],
    read: (blockRows) =>
      inBlocks(count, blockRows, (rows, done) => progression(start + done * step, step, rows)),
  };
}

function* inBlocks(
  count: bigint,
  blockRows: number,
  fill: (rows: number, done: bigint) => Uint8Array | BigUint64Array,
): Generator<Block> {
  for (let done = 0n; done < count; done += BigInt(blockRows)) {
    const rows = Math.min(blockRows, Number(count - done));
    yield { rows, columns: [new NumberColumn(fill(rows, done))] };
  }
}
