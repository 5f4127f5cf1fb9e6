import type { DataType } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import type { OrderItem, Query } from "./query.ts";

/** Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

interface Node {
  readonly at: Position;
  readonly alias?: string;
  /** What was written here, such as the call of a user-defined function, and what names its column. */
  readonly standsFor?: Expression;
}

export type Expression = Literal | Identifier | Call | Lambda | Subquery | Parameter | Matcher;

/** A number in the smallest type that holds it, a String, a Bool or NULL. */
export interface Literal extends Node {
  readonly kind: "literal";
  readonly type: DataType;
  readonly value: Value;
}

export interface Identifier extends Node {
  readonly kind: "identifier";
  /** A step into a JSON keeps its mark, and has its name in backquotes: ":`Int64`", "^`a`" or "@`a`". */
  readonly parts: readonly string[];
}

/**
 * Operators and special syntax (CASE, CAST, BETWEEN, INTERVAL, EXTRACT, `[..]`, `(.., ..)`, `x.1`,
 * `count(DISTINCT x)` ...) become the calls that ClickHouse makes of them.
 */
export interface Call extends Node {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Expression[];
  /** The first brackets of `quantile(0.9)(x)`. */
  readonly parameters?: readonly Expression[];
  /** Written with symbols, as `[1, 2]` is and `array(1, 2)` is not. */
  readonly isOperator?: boolean;
  readonly nulls?: "RESPECT" | "IGNORE";
  readonly over?: Window;
}

export interface Lambda extends Node {
  readonly kind: "lambda";
  readonly parameters: readonly string[];
  readonly body: Expression;
}

export interface Subquery extends Node {
  readonly kind: "subquery";
  readonly query: Query;
}

/** `{name:Type}` */
export interface Parameter extends Node {
  readonly kind: "parameter";
  readonly name: string;
  readonly type: TypeNode;
}

/** `*`, `t.*`, `COLUMNS('pattern')` or `COLUMNS(a, b)`. */
export interface Matcher extends Node {
  readonly kind: "matcher";
  readonly qualifier: readonly string[];
  readonly columns?: string | readonly Identifier[];
  readonly transformers: readonly Transformer[];
}

export type Transformer =
  | { readonly kind: "except"; readonly strict: boolean; readonly columns: string | readonly string[] }
  /** Each replacement's alias names the column that it replaces. */
  | { readonly kind: "replace"; readonly strict: boolean; readonly replacements: readonly Expression[] }
  /** A call here has no arguments yet. */
  | { readonly kind: "apply"; readonly apply: Call | Lambda };

export interface Window {
  /** The named window that this one is, or builds on. */
  readonly base?: string;
  readonly partitionBy: readonly Expression[];
  readonly orderBy: readonly OrderItem[];
  readonly frame?: {
    readonly unit: "ROWS" | "RANGE" | "GROUPS";
    readonly start: FrameBound;
    readonly end: FrameBound;
  };
}

export interface FrameBound {
  readonly side: "PRECEDING" | "CURRENT" | "FOLLOWING";
  /** Absent for UNBOUNDED and for CURRENT ROW. */
  readonly offset?: Expression;
}

/** A type as written. data-type.ts gives it a meaning. */
export interface TypeNode {
  readonly at: Position;
  readonly name: string;
  readonly args?: readonly TypeArgument[];
}

export type TypeArgument =
  /** `label` is a field's name in a Tuple or a Nested, or a path in a JSON. */
  | { readonly kind: "type"; readonly type: TypeNode; readonly label?: string }
  /** `number` is what follows `=` in an Enum. */
  | { readonly kind: "literal"; readonly literal: Literal; readonly number?: number }
  /** `max_types = 8` */
  | { readonly kind: "setting"; readonly name: string; readonly value: number }
  /** `SKIP a.b`, or `SKIP REGEXP 'pattern'` */
  | { readonly kind: "skip"; readonly text: string; readonly isPattern: boolean }
  /** An array among the parameters of an AggregateFunction's function. */
  | { readonly kind: "list"; readonly items: readonly TypeArgument[] };

/** A setting's name and its value, as text and without quotes. */
export type SettingChange = readonly [name: string, value: string];
