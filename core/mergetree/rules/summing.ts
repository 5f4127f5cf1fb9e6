/**
 * SummingMergeTree: each run becomes its first row, with its numbers summed, its states merged and its
 * Nested maps summed by key. Sums wrap around in their column's type.
 *
 * A row whose sums are all zero goes, unless the table has states or maps. So does such an entry of a map.
 */
import { bindAggregate } from "../../builtins/aggregate/bind.ts";
import { caster } from "../../builtins/cast/cast.ts";
import type { FunctionContext } from "../../builtins/declaration.ts";
import { ArrayColumn, type Column, NumberColumn, plain, takeFrom } from "../../columns/column.ts";
import { ownersOf } from "../../columns/offsets.ts";
import { runStarts } from "../../columns/runs.ts";
import { sortOrder } from "../../columns/sort.ts";
import { truthMask } from "../../columns/truth.ts";
import {
  type ArrayType,
  baseType,
  type DataType,
  type Field,
  integer,
  isNullable,
  nullable,
} from "../../columns/types.ts";
import { orMasks } from "../../kernels/logic.ts";
import { Machine } from "../../kernels/machine.ts";
import { rowsWhere } from "../../kernels/select.ts";
import { aggregating, runsAsGroups } from "./aggregating.ts";
import { type Combine, keepRows, positionOf, type Summing } from "./rule.ts";

export function summing(rule: Summing, fields: readonly Field[], context: FunctionContext): Combine {
  const withStates = aggregating(rule, fields, context);
  const positionsOf = (names: readonly string[]): number[] => names.map((name) => positionOf(fields, name));
  const sums = positionsOf(rule.sums);
  const dropsZeros = sums.length > 0 && rule.states.length + rule.maps.length === 0;
  return (block, starts, stage) => {
    const { rows, columns: firsts } = withStates(block, starts, stage);
    const columns = [...firsts];
    for (const i of sums) columns[i] = sumRuns(fields[i].type, block.columns[i], starts, context);
    for (const { keys, values } of rule.maps) {
      const positions = positionsOf([...keys, ...values]);
      const arrays = positions.map((i) => plain(block.columns[i]) as ArrayColumn);
      const types = positionsOf(values).map((i) => (fields[i].type as ArrayType).element);
      for (const [i, summed] of sumMaps(arrays, types, starts, context).entries())
        columns[positions[i]] = summed;
    }
    if (!dropsZeros || stage === "partial") return { rows, columns };
    return keepRows({ rows, columns }, rowsWithSums(sums.map((i) => columns[i])));
  };
}

function sumRuns(declared: DataType, column: Column, starts: Uint32Array, context: FunctionContext): Column {
  if (starts.length > column.length) return column;
  const base = baseType(declared);
  // A Decimal would refuse to overflow.
  const units = base.kind === "Decimal" ? integer(base.bits, true) : base;
  const type = isNullable(declared) ? nullable(units) : units;
  const sum = bindAggregate({ name: "sum", parameters: [], args: [type], context });
  const accumulator = sum.create(new Machine());
  accumulator.add(runsAsGroups(starts), [column]);
  return caster(sum.type, type)(accumulator.results(starts.length - 1));
}

/** For a Nullable column it is NULL that counts as nothing, and not 0. */
function rowsWithSums(sums: readonly Column[]): Uint32Array {
  const masks = sums
    .map(plain)
    .map((column) =>
      column.kind === "nullable" ? column.nulls.map((isNull) => 1 - isNull) : truthMask(column),
    );
  return rowsWhere(masks.reduce((a, b) => orMasks(a, b)));
}

/** The last of the arrays are the values, which have `types`. The entries come out sorted by key. */
function sumMaps(
  arrays: readonly ArrayColumn[],
  types: readonly DataType[],
  starts: Uint32Array,
  context: FunctionContext,
): ArrayColumn[] {
  const elements = arrays.map((array) => array.elements);
  const offsets = new Uint32Array(starts.length);
  if (elements[0].length === 0) return elements.map((none) => new ArrayColumn(none, offsets));

  const owners = ownersOf(takeFrom(arrays[0].offsets, starts));
  const keys = [new NumberColumn(owners), ...elements.slice(0, -types.length)];
  const order = sortOrder(keys.map((column) => ({ column })));
  const sortedKeys = keys.map((key) => key.take(order));
  const entries = runStarts(sortedKeys, order.length);
  const sums = elements
    .slice(-types.length)
    .map((values, i) => sumRuns(types[i], values.take(order), entries, context));

  const kept = rowsWithSums(sums);
  const sources = takeFrom(order, takeFrom(entries, kept));
  for (const source of sources) offsets[owners[source] + 1]++;
  for (let row = 1; row < offsets.length; row++) offsets[row] += offsets[row - 1];
  const results = [...keys.slice(1).map((key) => key.take(sources)), ...sums.map((sum) => sum.take(kept))];
  return results.map((column) => new ArrayColumn(plain(column), offsets));
}
