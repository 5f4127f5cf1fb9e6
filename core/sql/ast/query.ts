import type { Call, Expression, Position, SettingChange, Window } from "./expression.ts";

export type Query = Select | SetOperation;

export interface SetOperation {
  readonly kind: "setOperation";
  readonly at: Position;
  readonly operator: "UNION" | "INTERSECT" | "EXCEPT";
  readonly quantifier?: "ALL" | "DISTINCT";
  readonly left: Query;
  readonly right: Query;
}

export interface Select {
  readonly kind: "select";
  readonly at: Position;
  readonly with: readonly WithItem[];
  readonly distinct: boolean;
  readonly columns: readonly Expression[];
  readonly from?: From;
  readonly prewhere?: Expression;
  readonly where?: Expression;
  readonly groupBy?: GroupBy;
  readonly withTotals: boolean;
  readonly having?: Expression;
  readonly windows: readonly { readonly name: string; readonly window: Window }[];
  readonly qualify?: Expression;
  /** ORDER BY ALL is one item: the identifier `all`, in any letter case. */
  readonly orderBy: readonly OrderItem[];
  readonly interpolate?: readonly { readonly column: string; readonly value?: Expression }[];
  /** DISTINCT ON is LIMIT 1 BY. */
  readonly limitBy?: Limit & { readonly by: readonly Expression[] };
  /** TOP and FETCH are limits too. */
  readonly limit?: Limit & { readonly withTies: boolean };
  readonly settings: readonly SettingChange[];
}

export type WithItem =
  /** The expression has an alias. */
  | { readonly kind: "expression"; readonly expression: Expression }
  | { readonly kind: "query"; readonly name: string; readonly query: Query; readonly recursive: boolean };

export type GroupBy =
  | { readonly kind: "all" }
  | { readonly kind: "keys" | "rollup" | "cube"; readonly keys: readonly Expression[] }
  | { readonly kind: "sets"; readonly sets: readonly (readonly Expression[])[] };

export interface OrderItem {
  readonly expression: Expression;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
  readonly collation?: string;
  readonly fill?: {
    readonly from?: Expression;
    readonly to?: Expression;
    readonly step?: Expression;
    readonly staleness?: Expression;
  };
}

export interface Limit {
  readonly count?: Expression;
  readonly offset?: Expression;
}

export interface TableName {
  readonly at: Position;
  readonly database?: string;
  readonly name: string;
}

export type From = TableSource | Join | ArrayJoin;

export interface TableSource {
  readonly kind: "source";
  readonly source:
    | { readonly kind: "table"; readonly table: TableName }
    | { readonly kind: "function"; readonly call: Call }
    | { readonly kind: "subquery"; readonly query: Query };
  readonly alias?: string;
  readonly final: boolean;
  readonly sample?: { readonly size: Expression; readonly offset?: Expression };
}

export interface Join {
  readonly kind: "join";
  readonly at: Position;
  readonly left: From;
  readonly right: TableSource;
  /** A comma is a CROSS join. */
  readonly side: "INNER" | "LEFT" | "RIGHT" | "FULL" | "CROSS" | "PASTE";
  readonly strictness?: "ALL" | "ANY" | "SEMI" | "ANTI" | "ASOF";
  readonly isGlobal?: true;
  readonly on?: Expression;
  readonly using?: readonly Expression[];
}

export interface ArrayJoin {
  readonly kind: "arrayJoin";
  readonly at: Position;
  readonly left: From;
  /** LEFT ARRAY JOIN */
  readonly keepsEmpty: boolean;
  readonly arrays: readonly Expression[];
}
