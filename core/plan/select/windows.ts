/** The calls with OVER in a SELECT. Those that order their rows alike share a sort. */
import { type Expr, exprKey } from "../../builtins/expr.ts";
import { bindWindowFunction } from "../../builtins/window/registry.ts";
import { stringifyData } from "../../columns/plain-data.ts";
import { baseType, isDate, isInteger, isNumber } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { FrameBound, Window } from "../../sql/ast/expression.ts";
import type { Select } from "../../sql/ast/query.ts";
import type { Analyzer } from "../analyzer.ts";
import type { NamingContext } from "../context.ts";
import type { AggregateExpr, Frame, Plan, SortExpr } from "../plan.ts";
import type { Lift } from "./aggregation.ts";
import { checkKey, orderKey } from "./mixed-keys.ts";
import { callKey, type Entry, SetAside } from "./set-aside.ts";

interface WindowCall extends AggregateExpr {
  readonly partitionBy: readonly Expr[];
  readonly orderBy: readonly SortExpr[];
  readonly frame: Frame;
}

const UP_TO_PEERS: Frame = { unit: "RANGE", start: -Infinity, end: 0 };

export class Windows {
  readonly #named: Select["windows"];
  readonly #calls: SetAside<WindowCall>;
  readonly #context: NamingContext;

  constructor(named: Select["windows"], context: NamingContext) {
    this.#named = named;
    this.#calls = new SetAside(context);
    this.#context = context;
  }

  /** Everything that the windows read. */
  get inputs(): Expr[] {
    return this.#calls.all.flatMap(({ item }) => inputsOf(item));
  }

  add(call: AggregateExpr, over: Window, name: string, analyzer: Analyzer): Expr {
    const window = this.#resolve(over, this.#named);
    const partitionBy = analyzer.analyzeList(window.partitionBy).map(({ expr }) => expr);
    for (const expr of partitionBy) checkKey(expr, "group", this.#context);
    const orderBy = window.orderBy.map(({ expression, descending, nullsFirst }) => ({
      expr: orderKey(analyzer.analyze(expression).expr, this.#context),
      descending,
      nullsFirst,
    }));
    const item = { ...call, partitionBy, orderBy, frame: frameOf(window, orderBy, analyzer) };
    for (const input of inputsOf(item)) this.forbidIn("another window function", input);
    const types = call.args.map(({ type }) => type);
    const key = stringifyData([callKey(call), sortKeyOf(item), item.frame]);
    return this.#calls.add(
      key,
      item,
      name,
      () => bindWindowFunction({ ...call, args: types, context: this.#context }).type,
    );
  }

  has(name: string): boolean {
    return this.#calls.all.some(({ field }) => field.name === name);
  }

  usedBy(expr: Expr): string | undefined {
    return this.#calls.usedBy(expr);
  }

  forbidIn(place: string, expr: Expr): void {
    const used = this.usedBy(expr);
    if (used) fail("ILLEGAL_AGGREGATION", `Window function ${used} is not allowed in ${place}`);
  }

  apply(input: Plan, lift: Lift): Plan {
    const bySort = new Map<string, Entry<WindowCall>[]>();
    for (const entry of this.#calls.all) {
      const key = sortKeyOf(entry.item);
      bySort.set(key, [...(bySort.get(key) ?? []), entry]);
    }
    return [...bySort.values()].reduce((plan, entries) => windowPlan(plan, entries, lift), input);
  }

  /** A named window may build only on those before it. */
  #resolve(window: Window, visible: Select["windows"]): Window {
    if (window.base === undefined) return window;
    const position = visible.findIndex(({ name }) => name === window.base);
    if (position < 0) fail("BAD_ARGUMENTS", `Window ${window.base} is not defined`);
    const base = this.#resolve(visible[position].window, visible.slice(0, position));
    if (window.partitionBy.length > 0 || (window.orderBy.length > 0 && base.orderBy.length > 0)) {
      fail(
        "BAD_ARGUMENTS",
        `A window that builds on ${window.base} cannot replace its PARTITION BY or ORDER BY`,
      );
    }
    return { ...base, orderBy: [...base.orderBy, ...window.orderBy], frame: window.frame ?? base.frame };
  }
}

function inputsOf({ args, partitionBy, orderBy }: WindowCall): Expr[] {
  return [...args, ...partitionBy, ...orderBy.map(({ expr }) => expr)];
}

function sortKeyOf({ partitionBy, orderBy }: WindowCall): string {
  return stringifyData([
    partitionBy.map(exprKey),
    orderBy.map((key) => ({ ...key, expr: exprKey(key.expr) })),
  ]);
}

function windowPlan(input: Plan, entries: readonly Entry<WindowCall>[], lift: Lift): Plan {
  const partitionBy = entries[0].item.partitionBy.map(lift);
  const orderBy = entries[0].item.orderBy.map((key) => ({ ...key, expr: lift(key.expr) }));
  const keys = [...partitionBy.map((expr) => ({ expr, descending: false, nullsFirst: false })), ...orderBy];
  const calls = entries.map(({ item: { name, parameters, args, frame } }) => ({
    name,
    parameters,
    frame,
    args: args.map(lift),
  }));
  if (
    calls.some(({ args }, i) => args.some(({ type }, j) => type.name !== entries[i].item.args[j].type.name))
  ) {
    fail("NOT_IMPLEMENTED", "A window function cannot take a key that group_by_use_nulls makes Nullable");
  }
  return {
    kind: "window",
    input: keys.length > 0 ? { kind: "sort", input, fields: input.fields, keys } : input,
    fields: [...input.fields, ...entries.map(({ field }) => field)],
    partitionBy,
    orderBy,
    calls,
  };
}

function frameOf({ frame }: Window, orderBy: readonly SortExpr[], analyzer: Analyzer): Frame {
  if (!frame) return UP_TO_PEERS;
  const { unit } = frame;
  if (unit === "GROUPS") fail("NOT_IMPLEMENTED", "GROUPS frames are not supported");
  const [start, end] = [offsetOf(frame.start, analyzer), offsetOf(frame.end, analyzer)];
  if (start > end || start === Infinity || end === -Infinity)
    fail("BAD_ARGUMENTS", "The frame starts after it ends");
  if (unit === "RANGE" && (frame.start.offset || frame.end.offset)) checkDistances(orderBy);
  return { unit, start, end };
}

function offsetOf({ side, offset }: FrameBound, analyzer: Analyzer): number {
  if (side === "CURRENT") return 0;
  const given = offset && analyzer.constant(offset, "The offset of a frame");
  const distance = given ? Number(given.value) : Infinity;
  if (
    given &&
    (!isNumber(given.type) ||
      given.type.kind === "Decimal" ||
      !(distance >= 0) ||
      !Number.isInteger(distance))
  ) {
    fail("BAD_ARGUMENTS", "The offset of a frame must be a whole number from 0 up");
  }
  return side === "PRECEDING" ? 0 - distance : distance;
}

function checkDistances(orderBy: readonly SortExpr[]): void {
  if (orderBy.length !== 1)
    fail("BAD_ARGUMENTS", "A RANGE frame with an offset needs exactly one ORDER BY key");
  const type = baseType(orderBy[0].expr.type);
  if (isInteger(type) || isDate(type) || type.kind === "Float" || type.kind === "DateTime") return;
  fail("NOT_IMPLEMENTED", `A RANGE frame with an offset is not supported over ${type.name}`);
}
