/** Columns that say where a row is stored. */
import { type Field, lowCardinality, Str, tuple, UInt64 } from "../columns/types.ts";
import type { Value } from "../columns/value.ts";
import type { TableLayout } from "./table.ts";

export const PART_OFFSET = "_part_offset";

/** What is the same for every row of a part. */
export interface PartLabel {
  readonly id: string;
  readonly name: string;
  readonly partitionId: string;
  readonly partition: readonly Value[];
}

/** Leaves out those whose name a stored column has. */
export function virtualColumns({ columns, partitionKey }: TableLayout): Field[] {
  const fields: Field[] = [
    { name: "_part", type: lowCardinality(Str) },
    { name: "_partition_id", type: lowCardinality(Str) },
    { name: PART_OFFSET, type: UInt64 },
  ];
  if (partitionKey.length > 0) {
    fields.push({ name: "_partition_value", type: tuple(partitionKey.map(({ type }) => type)) });
  }
  return fields.filter((field) => !columns.some(({ name }) => name === field.name));
}

/** For any virtual column but `_part_offset`. */
export function virtualValue(name: string, part: PartLabel): Value {
  if (name === "_part") return part.name;
  return name === "_partition_id" ? part.partitionId : part.partition;
}
