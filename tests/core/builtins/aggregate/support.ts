import { bindAggregate } from "../../../../core/builtins/aggregate/bind.ts";
import { decodeBlock, encodeBlock } from "../../../../core/columns/binary.ts";
import { valuesOf } from "../../../../core/columns/convert.ts";
import { Float64, UInt8 } from "../../../../core/columns/types.ts";
import { Machine } from "../../../../core/kernels/machine.ts";
import { rowRange } from "../../../../core/kernels/select.ts";

export function bind(name, args, numbers = []) {
  const parameters = numbers.map((value) => ({ type: Number.isInteger(value) ? UInt8 : Float64, value }));
  return bindAggregate({
    name,
    args,
    parameters,
    context: { settings: { count_distinct_implementation: "uniqExact" } },
  });
}

function feed(accumulator, { columns, ids, count = 1 }, start, end) {
  const slices = columns.map((column) => column.slice(start, end));
  accumulator.add({ rows: end - start, ids: ids?.subarray(start, end), count }, slices);
  return accumulator;
}

const stretches = (input, cuts) =>
  [...cuts, input.columns[0].length].map((end, i) => [cuts[i - 1] ?? 0, end]);

/** The results of one accumulator, given the rows in blocks that end at `cuts`. */
export function inOnePass(bound, input, cuts = []) {
  const accumulator = bound.create(new Machine());
  for (const [start, end] of stretches(input, cuts)) feed(accumulator, input, start, end);
  return valuesOf(accumulator.results(input.count ?? 1));
}

/** The results of aggregating each stretch apart, and merging the states after a trip through bytes. */
export function inParts(bound, input, cuts) {
  const { ids, count = 1 } = input;
  const machine = new Machine();
  const merged = bound.create(machine);
  for (const [start, end] of stretches(input, cuts)) {
    const states = feed(bound.create(machine), input, start, end).states(count);
    const [received] = decodeBlock(encodeBlock({ rows: count, columns: [states] })).columns;
    merged.merge({ rows: count, ids: ids && rowRange(0, count), count }, received);
  }
  return valuesOf(merged.results(count));
}
