import { columnExpr, columnsUsed, type Expr, exprKey } from "../../builtins/expr.ts";
import { stringifyData } from "../../columns/plain-data.ts";
import type { DataType, Field } from "../../columns/types.ts";
import { displayName, type NamingContext } from "../context.ts";
import type { AggregateExpr } from "../plan.ts";

export interface Entry<T> {
  readonly item: T;
  readonly field: Field;
}

/** Calls that need an operator of their own. In expressions, a column stands in for each. */
export class SetAside<T> {
  /** In order of appearance, so each comes after those inside it. */
  readonly all: Entry<T>[] = [];
  readonly #fields = new Map<string, Field>();
  readonly #context: NamingContext;

  constructor(context: NamingContext) {
    this.#context = context;
  }

  /** Calls with the same `key` share a column. */
  add(key: string, item: T, name: string, typeOf: () => DataType): Expr {
    const known = this.#fields.get(key);
    if (known) return columnExpr(known);
    const field = { name: this.#context.uniqueName(name), type: typeOf() };
    this.#fields.set(key, field);
    this.all.push({ item, field });
    return columnExpr(field);
  }

  /** How one of the calls that the expression uses was written. */
  usedBy(expr: Expr): string | undefined {
    if (this.all.length === 0) return undefined;
    const used = columnsUsed([expr]);
    const entry = this.all.find(({ field }) => used.has(field.name));
    return entry && displayName(entry.field.name);
  }
}

export function callKey({ name, parameters, args }: AggregateExpr): string {
  return stringifyData([name, parameters, args.map(exprKey)]);
}
