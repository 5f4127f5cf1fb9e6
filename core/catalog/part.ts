import type { Value } from "../columns/value.ts";
import type { StorageClass } from "../store/object-store.ts";

/** What a snapshot knows about one immutable part. Plain data. */
export interface Part {
  /** Names the part's folder in the bucket. From `Catalog.newId`. */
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
  /**
   * The block of the last mutation that was applied. The part still needs each unfinished mutation whose
   * block is above both this and `minBlock`.
   */
  readonly dataVersion?: number;
  /** When it was written, in milliseconds since the epoch. */
  readonly createdAt?: number;
  readonly rows: number;
  readonly granules: number;
  readonly dataBytes: number;
  readonly indexBytes: number;
  /** The version of the index's format, and of the two lists below. */
  readonly format: number;
  /** A column that was added to the table after the part was written is not here. */
  readonly columns: readonly PartColumn[];
  /** In the order in which they follow one another in the index. */
  readonly sections: readonly Section[];
  readonly ttl?: PartTtl;
  /** Of its data. Standard if absent. */
  readonly storageClass?: StorageClass;
  /** Its Parquet file was written for Iceberg's readers too. */
  readonly isForIceberg?: boolean;
  /** When the merge that made it applied Graphite's rules, and which. See mergetree/graphite/schedule.ts. */
  readonly rolledUp?: { readonly signature: string; readonly at: number };
  readonly projections?: readonly PartProjection[];
}

/** A part's rows, grouped or sorted anew. See mergetree/projections/projection.ts. */
export interface PartProjection {
  readonly name: string;
  /** Of the definition by which it was written. */
  readonly signature: string;
  /** Absent if the projection's WHERE left no row. Its id names a folder inside the part's. */
  readonly stored?: Pick<
    Part,
    "id" | "rows" | "granules" | "dataBytes" | "indexBytes" | "format" | "columns" | "sections"
  >;
}

/** When TTL has work to do on a part, in seconds since the epoch. Infinity means never. */
export interface PartTtl {
  /** Of the rules by which the rest was worked out. See mergetree/ttl/schedule.ts. */
  readonly signature: number;
  /** When the first row is to be deleted, and when the last. */
  readonly deleteAt: number;
  readonly dropAt: number;
  /** When the first row is to be grouped, or to have a column cleared. */
  readonly changeAt: number;
  readonly recompressAt: number;
  readonly moveAt: number;
  /** For each rule that recompresses or moves, when it holds for every row. */
  readonly reachedAt: readonly number[];
}

/**
 * These are tuples because a snapshot holds thousands of them. `width` is the average size of a decoded
 * value. The rest is the column's min/max (see mergetree/bounds.ts), for the types that have one.
 */
export type PartColumn = readonly [id: number, width: number, flags?: number, low?: Value, high?: Value];

/** `subject` tells sections of one kind apart: it is a column's id, say. See mergetree/index-format.ts. */
export type Section = readonly [kind: number, subject: number, length: number, checksum: number];

/** A part that has been uploaded but not yet committed. */
export type NewPart = Omit<Part, "minBlock" | "maxBlock" | "level">;

/** The bytes of its objects, with those of its projections. */
export function storedBytes({
  dataBytes,
  indexBytes,
  projections = [],
}: Pick<Part, "dataBytes" | "indexBytes" | "projections">): number {
  return projections.reduce(
    (sum, { stored }) => sum + (stored ? storedBytes(stored) : 0),
    dataBytes + indexBytes,
  );
}

/** Whether the part has the column under this very id, and not in an earlier form or not at all. */
export function holdsColumn({ columns }: Pick<Part, "columns">, id: number): boolean {
  return columns.some(([held]) => held === id);
}

/** ClickHouse's `_part`. */
export function partName({ partitionId, minBlock, maxBlock, level }: Part): string {
  return `${partitionId}_${minBlock}_${maxBlock}_${level}`;
}
