import { ArrayColumn, type Column, type NumberColumn, plain } from "../../../columns/column.ts";
import { layoutOf } from "../../../columns/layout.ts";
import { evenOffsets, sameOffsets } from "../../../columns/offsets.ts";
import { array, type DataType } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { checkOffset } from "../../../kernels/select.ts";
import { doublesOf } from "../../cast/conversion.ts";
import { type AggregateCall, badArgument, type Combinator, type Groups } from "../function.ts";
import { badParameter } from "../parameters.ts";
import { forwarding } from "../rows.ts";

const MAX_INTERVALS = 1 << 20;

interface Intervals {
  readonly start: bigint;
  /** How far the end is from the start. */
  readonly span: number;
  readonly step: number;
  readonly count: number;
}

export const resampleCombinator: Combinator = {
  suffix: "Resample",
  summary:
    "Cuts the range of an extra last argument into intervals, given by three more parameters (start, end, step), and gives an array with the aggregate of each.",
  examples: [["SELECT sumResample(0, 5, 2)(number * 10, number) FROM numbers(9)", "[10,50,40]"]],
  bind(call, inner) {
    const last = call.args.length - 1;
    if (last < 0 || call.parameters.length < 3) {
      fail(
        "NUMBER_OF_ARGUMENTS_DOESNT_MATCH",
        `Aggregate function ${call.name} needs a start, an end, a step and a key`,
      );
    }
    if (!isKeyType(call.args[last])) badArgument(call, last, "an integer of up to 64 bits, a date or a time");
    const intervals = intervalsOf(call);
    const bound = inner.bind(call.args.slice(0, last), call.parameters.slice(0, -3));
    const size = intervals.count;
    const arrays = (count: number, read: (slots: number) => Column): Column =>
      new ArrayColumn(plain(read(slotCount(count, size))), evenOffsets(count, size));
    const { create } = forwarding(bound, (accumulator) => ({
      add: (groups, args) => {
        const [slots, rows] = slotsOfKeys(groups, args[last], intervals);
        accumulator.add(
          slots,
          args.slice(0, last).map((column) => column.take(rows)),
        );
      },
      merge: (groups, states) => {
        const { elements, offsets } = plain(states) as ArrayColumn;
        if (!sameOffsets(offsets, evenOffsets(groups.rows, size))) {
          fail("CORRUPTED_DATA", `A state of ${call.name} has the wrong number of intervals`);
        }
        const ids = new Uint32Array(elements.length).map(
          (_, i) => (groups.ids?.[Math.floor(i / size)] ?? 0) * size + (i % size),
        );
        accumulator.merge({ rows: ids.length, ids, count: slotCount(groups.count, size) }, elements);
      },
      states: (count) => arrays(count, (slots) => accumulator.states(slots)),
      results: (count) => arrays(count, (slots) => accumulator.results(slots)),
    }));
    return { type: array(bound.type), stateType: array(bound.stateType), create };
  },
};

function isKeyType(type: DataType): boolean {
  const kinds = ["Integer", "Bool", "Enum", "Date", "Date32", "DateTime", "Interval"];
  return kinds.includes(type.kind) && layoutOf(type).kind === "number";
}

function intervalsOf(call: AggregateCall): Intervals {
  const first = call.parameters.length - 3;
  const [start, end, step] = call.parameters
    .slice(first)
    .map(({ type, value }, i) =>
      isKeyType(type)
        ? BigInt(value as number | bigint)
        : badParameter(call, first + i, "an integer", "BAD_GET"),
    );
  if (step <= 0n) badParameter(call, first + 2, "positive", "ARGUMENT_OUT_OF_BOUND");
  const span = end > start ? end - start : 0n;
  const count = Number((span + step - 1n) / step);
  if (count > MAX_INTERVALS)
    fail("ARGUMENT_OUT_OF_BOUND", `${call.name} cannot have more than ${MAX_INTERVALS} intervals`);
  return { start, span: Number(span), step: Number(step), count };
}

function slotCount(groups: number, size: number): number {
  checkOffset(groups * size);
  return groups * size;
}

/** The rows whose keys are in the range, and the interval of its group that each falls in. */
function slotsOfKeys(
  groups: Groups,
  keys: Column,
  { start, span, step, count }: Intervals,
): [Groups, Uint32Array] {
  const distances = distancesFrom(start, keys);
  const [ids, rows] = [new Uint32Array(groups.rows), new Uint32Array(groups.rows)];
  let kept = 0;
  for (let row = 0; row < groups.rows; row++) {
    if (distances[row] < 0 || distances[row] >= span) continue;
    ids[kept] = (groups.ids ? groups.ids[row] * count : 0) + Math.floor(distances[row] / step);
    rows[kept++] = row;
  }
  return [
    { rows: kept, ids: ids.subarray(0, kept), count: slotCount(groups.count, count) },
    rows.subarray(0, kept),
  ];
}

/** Large keys, such as nanoseconds, would lose their last digits if they became doubles first. */
function distancesFrom(start: bigint, keys: Column): Float64Array {
  const origin = Number(start);
  if (Math.abs(origin) < 2 ** 52) return doublesOf(keys).map((key) => key - origin);
  return Float64Array.from((plain(keys) as NumberColumn).values as BigInt64Array, (key) =>
    Number(BigInt(key) - start),
  );
}
