import type { ColumnDefinition, TableDefinition } from "../../catalog/definition.ts";
import { holdsColumn, type Part } from "../../catalog/part.ts";
import type { Table } from "../../catalog/snapshot.ts";
import { partsOf, withOnlyParts } from "../../catalog/table-parts.ts";
import { fail, QueryError } from "../../errors.ts";
import { project } from "../../plan/build.ts";
import { keyColumnsOf } from "../../plan/column-roles.ts";
import { planPlainly } from "../../plan/engines/given-rows.ts";
import { type QueryContext, withServerSettings } from "../context.ts";
import { isPassingFailure } from "../mutations/advance.ts";
import { run } from "../select.ts";

/** Checks that the rows in a table's parts can be read under its new definition. */
export class StoredRows {
  readonly #context: QueryContext;
  readonly #checked = new Set<string>();

  constructor(context: QueryContext) {
    this.#context = withServerSettings(context);
  }

  /** Reads the columns wherever they are stored under an earlier type. No part is read twice. */
  async checkConversions(
    database: string,
    table: Table,
    columns: readonly ColumnDefinition[],
  ): Promise<void> {
    const context = this.#context;
    for (const column of columns) {
      const keyOf = ({ id }: Part): string => JSON.stringify([id, column]);
      const all = await partsOf(database, table, context);
      const parts = all.filter((part) => !holdsColumn(part, column.id) && !this.#checked.has(keyOf(part)));
      const { plan, columns: named } = planPlainly(database, withOnlyParts(table, parts), context);
      try {
        for await (const _ of run(
          project(
            plan,
            named.filter(({ name }) => name === column.name),
          ),
          context,
        ));
      } catch (thrown) {
        if (!(thrown instanceof QueryError) || isPassingFailure(thrown)) throw thrown;
        fail(
          "UNFINISHED",
          `Column ${column.name} does not convert to ${column.type}, so nothing was changed: ${thrown}`,
        );
      }
      for (const part of parts) this.#checked.add(keyOf(part));
    }
  }

  /** A part that lacks a column of the key reads its default, and is sorted only as long as that stays. */
  async checkKeysStay(database: string, table: Table, before: TableDefinition): Promise<void> {
    const keys = keyColumnsOf(before, this.#context);
    for (const column of table.definition.columns.filter(({ name }) => keys.has(name))) {
      const old = before.columns.find(({ id }) => id === column.id);
      if (old?.default?.expression === column.default?.expression) continue;
      const parts = [...(await partsOf(database, table, this.#context)), ...(table.detachedParts ?? [])];
      if (parts.every((part) => holdsColumn(part, column.id))) continue;
      fail(
        "ALTER_OF_COLUMN_IS_FORBIDDEN",
        `Older parts take key column ${column.name} from its default. Run ALTER TABLE ... REWRITE PARTS first`,
      );
    }
  }
}
