/** The table engines that CREATE TABLE knows, and what each keeps in the bucket. */
import { fail } from "../errors.ts";
import type { TableDefinition } from "./definition.ts";

export interface EngineKind {
  /** Only sorted parts have keys, indexes, TTL and table settings. Plain ones keep the order of their inserts. */
  readonly stores: "sorted parts" | "plain parts" | "nothing";
  /** The least and the most arguments. */
  readonly arity: readonly [number, number];
  /** For plain parts: the settings that it takes, besides MergeTree's, which do nothing there. */
  readonly settings?: readonly string[];
}

export interface TableEngine extends EngineKind {
  /** The name without `Replicated` or `Shared`: the bucket is the replica, so they make the same table. */
  readonly family: string;
  /** Without the path and the replica's name that those two may begin with. */
  readonly args: readonly string[];
}

const ENGINES: Readonly<Record<string, EngineKind>> = {
  MergeTree: { stores: "sorted parts", arity: [0, 0] },
  ReplacingMergeTree: { stores: "sorted parts", arity: [0, 2] },
  SummingMergeTree: { stores: "sorted parts", arity: [0, 1] },
  AggregatingMergeTree: { stores: "sorted parts", arity: [0, 0] },
  CollapsingMergeTree: { stores: "sorted parts", arity: [1, 1] },
  VersionedCollapsingMergeTree: { stores: "sorted parts", arity: [2, 2] },
  GraphiteMergeTree: { stores: "sorted parts", arity: [1, 1] },
  Memory: { stores: "plain parts", arity: [0, 0], settings: ["compress"] },
  Log: { stores: "plain parts", arity: [0, 0] },
  TinyLog: { stores: "plain parts", arity: [0, 0] },
  StripeLog: { stores: "plain parts", arity: [0, 0] },
  Set: { stores: "plain parts", arity: [0, 0], settings: ["persistent"] },
  Join: { stores: "plain parts", arity: [3, Infinity], settings: ["persistent", "join_any_take_last_row"] },
  Null: { stores: "nothing", arity: [0, 0] },
  Merge: { stores: "nothing", arity: [2, 2] },
  Distributed: { stores: "nothing", arity: [3, 5] },
  S3: { stores: "nothing", arity: [1, 6] },
  URL: { stores: "nothing", arity: [1, 3] },
  Dictionary: { stores: "nothing", arity: [0, 1] },
  View: { stores: "nothing", arity: [0, 0] },
  WindowView: { stores: "nothing", arity: [0, 0] },
  MaterializedView: { stores: "nothing", arity: [0, 0] },
};

const REPLICATION_PREFIX = /^(Replicated|Shared)(?=\w*MergeTree$)/;

export function engineOf({ engine: { name, args } }: Pick<TableDefinition, "engine">): TableEngine {
  const family = name.replace(REPLICATION_PREFIX, "");
  if (!Object.hasOwn(ENGINES, family)) fail("UNKNOWN_STORAGE", `Unknown table engine ${name}`);
  const hasPath = family !== name && args.length >= 2 && args.slice(0, 2).every((arg) => arg.startsWith("'"));
  return { ...ENGINES[family], family, args: hasPath ? args.slice(2) : args };
}

export function engineNames(): string[] {
  return Object.keys(ENGINES).flatMap((name) =>
    name.endsWith("MergeTree") ? [name, `Replicated${name}`] : name,
  );
}

export function storesParts(definition: TableDefinition): boolean {
  return engineOf(definition).stores !== "nothing";
}

/** Whether its rows are in files outside the store. */
export function isExternal({ engine }: { readonly engine?: { readonly name: string } }): boolean {
  return engine?.name === "S3" || engine?.name === "URL";
}

/** Whether its rows are in other deployments. */
export function isDistributed({ engine }: { readonly engine?: { readonly name: string } }): boolean {
  return engine?.name === "Distributed";
}

export function isMergeTree(definition: Pick<TableDefinition, "engine">): boolean {
  return engineOf(definition).stores === "sorted parts";
}

/** Whether an insert that repeats an earlier one's rows is dropped, as a replicated table drops it. */
export function deduplicatesBlocks({ engine }: TableDefinition): boolean {
  return REPLICATION_PREFIX.test(engine.name);
}
