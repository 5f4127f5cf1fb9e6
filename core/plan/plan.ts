/**
 * Query plans. They are plain data, so any piece of one can be sent to a scan task.
 *
 * A node's `fields` describe its output. Sources use their tables' column names, and a projection right
 * above them gives each column a name that is unique in the query.
 */
import { columnExpr, type Expr } from "../builtins/expr.ts";
import type { Table } from "../catalog/snapshot.ts";
import type { Field } from "../columns/types.ts";
import type { TypedValue, Value } from "../columns/value.ts";
import type { IndexStep, PartRead, Scan } from "../mergetree/select.ts";
import type { TableLayout } from "../mergetree/table.ts";
import type { SettingChange } from "../sql/ast/expression.ts";

type Node<K extends string, Details> = Readonly<{ kind: K; fields: readonly Field[] } & Details>;

export type Plan =
  | TablePlan
  | ReadPlan
  | ValuesPlan
  | TableFunctionPlan
  | ProjectPlan
  | FilterPlan
  | AggregatePlan
  | DistinctPlan
  | SortPlan
  | LimitPlan
  | TallyPlan
  | UnionPlan
  | SettingsPlan
  | GatherPlan;

/** A stored table before pruning, which turns it into a read. */
export type TablePlan = Node<"table", { title: string; table: Table; layout: TableLayout; filter?: Expr }>;
export type ReadPlan = Node<
  "read",
  { title: string; scan: Scan; reads: readonly PartRead[]; steps: readonly IndexStep[] }
>;
export type ValuesPlan = Node<"values", { rows: readonly (readonly Value[])[] }>;
export type TableFunctionPlan = Node<"tableFunction", { name: string; args: readonly TypedValue[] }>;

export interface Unary<K extends string> {
  readonly kind: K;
  readonly fields: readonly Field[];
  readonly input: Plan;
}

export interface ProjectPlan extends Unary<"project"> {
  readonly exprs: readonly Expr[];
}

export interface FilterPlan extends Unary<"filter"> {
  readonly condition: Expr;
}

/**
 * Puts out the keys, then a column for each call. A `partial` stage puts out states instead of results,
 * and a `merge` stage takes those in.
 */
export interface AggregatePlan extends Unary<"aggregate"> {
  readonly keys: readonly Expr[];
  readonly calls: readonly AggregateExpr[];
  readonly stage: "whole" | "partial" | "merge";
}

export interface AggregateExpr {
  readonly name: string;
  readonly parameters: readonly TypedValue[];
  readonly args: readonly Expr[];
}

/** Keeps the first row for each value of the keys. */
export interface DistinctPlan extends Unary<"distinct"> {
  readonly keys: readonly Expr[];
}

export interface SortPlan extends Unary<"sort"> {
  readonly keys: readonly SortExpr[];
  /** Only this many of the first rows are wanted. */
  readonly limit?: number;
}

export interface SortExpr {
  readonly expr: Expr;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

export interface LimitPlan extends Unary<"limit"> {
  readonly offset: number;
  readonly count: number;
}

/** Counts the rows that pass, for the `rows_before_limit_at_least` of JSON formats. */
export type TallyPlan = Unary<"tally">;

export interface UnionPlan {
  readonly kind: "union";
  readonly fields: readonly Field[];
  readonly inputs: readonly Plan[];
}

/** Runs a subquery under its own SETTINGS. */
export interface SettingsPlan extends Unary<"settings"> {
  readonly changes: readonly SettingChange[];
}

/** Runs its input as scan tasks, each on a share of the read at the bottom, and joins their outputs. */
export interface GatherPlan extends Unary<"gather"> {
  readonly tasks: number;
}

export function inputsOf(plan: Plan): readonly Plan[] {
  if ("inputs" in plan) return plan.inputs;
  return "input" in plan ? [plan.input] : [];
}

export function withInputs(plan: Plan, inputs: readonly Plan[]): Plan {
  if ("inputs" in plan) return { ...plan, inputs };
  return "input" in plan ? { ...plan, input: inputs[0] } : plan;
}

export function mapInputs(plan: Plan, transform: (input: Plan) => Plan): Plan {
  return withInputs(plan, inputsOf(plan).map(transform));
}

export interface NamedExpr {
  readonly name: string;
  readonly expr: Expr;
}

export function project(input: Plan, outputs: readonly NamedExpr[]): ProjectPlan {
  const fields = outputs.map(({ name, expr }) => ({ name, type: expr.type }));
  return { kind: "project", input, fields, exprs: outputs.map(({ expr }) => expr) };
}

export function keepFields(input: Plan, fields: readonly Field[]): ProjectPlan {
  return { kind: "project", input, fields, exprs: fields.map(columnExpr) };
}

export function filter(input: Plan, condition: Expr | undefined): Plan {
  return condition ? { kind: "filter", input, fields: input.fields, condition } : input;
}

export function limit(input: Plan, offset: number, count: number): LimitPlan {
  return { kind: "limit", input, fields: input.fields, offset, count };
}
