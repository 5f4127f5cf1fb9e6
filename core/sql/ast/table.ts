/** The pieces of a table's definition, shared by CREATE and ALTER. */
import type { Call, Expression, Position, SettingChange, TypeNode } from "./expression.ts";
import type { Query } from "./query.ts";

export interface ColumnDeclaration {
  readonly at: Position;
  readonly name: string;
  /** `T NULL` has already become `Nullable(T)`. */
  readonly type?: TypeNode;
  readonly default?: {
    readonly kind: "DEFAULT" | "MATERIALIZED" | "ALIAS" | "EPHEMERAL";
    /** Only EPHEMERAL may go without. */
    readonly expression?: Expression;
  };
  readonly comment?: string;
  readonly codecs?: readonly Call[];
  readonly ttl?: Expression;
}

export interface IndexDeclaration {
  readonly name: string;
  readonly expression: Expression;
  readonly type: Call;
  readonly granularity?: number;
}

export interface ConstraintDeclaration {
  readonly name: string;
  readonly kind: "CHECK" | "ASSUME";
  readonly expression: Expression;
}

export interface ProjectionDeclaration {
  readonly name: string;
  readonly query: Query;
  readonly settings: readonly SettingChange[];
}

export interface Assignment {
  readonly column: string;
  readonly value: Expression;
}

export interface TtlRule {
  readonly expression: Expression;
  readonly action:
    | { readonly kind: "delete"; readonly where?: Expression }
    | { readonly kind: "move"; readonly to: "DISK" | "VOLUME"; readonly name: string }
    | { readonly kind: "recompress"; readonly codecs: readonly Call[] }
    | {
        readonly kind: "group";
        readonly where?: Expression;
        readonly keys: readonly Expression[];
        readonly set: readonly Assignment[];
      };
}

/** ENGINE and the clauses after it. */
export interface Storage {
  readonly engine?: Call;
  readonly partitionBy?: Expression;
  /** Also set by a PRIMARY KEY among the columns. */
  readonly primaryKey?: Expression;
  readonly orderBy?: Expression;
  readonly sampleBy?: Expression;
  readonly ttl: readonly TtlRule[];
  readonly settings: readonly SettingChange[];
}
