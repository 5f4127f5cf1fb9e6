/** Queries over some parts of a window view's state table. */
import { callExpr, castExpr } from "../../builtins/call.ts";
import { type ColumnExpr, columnExpr, constantExpr, type Expr } from "../../builtins/expr.ts";
import type { Part } from "../../catalog/part.ts";
import type { Table } from "../../catalog/snapshot.ts";
import { withOnlyParts } from "../../catalog/table-parts.ts";
import { columnOf, valuesOf } from "../../columns/convert.ts";
import type { Value } from "../../columns/value.ts";
import { filter, keepFields, limit, project } from "../../plan/build.ts";
import { joinOf } from "../../plan/join/join.ts";
import type { NamedExpr, Plan } from "../../plan/plan.ts";
import { planStoredTable } from "../../plan/stored-table.ts";
import { run } from "../select.ts";
import { IS_NEW, TIME, type WindowQuery } from "./query.ts";
import type { DueWindow, Slices } from "./rules.ts";

const SLICE = "slice";

export class StateRows {
  readonly #query: WindowQuery;
  /** Has the time, the slice, whether the row is new, and then the rest. */
  readonly #plan: Plan;
  readonly #rest: readonly NamedExpr[];

  /** New rows from before `acceptedFrom` are left out. If they were timed by the clock, they move up to it instead. */
  constructor(
    database: string,
    state: Table,
    parts: readonly Part[],
    acceptedFrom: number,
    query: WindowQuery,
  ) {
    this.#query = query;
    const { context, grid, isByClock } = query;
    const { plan, columns } = planStoredTable(database, withOnlyParts(state, parts), context);
    const [{ expr: given }, { expr: isNew }, ...rest] = columns.filter(({ hidden }) => !hidden);
    const isLate = this.#call("and", isNew, this.#call("less", given, this.#time(acceptedFrom)));
    const time = isByClock ? this.#call("if", isLate, this.#time(acceptedFrom), given) : given;
    this.#plan = project(isByClock ? plan : filter(plan, this.#call("not", isLate)), [
      { name: TIME, expr: time },
      { name: SLICE, expr: castExpr(grid.sliceAt(time), grid.timeType, context) },
      { name: IS_NEW, expr: isNew },
      ...rest,
    ]);
    this.#rest = this.#plan.fields.slice(3).map((field) => ({ name: field.name, expr: columnExpr(field) }));
  }

  /** 0 if there are no rows. */
  async latest(): Promise<number> {
    const [[time = 0]] = await this.#columnsOf(this.#greatest(this.#plan, TIME, []));
    return time as number;
  }

  /** The first `most` of those that start before `until`. */
  async slices(until: number, most: number): Promise<Slices> {
    const slice = this.#column(SLICE);
    const input = this.#greatest(filter(this.#plan, this.#call("less", slice, this.#time(until))), IS_NEW, [
      SLICE,
    ]);
    const keys = [{ expr: slice, descending: false, nullsFirst: false }];
    const [starts, areNew] = await this.#columnsOf(
      limit({ kind: "sort", input, fields: input.fields, keys }, 0, most),
    );
    return { starts: starts as number[], areNew: areNew.map(Boolean) };
  }

  /** The slice and the rest of each row from that time on. */
  from(time: number): Plan {
    const slice = this.#column(SLICE);
    const kept = filter(this.#plan, this.#call("greaterOrEquals", slice, this.#time(time)));
    return project(kept, [{ name: SLICE, expr: slice }, ...this.#rest]);
  }

  /** The window and the rest of a row, once for each of the windows that holds it. */
  inWindows(windows: readonly DueWindow[], { starts }: Slices): Plan {
    const fields = [
      { name: "window", type: this.#query.window.type },
      { name: "member", type: this.#query.grid.timeType },
    ];
    const blocks = windows.map(({ value, first, end }) => ({
      rows: end - first,
      columns: [
        columnOf(fields[0].type, [value]).take(new Uint32Array(end - first)),
        columnOf(fields[1].type, starts.slice(first, end)),
      ],
    }));
    const rows = filter(
      this.#plan,
      this.#call("greaterOrEquals", this.#column(TIME), this.#time(starts[windows[0].first])),
    );
    const keys = [{ left: this.#column(SLICE), right: columnExpr(fields[1]) }];
    const joined = { ...joinOf(rows, { kind: "blocks", fields, blocks }, "INNER", "ALL"), keys };
    return keepFields(joined, [fields[0], ...this.#plan.fields.slice(3)]);
  }

  #greatest(input: Plan, name: string, by: readonly string[]): Plan {
    const [keys, measure] = [by.map((key) => this.#column(key)), this.#column(name)];
    const calls = [{ name: "max", parameters: [], args: [measure] }];
    const fields = [...keys, measure].map((column) => ({ name: column.name, type: column.type }));
    return { kind: "aggregate", takes: "rows", gives: "results", input, keys, calls, fields };
  }

  async #columnsOf(plan: Plan): Promise<Value[][]> {
    const pieces: Value[][][] = plan.fields.map(() => []);
    for await (const { columns } of run(plan, this.#query.context))
      for (const [i, column] of columns.entries()) pieces[i].push(valuesOf(column));
    return pieces.map((lists) => lists.flat());
  }

  #column(name: string): ColumnExpr {
    return columnExpr(this.#plan.fields[[TIME, SLICE, IS_NEW].indexOf(name)]);
  }

  #time(seconds: number): Expr {
    return constantExpr(this.#query.grid.timeType, seconds);
  }

  #call(name: string, ...args: Expr[]): Expr {
    return callExpr(name, args, this.#query.context);
  }
}
