/** The samples of a time series, which are given as a time and a value, or as arrays of them. */
import type { PlainColumn } from "../../../columns/column.ts";
import { ranksOf } from "../../../columns/sort.ts";
import type { DataType } from "../../../columns/types.ts";
import { rowRange } from "../../../kernels/select.ts";
import { checkDomains } from "../doubles.ts";
import { type AggregateCall, type BoundAggregate, elementTypesOf } from "../function.ts";
import { preparing, zipElements } from "../rows.ts";

/** `bind` gets the types of one sample, and makes an aggregate of such samples. */
export function bindSeries(
  call: AggregateCall,
  bind: (time: DataType, value: DataType) => BoundAggregate,
): BoundAggregate {
  const isListed = call.args[0].kind === "Array";
  const [time, value] = isListed ? elementTypesOf(call) : call.args;
  checkDomains(
    { ...call, args: [time, value] },
    { expected: "a DateTime, a DateTime64 or a UInt32", has: ({ name }) => /^(DateTime|UInt32)/.test(name) },
    { expected: "a float", has: ({ kind }) => kind === "Float" },
  );
  const bound = bind(time, value);
  return isListed
    ? preparing(bound, (groups, lists) => zipElements(call.name, groups, lists, "BAD_ARGUMENTS"))
    : bound;
}

/** Of sorted samples with one time, only the last, which has the greatest value, counts. */
export function distinctSamples(times: PlainColumn, values: PlainColumn): [PlainColumn, PlainColumn] {
  const ranks = ranksOf({ column: times });
  const rows = rowRange(0, times.length).filter((row) => ranks[row] !== ranks[row + 1]);
  return [times.take(rows), values.take(rows)];
}
