/** Functions of a row's place in its partition. */
import { NumberColumn } from "../../columns/column.ts";
import { type DataType, Float64, isInteger, UInt64 } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { convertNumbers } from "../../kernels/convert.ts";
import { badArgument } from "../aggregate/function.ts";
import type { Declaration } from "../declaration.ts";
import type { WindowFunction, WindowRows } from "./function.ts";

/** `earlier` holds the results of the rows before. */
type Place = (rows: WindowRows, row: number, earlier: Float64Array) => number;

function placesOf(rows: WindowRows, type: DataType, place: Place): NumberColumn {
  const places = new Float64Array(rows.count);
  for (let row = 0; row < rows.count; row++) places[row] = place(rows, row, places);
  return new NumberColumn(type === Float64 ? places : convertNumbers(places, "u64"));
}

function ranking(
  declaration: Pick<Declaration, "name" | "aliases" | "summary"> & {
    type: DataType;
    sample: string;
    place: Place;
  },
): WindowFunction {
  const { name, type, sample, place } = declaration;
  const query = `SELECT groupArray(r) FROM (SELECT ${name}() OVER (ORDER BY intDiv(number, 2)) AS r FROM numbers(5))`;
  return {
    ...declaration,
    anyCase: true,
    examples: [[query, sample]],
    arity: [0, 0],
    bind: () => ({ type, run: (rows) => placesOf(rows, type, place) }),
  };
}

const sizeOf = ({ partition }: WindowRows, row: number): number =>
  partition.ends[row] - partition.starts[row];

export const rowNumber = ranking({
  name: "row_number",
  summary: "Numbers the rows of a partition from 1.",
  type: UInt64,
  sample: "[1,2,3,4,5]",
  place: ({ partition }, row) => row - partition.starts[row] + 1,
});

export const rank = ranking({
  name: "rank",
  summary: "The number of the first row that ties with this one.",
  type: UInt64,
  sample: "[1,1,3,3,5]",
  place: ({ partition, peers }, row) => peers.starts[row] - partition.starts[row] + 1,
});

export const denseRank = ranking({
  name: "denseRank",
  aliases: ["dense_rank"],
  summary: "Numbers the runs of tied rows from 1.",
  type: UInt64,
  sample: "[1,1,2,2,3]",
  place: ({ partition, peers }, row, earlier) =>
    row === partition.starts[row] ? 1 : earlier[row - 1] + Number(row === peers.starts[row]),
});

export const percentRank = ranking({
  name: "percentRank",
  aliases: ["percent_rank"],
  summary: "The rank, scaled to run from 0 to 1.",
  type: Float64,
  sample: "[0,0,0.5,0.5,1]",
  place: (rows, row) =>
    (rows.peers.starts[row] - rows.partition.starts[row]) / Math.max(1, sizeOf(rows, row) - 1),
});

export const cumeDist = ranking({
  name: "cume_dist",
  summary: "The share of the partition that comes before this row or ties with it.",
  type: Float64,
  sample: "[0.4,0.4,0.8,0.8,1]",
  place: (rows, row) => (rows.peers.ends[row] - rows.partition.starts[row]) / sizeOf(rows, row),
});

export const ntile: WindowFunction = {
  name: "ntile",
  anyCase: true,
  summary: "Cuts a partition into numbered buckets whose sizes differ by at most one, the larger ones first.",
  examples: [
    [
      "SELECT groupArray(b) FROM (SELECT ntile(2) OVER (ORDER BY number) AS b FROM numbers(5))",
      "[1,1,1,2,2]",
    ],
  ],
  arity: [1, 1],
  bind(call) {
    if (!isInteger(call.args[0])) badArgument(call, 0, "an integer");
    return {
      type: UInt64,
      run: (rows, [given]) => {
        const buckets = Number(given.get(0));
        if (given.kind !== "const" || buckets < 1) fail("BAD_ARGUMENTS", "ntile takes a constant from 1 up");
        return placesOf(rows, UInt64, (_, row) =>
          bucketOf(row - rows.partition.starts[row], sizeOf(rows, row), buckets),
        );
      },
    };
  },
};

function bucketOf(position: number, size: number, buckets: number): number {
  const [small, larger] = [Math.floor(size / buckets), size % buckets];
  const inLarger = larger * (small + 1);
  return (
    1 + Math.floor(position < inLarger ? position / (small + 1) : larger + (position - inLarger) / small)
  );
}
