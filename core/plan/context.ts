import type { FunctionContext } from "../builtins/declaration.ts";
import type { Catalog } from "../catalog/catalog.ts";
import type { Clusters } from "../clusters.ts";
import type { Block, Blocks } from "../columns/block.ts";
import type { FileContext } from "../files/source.ts";
import type { ReceivedCall } from "../formats/shard-call.ts";
import type { QueryLog } from "../query-log/query-log.ts";
import { applySettings, type Settings } from "../settings/index.ts";
import type { SettingChange } from "../sql/ast/expression.ts";
import type { Expansion } from "./expansion.ts";
import type { Plan } from "./plan.ts";

/** What it takes to analyze an expression. */
export interface AnalysisContext extends FunctionContext {
  /** Values of `{name:Type}` placeholders. */
  readonly parameters?: ReadonlyMap<string, string>;
  /** The host's, for a table that is being defined. */
  readonly graphiteRules?: string;
  /** That of the outermost query being planned. */
  readonly expansion?: Expansion;
}

/** What it takes to set calls aside as columns. */
export interface NamingContext extends AnalysisContext {
  /** Makes a column name that nothing else in the query has. */
  uniqueName(hint: string): string;
}

/** What it takes to plan a query. */
export interface PlanContext extends NamingContext, FileContext {
  readonly catalog: Catalog;
  readonly clusters?: Clusters;
  /** Present when another deployment sent the statement. */
  readonly call?: ReceivedCall;
  readonly queryLog: QueryLog;
  /** The ids of the tables, such as views, whose reads are being planned, outermost first. */
  readonly enclosingTables?: readonly string[];
  /** The same for the dictionaries whose sources are being read. */
  readonly enclosingDictionaries?: readonly string[];
  /** For a materialized view: the rows that stand for its source table. */
  readonly inserted?: { readonly tableId: string; readonly blocks: readonly Block[] };
  /** A snapshot to read instead of the newest, as long as it is retained. */
  readonly pinned?: { readonly database: string; readonly number: number };
  /** Runs a subquery whose result planning needs. */
  run(plan: Plan, settings: Settings): Blocks;
  /** Registers clean-up for a subquery that was started and may never be read to its end. */
  onEnd(cleanUp: () => Promise<unknown> | undefined): void;
}

export function withSettings<C extends FunctionContext>(context: C, changes: readonly SettingChange[]): C {
  return changes.length ? { ...context, settings: applySettings(context.settings, changes) } : context;
}

/** The context in which a node's inputs run. */
export function contextUnder<C extends FunctionContext>(plan: Plan, context: C): C {
  return plan.kind === "settings" ? withSettings(context, plan.changes) : context;
}

export function uniqueNames(): (hint: string) => string {
  let count = 0;
  return (hint) => `${hint}#${++count}`;
}

/** Begins the name of a lambda's parameter, which no column can have. */
export const PARAMETER_MARK = "\0λ";

/** Undoes `uniqueName`, for messages and EXPLAIN. */
export function displayName(name: string): string {
  return name.replace(/#\d+$/, "").replace(PARAMETER_MARK, "x");
}
