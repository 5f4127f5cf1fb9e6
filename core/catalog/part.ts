import type { Value } from "../columns/value.ts";

/** What a snapshot knows about one immutable part. Plain data. */
export interface Part {
  /** Random; names the part's folder in the bucket. */
  readonly id: string;
  /** ClickHouse's `_partition_id`. */
  readonly partitionId: string;
  /** The value of each expression of the partition key. */
  readonly partition: readonly Value[];
  /** The span of inserts that the part holds. Set on commit; it orders the parts from old to new. */
  readonly minBlock: number;
  readonly maxBlock: number;
  /** How many rounds of merging made it. */
  readonly level: number;
  readonly rows: number;
  readonly granules: number;
  readonly dataBytes: number;
  readonly indexBytes: number;
}

/** A part that has been uploaded but not yet committed. */
export type NewPart = Omit<Part, "minBlock" | "maxBlock" | "level">;

/** ClickHouse's `_part`. */
export function partName({ partitionId, minBlock, maxBlock, level }: Part): string {
  return `${partitionId}_${minBlock}_${maxBlock}_${level}`;
}
