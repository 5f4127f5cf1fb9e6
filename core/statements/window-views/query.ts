/**
 * A window view's query, cut in two at its aggregation. Inserts run the lower half, with the row's time in the place
 * of its window, and store the states. Firing merges those and runs the upper half.
 */

import { decodeStates, encodeStates } from "../../builtins/aggregate/state-columns.ts";
import { type CallExpr, type Expr, exprKey, someExpr } from "../../builtins/expr.ts";
import type { TableDefinition } from "../../catalog/definition.ts";
import type { Table } from "../../catalog/snapshot.ts";
import type { Blocks } from "../../columns/block.ts";
import { constantColumn } from "../../columns/convert.ts";
import { type Field, UInt8, withoutAnyLowCardinality } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { InputBlock } from "../../formats/format.ts";
import { bindCall, givingStates, withInputs } from "../../plan/build.ts";
import { withSettings } from "../../plan/context.ts";
import { queryOfView } from "../../plan/engines/view.ts";
import type { AggregatePlan, Plan } from "../../plan/plan.ts";
import { fieldOf } from "../../plan/table-schema.ts";
import type { Expression } from "../../sql/ast/expression.ts";
import type { Select } from "../../sql/ast/query.ts";
import { call, identifier } from "../../sql/build.ts";
import { rewriteSyntax } from "../../sql/rewrite.ts";
import { type QueryContext, withServerSettings } from "../context.ts";
import { columnsOfFields, type NewColumn } from "../define-table.ts";
import { planOutput, run } from "../select.ts";
import { Grid } from "./grid.ts";

/** The first two columns of the state table. The other keys and the states follow. */
export const TIME = "time";
export const IS_NEW = "is_new";

const CLOCK = "__clock";

const isWindowCall = (node: Expr | Expression): boolean =>
  node.kind === "call" && ["tumble", "hop"].includes(node.name);

export function refuseQuery(reason: string): never {
  fail("QUERY_IS_NOT_SUPPORTED_IN_WINDOW_VIEW", `The query of a window view ${reason}`);
}

/** The states must mean the same whoever inserts, so only the query's own SETTINGS count. */
export async function planWindowQuery(view: TableDefinition, given: QueryContext): Promise<WindowQuery> {
  const query = queryOfView(view);
  if (query.kind !== "select") refuseQuery("is a single SELECT");
  const context = withSettings({ ...withServerSettings(given), parameters: undefined }, query.settings);
  const timed = withClockColumn(query);
  const plan = await planOutput({ ...(timed ?? query), settings: [] }, context);
  return new WindowQuery(plan, timed !== undefined, context);
}

/** Makes a column of a window's `now()`, which would be folded, and the window with it. Undefined if it has none. */
function withClockColumn(query: Select): Select | undefined {
  const { at, from } = query;
  let clock: Expression | undefined;
  const timed = rewriteSyntax({ ...query, from: undefined }, (node) => {
    if (node.kind === "subquery") return node;
    if (node.kind !== "call" || !isWindowCall(node)) return undefined;
    const [time, ...rest] = node.args;
    if (time?.kind !== "call" || time.name.toLowerCase() !== "now") return undefined;
    clock = { ...call(at, "array", [{ ...time, alias: undefined }]), alias: CLOCK };
    return { ...node, args: [{ ...identifier(at, CLOCK), alias: time.alias }, ...rest] };
  });
  return (
    clock &&
    from && { ...timed, from: { kind: "arrayJoin", at, left: from, keepsEmpty: false, arrays: [clock] } }
  );
}

/** What an insert adds to a view's state table. */
export async function* newStates(
  view: Table,
  state: Table,
  context: QueryContext,
): AsyncIterable<InputBlock> {
  const query = await planWindowQuery(view.definition, context);
  query.checkFits(state);
  yield* query.newStates();
}

export class WindowQuery {
  /** A row's time is that of its insert. */
  readonly isByClock: boolean;
  /** Its upper half compares rows, as LIMIT does, so it must be given one window at a time. */
  readonly isPerWindow: boolean;
  readonly grid: Grid;
  readonly window: CallExpr;
  readonly context: QueryContext;
  readonly #plan: Plan;
  readonly #aggregate: AggregatePlan;
  /** Of the window among the keys. */
  readonly #position: number;

  constructor(plan: Plan, isByClock: boolean, context: QueryContext) {
    const above = [plan];
    for (let node = plan; node.kind !== "aggregate" && "input" in node; node = node.input)
      above.push(node.input);
    const aggregate = above.pop() as Plan;
    if (aggregate.kind !== "aggregate" || aggregate.keys.filter(isWindowCall).length !== 1)
      fail(
        "INCORRECT_QUERY",
        "The query of a window view groups by one tumble or hop of a column or of now(), without subtotals",
      );
    if (aggregate.gives !== "results") refuseQuery("cannot have WITH TOTALS");
    this.#plan = plan;
    this.#aggregate = aggregate;
    this.#position = aggregate.keys.findIndex(isWindowCall);
    this.window = aggregate.keys[this.#position] as CallExpr;
    this.isByClock = isByClock;
    this.isPerWindow = above.some(({ kind }) => !["project", "filter", "sort", "unnest"].includes(kind));
    this.context = context;
    this.#checkWindow();
    this.grid = new Grid(this.window, context);
  }

  /** Those of the state table. A state's comment says whose it is. */
  get stateColumns(): NewColumn[] {
    const { keys, calls } = this.#aggregate;
    const others = this.#withoutWindow(keys).map(({ type }, i) => ({
      name: `key${i + 1}`,
      type: withoutAnyLowCardinality(type),
    }));
    const states = calls.map(({ name, args }, i) => ({
      name: `state${i + 1}`,
      type: "String",
      comment: `${name}(${args.map(({ type }) => withoutAnyLowCardinality(type).name).join(", ")})`,
    }));
    return [
      ...columnsOfFields([
        { name: TIME, type: this.grid.timeType },
        { name: IS_NEW, type: UInt8 },
        ...others,
      ]),
      ...states,
    ];
  }

  checkFits({ definition }: Table): void {
    const spell = (columns: readonly NewColumn[]): string =>
      String(columns.map(({ type, comment }) => [type, comment]));
    if (spell(definition.columns) !== spell(this.stateColumns))
      fail(
        "INCOMPATIBLE_COLUMNS",
        "The types that the view reads have changed since it was created. Create it again",
      );
  }

  newStates(): AsyncIterable<InputBlock> {
    return this.#stored(this.#byTime(this.window.args[0]), 1);
  }

  /** `rows` has a time, the other keys and stored states. Gives the state table's rows, one for each time and key. */
  merged(rows: Plan): AsyncIterable<InputBlock> {
    const aggregate = this.#byTime({ kind: "column", ...rows.fields[0] });
    return this.#stored(
      this.#taking(aggregate, rows, (columns) => columns),
      0,
    );
  }

  /** `rows` has a window, the other keys and stored states. Gives the query's result. */
  async *results(rows: Plan): AsyncIterable<InputBlock> {
    const inKeyOrder = <T>([window, ...others]: readonly T[]): T[] =>
      others.toSpliced(this.#position, 0, window);
    const merging = this.#taking(this.#aggregate, rows, inKeyOrder);
    const over = (plan: Plan): Plan =>
      plan === this.#aggregate ? merging : withInputs(plan, [over((plan as AggregatePlan).input)]);
    for await (const block of run(over(this.#plan), this.context))
      yield { ...block, fields: this.#plan.fields };
  }

  #checkWindow(): void {
    const { keys, calls } = this.#aggregate;
    const [time] = this.window.args;
    if (time.type.kind !== "DateTime") refuseQuery(`needs a DateTime for its time, not ${time.type.name}`);
    const usesWindow = (expr: Expr): boolean =>
      someExpr(expr, (each) => exprKey(each) === exprKey(this.window));
    // Before grouping, hop gives only the first of a row's windows.
    if (
      this.window.name === "hop" &&
      [...this.#withoutWindow(keys), ...calls.flatMap(({ args }) => args)].some(usesWindow)
    )
      refuseQuery("cannot use its hop in another key or inside an aggregate");
  }

  #withoutWindow<T>(items: readonly T[]): T[] {
    return items.toSpliced(this.#position, 1);
  }

  /** The aggregation with a time as its first key, and without the window. */
  #byTime(time: Expr): AggregatePlan {
    const { keys, fields } = this.#aggregate;
    const first: Field = { name: this.context.uniqueName(TIME), type: time.type };
    return {
      ...this.#aggregate,
      keys: [time, ...this.#withoutWindow(keys)],
      fields: [first, ...this.#withoutWindow(fields)],
    };
  }

  /** The aggregation over the stored states in `rows`, whose columns `arrange` puts in its order. */
  #taking(
    aggregate: AggregatePlan,
    rows: Plan,
    arrange: <T>(columns: readonly T[]) => readonly T[],
  ): AggregatePlan {
    const { context } = this;
    const bound = aggregate.calls.map((each) => bindCall(each, context));
    const keyCount = aggregate.keys.length;
    async function* decoded(): Blocks {
      for await (const block of run(rows, context)) {
        const columns = block.columns.map((column, i) =>
          i < keyCount ? column : decodeStates(bound[i - keyCount], column),
        );
        yield { rows: block.rows, columns: arrange(columns) };
      }
    }
    const { fields } = givingStates(aggregate, "states", context);
    return { ...aggregate, takes: "states", input: { kind: "stream", fields, blocks: decoded() } };
  }

  async *#stored(aggregate: AggregatePlan, isNew: 0 | 1): AsyncIterable<InputBlock> {
    const bound = aggregate.calls.map((each) => bindCall(each, this.context));
    const fields = this.stateColumns.map(fieldOf);
    const keyCount = aggregate.keys.length;
    for await (const { rows, columns } of run(
      givingStates(aggregate, "states", this.context),
      this.context,
    )) {
      const [time, ...rest] = columns.map((column, i) =>
        i < keyCount ? column : encodeStates(bound[i - keyCount], column),
      );
      yield { rows, fields, columns: [time, constantColumn(UInt8, isNew, rows), ...rest] };
    }
  }
}
