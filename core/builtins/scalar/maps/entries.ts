/** A map is stored as the array of its entries, so most of the work on maps is that of array functions. */
import { ArrayColumn, type PlainColumn, TupleColumn } from "../../../columns/column.ts";
import { keptOffsets } from "../../../columns/offsets.ts";
import { type DataType, type MapType, withoutAnyLowCardinality } from "../../../columns/types.ts";
import { rowsWhere } from "../../../kernels/select.ts";
import { runStarts } from "../arrays/numbering.ts";
import { orderWithinRows } from "../arrays/sorting.ts";
import { badArgument, type Call } from "../function.ts";

export function mapTypeOf(call: Call, index: number): MapType {
  const type = withoutAnyLowCardinality(call.args[index].type);
  return type.kind === "Map" ? type : badArgument(call, index, "a map");
}

export const entriesOf = (keys: PlainColumn, values: PlainColumn, offsets: Uint32Array): ArrayColumn =>
  new ArrayColumn(new TupleColumn([keys, values], keys.length), offsets);

export const keysAndValues = ({ elements }: ArrayColumn): readonly PlainColumn[] =>
  (elements as TupleColumn).fields;

/** Sorts each map by key and makes one entry of those with equal keys. `merge` gets their values as an array. */
export function mergeEqualKeys(
  keyType: DataType,
  maps: ArrayColumn,
  merge: (values: ArrayColumn) => PlainColumn,
): ArrayColumn {
  const order = orderWithinRows(maps.offsets, keysAndValues(maps)[0]);
  const [keys, values] = keysAndValues(maps).map((field) => field.take(order));
  const runs = rowsWhere(runStarts(keyType, keys, maps.offsets));
  return entriesOf(
    keys.take(runs.subarray(0, -1)),
    merge(new ArrayColumn(values, runs)),
    keptOffsets(maps.offsets, runs),
  );
}
