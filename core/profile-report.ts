/** What a query did, as plain data. EXPLAIN ANALYZE prints it, and the console draws it. */

export interface Spending {
  readonly milliseconds: number;
  readonly storeReads: number;
  readonly storeWrites: number;
  readonly storeLists: number;
  readonly storeReadBytes: number;
  /** In dollars. */
  readonly cost: number;
}

/** What it spent leaves out its inputs, and is summed over all the tasks that it ran in. */
export interface OperatorReport extends Spending {
  readonly title: string;
  readonly details: readonly string[];
  /** What it put out. */
  readonly rows: number;
  readonly bytes: number;
  readonly inputs: readonly OperatorReport[];
}

/** The fate of granules that no index ruled out. */
export const READ = "Read";

export interface PartReport {
  readonly name: string;
  readonly rows: number;
  /** All its granules in order, as runs with one fate: READ, or the index that ruled them out. */
  readonly runs: readonly (readonly [fate: string, granules: number])[];
}

export interface ScanReport {
  readonly table: string;
  /** In the granules that no index ruled out. A LIMIT may end the query before it has read them all. */
  readonly rows: number;
  readonly parts: readonly PartReport[];
  /** Parts that were ruled out with their whole manifest, or that the report has no room for. */
  readonly unlistedParts: number;
  /** The granules of the unlisted parts are in these too, as far as they are known. */
  readonly granules: readonly (readonly [fate: string, granules: number])[];
}

export interface ProfileReport extends Spending {
  /** Whose list prices the costs are at. */
  readonly platform: string;
  readonly planningMilliseconds: number;
  readonly readRows: number;
  readonly readBytes: number;
  readonly remoteTasks: number;
  readonly peakMemory: number;
  readonly plan: OperatorReport;
  /** Those that began to run while the query was being planned. */
  readonly subqueries: readonly OperatorReport[];
  readonly scans: readonly ScanReport[];
}
