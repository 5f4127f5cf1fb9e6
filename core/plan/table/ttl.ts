/** Gives meaning to the TTL of a table and of its columns. */
import { bindAggregate, isAggregate } from "../../builtins/aggregate/bind.ts";
import { callExpr, castExpr } from "../../builtins/call.ts";
import { columnExpr, columnsUsed, constantExpr, type Expr, exprKey } from "../../builtins/expr.ts";
import type { TableDefinition } from "../../catalog/definition.ts";
import {
  Date32,
  dateTime64,
  Float64,
  isDate,
  isTemporal,
  withoutLowCardinality,
} from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { defaultOf } from "../../mergetree/part-columns.ts";
import type { TableLayout } from "../../mergetree/table.ts";
import type { Clearing, Grouping, Rewrite, Timed, Ttl, TtlAggregate } from "../../mergetree/ttl/rules.ts";
import { ttlSignature } from "../../mergetree/ttl/schedule.ts";
import { defaultSettings } from "../../settings/index.ts";
import type { Call, Expression } from "../../sql/ast/expression.ts";
import type { Assignment, TtlRule } from "../../sql/ast/table.ts";
import { identifier } from "../../sql/build.ts";
import { parseTtl } from "../../sql/clauses.ts";
import { parseExpression } from "../../sql/parse.ts";
import type { StorageClass } from "../../store/object-store.ts";
import { analyzeOver } from "../analyzer.ts";
import type { AnalysisContext } from "../context.ts";
import type { RelationColumn } from "../relation.ts";
import { defineCodec, pageCodecOf } from "./codecs.ts";
import { checkRepeatable } from "./repeatable.ts";

const DAY_SECONDS = 86400;

/** What TO DISK and TO VOLUME may name. */
const STORAGE_CLASSES = new Map<string, StorageClass>([
  ["default", "standard"],
  ["hot", "standard"],
  ["standard", "standard"],
  ["cold", "infrequent"],
  ["infrequent", "infrequent"],
]);

export function storageClassOf(diskOrVolume: string): StorageClass | undefined {
  return STORAGE_CLASSES.get(diskOrVolume);
}

/** `columns` are all that an expression may name, as expressions over the layout's. */
export function analyzeTtl(
  definition: TableDefinition,
  layout: TableLayout,
  columns: readonly RelationColumn[],
  context: AnalysisContext,
): Ttl | undefined {
  const signature = ttlSignature(definition);
  if (signature === undefined) return undefined;
  const analyzer = new TtlAnalyzer(layout, columns, context);
  const rules = parseTtl(definition.ttl);
  if (rules.filter(({ action }) => action.kind === "delete" && !action.where).length > 1) {
    fail("BAD_TTL_EXPRESSION", "Only one rule of a TTL may delete without WHERE");
  }
  return {
    signature,
    deletions: rules.filter(({ action }) => action.kind === "delete").map((rule) => analyzer.timed(rule)),
    groupings: rules.flatMap((rule) => analyzer.grouping(rule) ?? []),
    rewrites: rules.flatMap((rule) => analyzer.rewrite(rule) ?? []),
    clearings: definition.columns.flatMap(({ name, ttl }) => (ttl ? analyzer.clearing(name, ttl) : [])),
  };
}

class TtlAnalyzer {
  readonly #layout: TableLayout;
  readonly #columns: readonly RelationColumn[];
  readonly #context: AnalysisContext;

  constructor(layout: TableLayout, columns: readonly RelationColumn[], context: AnalysisContext) {
    this.#layout = layout;
    this.#columns = columns;
    this.#context = context;
  }

  timed({ expression, action }: TtlRule): Timed {
    return { time: this.#time(expression, "where" in action ? action.where : undefined) };
  }

  clearing(name: string, ttl: string): Clearing {
    const { columns, sortingKey, partitionKey } = this.#layout;
    const column = columns.find((each) => each.name === name);
    if (!column || columnsUsed([...sortingKey, ...partitionKey]).has(name)) {
      fail("ILLEGAL_COLUMN", `Column ${name} is in a key or is not stored, so it cannot have a TTL`);
    }
    return { time: this.#time(parseExpression(ttl)), column: name, value: defaultOf(column) };
  }

  rewrite(rule: TtlRule): Rewrite | undefined {
    const { action } = rule;
    if (action.kind === "recompress") {
      const codec = pageCodecOf(defineCodec(action.codecs, undefined, defaultSettings));
      return { ...this.timed(rule), kind: "recompress", codec };
    }
    if (action.kind !== "move") return undefined;
    const known = [...STORAGE_CLASSES.keys()].join(", ");
    const storageClass =
      storageClassOf(action.name) ??
      fail("BAD_TTL_EXPRESSION", `There is no ${action.to.toLowerCase()} '${action.name}', only: ${known}`);
    return { ...this.timed(rule), kind: "move", storageClass };
  }

  grouping(rule: TtlRule): Grouping | undefined {
    if (rule.action.kind !== "group") return undefined;
    const { sortingKey, primaryKeyLength } = this.#layout;
    const keys = rule.action.keys.map((node) => this.#analyze(node));
    if (keys.some((key, i) => i >= primaryKeyLength || exprKey(key) !== exprKey(sortingKey[i]))) {
      fail("BAD_TTL_EXPRESSION", "The GROUP BY of a TTL must be a prefix of the primary key");
    }
    const calls: TtlAggregate[] = [];
    const set = rule.action.set.map((assignment) => this.#assignment(assignment, calls));
    if (new Set(set.map(({ column }) => column)).size < set.length) {
      fail("BAD_TTL_EXPRESSION", "The SET of a TTL names a column twice");
    }
    return { ...this.timed(rule), keys, calls, set };
  }

  /** Adds the aggregates that it uses to `calls`. */
  #assignment({ column, value }: Assignment, calls: TtlAggregate[]): Grouping["set"][number] {
    const { type } =
      this.#layout.columns.find(({ name }) => name === column) ??
      fail("NO_SUCH_COLUMN_IN_TABLE", `The table stores no column ${column} for its TTL to set`);
    const results: RelationColumn[] = [];
    const withoutAggregates = (node: Expression): Expression => {
      if (node.kind !== "call") return node;
      if (!isAggregate(node.name)) return { ...node, args: node.args.map(withoutAggregates) };
      const call = this.#aggregate(node, `#${calls.length}`);
      const bound = bindAggregate({ ...call.aggregation, name: node.name, context: this.#context });
      calls.push(call);
      results.push({ name: call.name, expr: columnExpr({ name: call.name, type: bound.type }) });
      return identifier(node.at, call.name);
    };
    const outer = withoutAggregates(value);
    if (results.length === 0)
      fail("BAD_TTL_EXPRESSION", `The TTL must set ${column} by an aggregate function`);
    const expr = analyzeOver(outer, [...this.#columns, ...results], this.#context);
    return { column, value: castExpr(expr, type, this.#context) };
  }

  #aggregate(call: Call, name: string): TtlAggregate {
    const args = call.args.map((node) => this.#analyze(node));
    const parameters = (call.parameters ?? []).map((node) => {
      const expr = this.#analyze(node);
      return expr.kind === "constant"
        ? expr
        : fail("BAD_ARGUMENTS", `A parameter of ${call.name} must be constant`);
    });
    return {
      name,
      args,
      aggregation: { function: call.name, parameters, args: args.map(({ type }) => type) },
    };
  }

  /** As in ClickHouse, the very start of 1970 means never. */
  #time(node: Expression, where?: Expression): Expr {
    const call = (name: string, ...args: Expr[]): Expr => callExpr(name, args, this.#context);
    const number = (value: number): Expr => constantExpr(Float64, value);
    for (const each of where ? [node, where] : [node]) checkRepeatable(each, "A TTL");
    const given = this.#analyze(node);
    const type = withoutLowCardinality(given.type);
    if (!isTemporal(type)) fail("BAD_TTL_EXPRESSION", `A TTL must be a date or a time, not ${type.name}`);
    if (given.kind === "constant") fail("BAD_ARGUMENTS", "A TTL must depend on a column");

    const wide = this.#widened(given);
    const units = castExpr(wide, Float64, this.#context);
    const seconds = isDate(withoutLowCardinality(wide.type))
      ? call("multiply", units, number(DAY_SECONDS))
      : units;
    const isSet = call("notEquals", seconds, number(0));
    return call("if", where ? call("and", isSet, this.#analyze(where)) : isSet, seconds, number(Infinity));
  }

  /** A sum past the end of Date or DateTime would wrap around into the past, and expire at once. */
  #widened(expr: Expr): Expr {
    const type = withoutLowCardinality(expr.type);
    if (expr.kind === "call" && /^(plus|add[A-Z]\w+)$/.test(expr.name)) {
      return callExpr(
        expr.name,
        expr.args.map((arg) => this.#widened(arg)),
        this.#context,
      );
    }
    if (type.kind === "DateTime") return castExpr(expr, dateTime64(0, type.zone), this.#context);
    return type.kind === "Date" ? castExpr(expr, Date32, this.#context) : expr;
  }

  #analyze(node: Expression): Expr {
    return analyzeOver(node, this.#columns, this.#context);
  }
}
