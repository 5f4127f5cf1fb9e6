/**
 * Prints a piece of a plan as the SQL that a shard runs: a SELECT for each operator.
 *
 * SQL is what a shard can hold to its own grants, limits and indexes, and it outlasts a release. Values that have
 * no exact literal, and the rows of a GLOBAL JOIN, go beside it in binary, each once.
 */
import { isSequential } from "../../builtins/call.ts";
import {
  type ConstantExpr,
  columnExpr,
  columnsIn,
  type Expr,
  exprKey,
  someExpr,
} from "../../builtins/expr.ts";
import { scalarFunction } from "../../builtins/scalar/registry.ts";
import { backquote, quoteString } from "../../columns/quote.ts";
import { type Field, sameType } from "../../columns/types.ts";
import { assert, fail } from "../../errors.ts";
import { readNumber } from "../../sql/literals.ts";
import { printLiteral } from "../../sql/print.ts";
import type { AggregatePlan, BlocksPlan, JoinPlan, Plan, SortPlan, UnnestPlan } from "../plan.ts";
import { SHARD_FIELD, SHARD_PARAMETER, type ShardSourcePlan } from "./plan.ts";

const PLAIN_TEXT = /^[ -~]{0,200}$/;

/** How each column in scope is written. */
type Names = ReadonlyMap<string, string>;

interface Printed {
  readonly sql: string;
  readonly names: Names;
}

/** Whether it means the same on a shard, which sees some of the rows, under other names. */
export function isPortable(expr: Expr): boolean {
  const isBoundHere = (each: Expr): boolean => {
    if (each.kind !== "call") return false;
    const { seesNames, uses = [] } = scalarFunction(each.name);
    return !!seesNames || uses.some(({ isState }) => isState);
  };
  return !isSequential(expr) && !someExpr(expr, isBoundHere);
}

export class ShardSql {
  readonly text: string;
  readonly constants = new Map<string, { readonly name: string; readonly expr: ConstantExpr }>();
  readonly tables = new Map<string, BlocksPlan>();
  /** Whether it names tables besides the distributed one. */
  hasSubqueries = false;
  #names = 0;

  constructor(plan: Plan) {
    const printed = this.#plan(plan);
    const hasOwnList = ["aggregate", "sort", "limit", "distinct"].includes(plan.kind);
    this.text = hasOwnList ? printed.sql : selectFrom(printed, plan.fields);
  }

  #plan(plan: Plan): Printed {
    if (plan.kind === "shardSource") return this.#source(plan);
    if (plan.kind === "blocks") return this.#table(plan);
    if (plan.kind === "join") return this.#join(plan);
    assert("input" in plan, `a shard can read ${plan.kind}`);
    const input = this.#plan(plan.input);
    const { sql, names } = input;
    switch (plan.kind) {
      case "project":
        return this.#project(plan.fields, plan.exprs, input);
      case "filter":
        return { sql: `SELECT * FROM (${sql}) WHERE ${this.#expr(plan.condition, names)}`, names };
      case "unnest":
        return this.#unnest(plan, input);
      case "aggregate":
        return this.#aggregate(plan, input);
      case "distinct":
        return { sql: selectFrom(input, plan.fields, "SELECT DISTINCT"), names };
      case "sort":
        return this.#sort(plan, input);
      case "limit":
        return { sql: `${selectFrom(input, plan.fields)} LIMIT ${plan.count}`, names };
      default:
        return fail("LOGICAL_ERROR", `A shard cannot run ${plan.kind}`);
    }
  }

  #source({ from, fields, prewhere, table }: ShardSourcePlan): Printed {
    const spell = ({ name, type }: Field): string =>
      name === SHARD_FIELD
        ? `{${SHARD_PARAMETER}:UInt32}`
        : `_CAST(${backquote(name)}, ${quoteString(type.name)})`;
    if (prewhere && !isPortable(prewhere)) fail("NOT_IMPLEMENTED", "The shards cannot compute this PREWHERE");
    const spelled = new Map(
      (prewhere ? columnsIn(prewhere) : []).map((column) => [column.name, spell(column)]),
    );
    this.hasSubqueries ||= !table;
    const early = prewhere ? ` PREWHERE ${this.#expr(prewhere, spelled)}` : "";
    return this.#select(fields, fields.map(spell), from + early);
  }

  #table(plan: BlocksPlan): Printed {
    const name = this.#newName("t");
    const fields = plan.fields.map(({ type }) => ({ name: this.#newName("c"), type }));
    this.tables.set(name, { ...plan, fields });
    const names = new Map(plan.fields.map((field, i) => [field.name, fields[i].name]));
    return { sql: `SELECT ${listOf(fields.map((field) => field.name))} FROM ${name}`, names };
  }

  #project(fields: readonly Field[], exprs: readonly Expr[], input: Printed): Printed {
    const texts = exprs.map((expr) => this.#expr(expr, input.names));
    if (exprs.some(({ kind }) => kind !== "column")) return this.#select(fields, texts, `(${input.sql})`);
    return { sql: input.sql, names: new Map(fields.map(({ name }, i) => [name, texts[i]])) };
  }

  #unnest({ fields, arrays, elements, keepsEmpty }: UnnestPlan, input: Printed): Printed {
    const added = elements.map(({ name }) => [name, this.#newName("c")] as const);
    const list = arrays.map((array, i) => `${this.#expr(array, input.names)} AS ${added[i][1]}`).join(", ");
    const from = `(${input.sql}) ${keepsEmpty ? "LEFT " : ""}ARRAY JOIN ${list}`;
    return this.#passing(fields, new Map([...input.names, ...added]), from);
  }

  #join(plan: JoinPlan): Printed {
    const { keys, asof, matchable, condition, side, strictness } = plan;
    const [left, right] = [this.#plan(plan.input), this.#plan(plan.right)];
    const names = new Map([...left.names, ...right.names]);
    const compare = (name: string, a: Expr, b: Expr): string => `${name}(${this.#list([a, b], names)})`;
    const inequality = `${asof?.looksBack ? "greater" : "less"}${asof?.orEqual ? "OrEquals" : ""}`;
    const conditions = [
      ...keys.map((key) => compare("isNotDistinctFrom", key.left, key.right)),
      ...(asof ? [compare(inequality, asof.left, asof.right)] : []),
      ...[matchable, condition].flatMap((each) => (each ? this.#expr(each, names) : [])),
    ];
    const [a, b] = [left, right].map(({ sql }) => `(${sql}) AS ${this.#newName("t")}`);
    return this.#passing(
      plan.fields,
      names,
      `${a} ${strictness} ${side} JOIN ${b} ON ${conditions.join(" AND ") || 1}`,
    );
  }

  #aggregate({ fields, keys, calls }: AggregatePlan, input: Printed): Printed {
    const aggregates = calls.map(({ name, parameters, args }) => {
      const given = parameters.map((each) => this.#constant({ kind: "constant", ...each }));
      return `${backquote(name)}${given.length > 0 ? `(${given.join(", ")})` : ""}(${this.#list(args, input.names)})`;
    });
    const texts = [...keys.map((key) => this.#expr(key, input.names)), ...aggregates];
    const { sql, names } = this.#select(fields, texts, `(${input.sql})`);
    const groupBy = fields.slice(0, keys.length).map(({ name }) => names.get(name));
    return { sql: keys.length > 0 ? `${sql} GROUP BY ${groupBy.join(", ")}` : sql, names };
  }

  #sort({ fields, keys, limit }: SortPlan, input: Printed): Printed {
    const order = keys.map(
      ({ expr, descending, nullsFirst }) =>
        `${this.#expr(expr, input.names)}${descending ? " DESC" : ""}${nullsFirst ? " NULLS FIRST" : ""}`,
    );
    return {
      sql: `${selectFrom(input, fields)} ORDER BY ${order.join(", ")} LIMIT ${limit}`,
      names: input.names,
    };
  }

  #passing(fields: readonly Field[], names: Names, from: string): Printed {
    return this.#select(
      fields,
      fields.map((field) => this.#expr(columnExpr(field), names)),
      from,
    );
  }

  /** Every output gets a new name, since an alias would hide a column of its own name. */
  #select(fields: readonly Field[], texts: readonly string[], from: string): Printed {
    const aliases = texts.map(() => this.#newName("c"));
    return {
      sql: `SELECT ${listOf(texts.map((text, i) => `${text} AS ${aliases[i]}`))} FROM ${from}`,
      names: new Map(fields.map(({ name }, i) => [name, aliases[i]])),
    };
  }

  #list(exprs: readonly Expr[], names: Names): string {
    return exprs.map((expr) => this.#expr(expr, names)).join(", ");
  }

  #expr(expr: Expr, names: Names): string {
    if (expr.kind === "constant") return this.#constant(expr);
    if (expr.kind === "column")
      return names.get(expr.name) ?? fail("LOGICAL_ERROR", `No column ${expr.name} to send`);
    const args = expr.args.map((arg) => this.#expr(arg, names));
    if (expr.lambda) {
      const parameters = expr.lambda.parameters.map(({ name }) => [name, this.#newName("x")] as const);
      const body = this.#expr(expr.lambda.body, new Map([...names, ...parameters]));
      args.unshift(`(${parameters.map(([, name]) => name).join(", ")}) -> ${body}`);
    }
    // Quotes turn off any syntax that goes with the name.
    return `${backquote(expr.name)}(${args.join(", ")})`;
  }

  #constant(expr: ConstantExpr): string {
    if (expr.onShards) {
      this.hasSubqueries = true;
      return expr.onShards.sql;
    }
    if (hasLiteral(expr)) return printLiteral(expr);
    const known = this.constants.get(exprKey(expr)) ?? { name: this.#newName("k"), expr };
    this.constants.set(exprKey(expr), known);
    return known.name;
  }

  #newName(letter: string): string {
    return `__${letter}${++this.#names}`;
  }
}

function hasLiteral({ type, value }: ConstantExpr): boolean {
  if (type.name === "String") return PLAIN_TEXT.test(value as string);
  const isCount = type.kind === "Integer" && !type.signed;
  return isCount && sameType(readNumber(String(value), false).type, type);
}

function selectFrom({ sql, names }: Printed, fields: readonly Field[], opening = "SELECT"): string {
  return `${opening} ${listOf(fields.map(({ name }) => names.get(name) as string))} FROM (${sql})`;
}

/** Rows without columns still count. */
function listOf(items: readonly string[]): string {
  return items.join(", ") || "0";
}
