/** Finds the parts that a mutation changes, and writes their new forms. It commits nothing. */

import { callExpr, castExpr, isVolatile } from "../../builtins/call.ts";
import { type ColumnExpr, columnExpr, constantExpr, type Expr } from "../../builtins/expr.ts";
import { type NewPart, type Part, partName } from "../../catalog/part.ts";
import type { Mutation, Table } from "../../catalog/snapshot.ts";
import { byPartition, withOnlyParts } from "../../catalog/table-parts.ts";
import { withRightsOf } from "../../catalog/users.ts";
import type { Blocks } from "../../columns/block.ts";
import { valuesOf } from "../../columns/convert.ts";
import { UInt8 } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import { writePart } from "../../mergetree/part-writer.ts";
import { namesProjection } from "../../mergetree/projections/projection.ts";
import { expireRows } from "../../mergetree/ttl/expire.ts";
import { distinct, extend, filter, keepFields, project } from "../../plan/build.ts";
import { planPlainly, replaceTables } from "../../plan/engines/given-rows.ts";
import type { Plan } from "../../plan/plan.ts";
import type { Relation } from "../../plan/relation.ts";
import { layoutOfTable } from "../../plan/table-schema.ts";
import { BOUNDS } from "../../settings/profile.ts";
import { parseMutations } from "../../sql/clauses.ts";
import { type QueryContext, withServerSettings } from "../context.ts";
import { run } from "../select.ts";
import { type Assignments, type Step, stepOf } from "./steps.ts";

const ZERO = constantExpr(UInt8, 0);

/** Fails if the mutation does not fit the table. Whoever runs it, and whenever, it means the same. */
export async function mutatorOf(
  database: string,
  table: Table,
  { command, createdAt, snapshot, parameters, user, dropsProjections }: Omit<Mutation, "block">,
  caller: QueryContext,
): Promise<Mutator> {
  const server = withServerSettings(await withRightsOf(user, caller));
  // Before it is recorded, its subqueries are held to the caller's ceiling.
  const { max_bytes_to_read, [BOUNDS]: bounds } = snapshot === undefined ? caller.settings : server.settings;
  const context = {
    ...server,
    settings: { ...server.settings, max_bytes_to_read, [BOUNDS]: bounds },
    database,
    startedAt: createdAt,
    parameters: new Map(parameters),
    pinned: snapshot === undefined ? undefined : { database, number: snapshot },
  };
  const { definition } = table;
  const relation = planPlainly(database, table, context);
  const subject = {
    name: table.name,
    definition,
    layout: layoutOfTable(database, definition, context),
    columns: relation.columns,
    context,
  };
  const steps: Step[] = [];
  for (const each of parseMutations(command)) {
    const step = await stepOf(each, subject);
    steps.push(dropsProjections ? { ...step, hasProjection: () => false } : step);
  }
  return new Mutator(database, table, relation, steps, context);
}

export class Mutator {
  readonly #database: string;
  readonly #table: Table;
  readonly #relation: Relation;
  readonly #steps: readonly Step[];
  readonly #context: QueryContext;

  constructor(
    database: string,
    table: Table,
    relation: Relation,
    steps: readonly Step[],
    context: QueryContext,
  ) {
    this.#database = database;
    this.#table = table;
    this.#relation = relation;
    this.#steps = steps;
    this.#context = context;
  }

  /** Reads only the columns of the conditions, and only the granules that the indexes cannot rule out. */
  async affected(parts: readonly Part[]): Promise<Part[]> {
    const found = new Set<Part>();
    for (const { concerns, where } of this.#steps) {
      const candidates = parts.filter((part) => !found.has(part) && concerns(part));
      for (const part of await this.#matching(candidates, where)) found.add(part);
    }
    return parts.filter((part) => found.has(part));
  }

  /** Computes every new value and keeps none, to learn whether any row makes the mutation fail. */
  async rehearse(parts: readonly Part[]): Promise<void> {
    for (const partition of byPartition(parts)) {
      const steps = this.#stepsFor(partition);
      const names = new Set(steps.flatMap(({ rounds = [] }) => rounds.flatMap((round) => [...round.keys()])));
      if (names.size === 0 && steps.length === 1) continue;
      for await (const _ of this.#mutated(partition, [...names], this.#context));
    }
  }

  /** Undefined if no row is left. */
  rewrite(part: Part): Promise<NewPart | undefined> {
    const steps = this.#stepsFor([part]);
    const { definition } = this.#table;
    const indexes = definition.indexes?.filter(
      ({ name }) => !steps.some((step) => step.clearedIndex === name),
    );
    const written = indexes?.length === definition.indexes?.length ? definition : { ...definition, indexes };
    const whole = layoutOfTable(this.#database, written, this.#context);
    const projections = whole.projections?.filter(({ name }) =>
      steps.reduce((has, step) => step.hasProjection?.(name) ?? has, namesProjection(part, name)),
    );
    const layout = { ...whole, projections, storageClass: part.storageClass };
    // Scan tasks would not keep the rows in order.
    const context = { ...this.#context, tasks: undefined };
    const rows = this.#mutated(
      [part],
      layout.columns.map(({ name }) => name),
      context,
    );
    if (!steps.some((step) => step.appliesTtl)) return writePart(layout, part.partition, rows, context);
    const now = context.startedAt / 1000;
    return writePart(layout, part.partition, expireRows(rows, layout, now, context), context, {
      now,
      rewrites: [],
    });
  }

  #stepsFor(parts: readonly Part[]): Step[] {
    return this.#steps.filter(({ concerns }) => parts.some(concerns));
  }

  async #matching(parts: readonly Part[], where: Expr | undefined): Promise<readonly Part[]> {
    const isHidden = this.#table.definition.columns.some(({ name }) => name === "_part");
    if (parts.length === 0 || !where || isVolatile(where) || isHidden) return parts;
    const plan = distinct(keepFields(filter(this.#scan(parts), where), [this.#field("_part")]));
    const names = new Set<Value>();
    for await (const { columns } of run(plan, this.#context))
      for (const name of valuesOf(columns[0])) names.add(name);
    return parts.filter((part) => names.has(partName(part)));
  }

  #mutated(parts: readonly Part[], names: readonly string[], context: QueryContext): Blocks {
    const plan = this.#stepsFor(parts).reduce((input, step) => this.#apply(input, step), this.#scan(parts));
    return run(
      keepFields(
        plan,
        names.map((name) => this.#field(name)),
      ),
      context,
    );
  }

  #apply(input: Plan, { where, deletes, rounds = [] }: Step): Plan {
    if (!where) return rounds.reduce((plan, round) => this.#assign(plan, round), input);
    const matches = this.#call("ifNull", this.#call("notEquals", where, ZERO), ZERO);
    if (deletes) return filter(input, this.#call("not", matches));
    // The condition is settled first, since the rounds may change what it reads.
    const flag = columnExpr({ name: this.#context.uniqueName("matches"), type: matches.type });
    const flagged = extend(input, [{ name: flag.name, expr: matches }]);
    return rounds.reduce<Plan>((plan, round) => this.#assign(plan, round, flag), flagged);
  }

  #assign(input: Plan, round: Assignments, flag?: Expr): Plan {
    const values = new Map(Array.from(round, ([name, value]) => [this.#field(name).name, value]));
    const outputs = input.fields.map((field) => {
      const [old, value] = [columnExpr(field), values.get(field.name)];
      const expr = value && flag ? this.#call("if", flag, value, old) : (value ?? old);
      return { name: field.name, expr: castExpr(expr, field.type, this.#context) };
    });
    return project(input, outputs);
  }

  #scan(parts: readonly Part[]): Plan {
    return replaceTables(this.#relation.plan, (plan) => ({
      ...plan,
      table: withOnlyParts(plan.table, parts),
    }));
  }

  #field(name: string): ColumnExpr {
    return this.#relation.columns.find((column) => column.name === name)?.expr as ColumnExpr;
  }

  #call(name: string, ...args: Expr[]): Expr {
    return callExpr(name, args, this.#context);
  }
}
