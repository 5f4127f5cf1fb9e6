/** Takes parts from one table to another: by reference where that is safe, and otherwise by writing them again. */
import { exprKey } from "../../builtins/expr.ts";
import type { TableDefinition } from "../../catalog/definition.ts";
import { isMergeTree } from "../../catalog/engines.ts";
import type { NewPart, Part } from "../../catalog/part.ts";
import type { Table } from "../../catalog/snapshot.ts";
import type { Blocks } from "../../columns/block.ts";
import { fail } from "../../errors.ts";
import { checkLimits } from "../../exec/context.ts";
import { writePart } from "../../mergetree/part-writer.ts";
import { readWhole } from "../../mergetree/read-whole.ts";
import type { TableLayout } from "../../mergetree/table.ts";
import { isStored, layoutOfTable } from "../../plan/table-schema.ts";
import type { StorageClass } from "../../store/object-store.ts";
import type { QueryContext } from "../context.ts";
import { rewriteEach } from "../rewrite-parts.ts";

export interface Place {
  readonly database: string;
  readonly table: Table;
}

/** Remembers what it has written, for a commit that is tried again. Clean-up removes what ends up unused. */
export class Transfer {
  readonly #context: QueryContext;
  readonly #written = new Map<string, NewPart>();

  constructor(context: QueryContext) {
    this.#context = context;
  }

  /** The parts as the destination can hold them, under their old names, and the destination ready for them. */
  async take(parts: readonly Part[], from: Place, to: Place): Promise<{ table: Table; parts: Part[] }> {
    const [source, target] = [from, to].map((place) => this.#layoutOf(place));
    checkSameStructure(source, target);
    const { definition } = to.table;
    if (from.database !== to.database || idsOf(from.table.definition) !== idsOf(definition)) {
      return { table: to.table, parts: await this.rewrite(parts, from, to) };
    }
    // The parts may hold columns that the source has dropped, whose ids the destination must never give out.
    const nextColumnId = Math.max(definition.nextColumnId, from.table.definition.nextColumnId);
    return { table: { ...to.table, definition: { ...definition, nextColumnId } }, parts: [...parts] };
  }

  async rewrite(
    parts: readonly Part[],
    from: Place,
    to: Place,
    storageClass?: StorageClass,
  ): Promise<Part[]> {
    const source = this.#layoutOf(from);
    const target = { ...this.#layoutOf(to), storageClass };
    const purpose = JSON.stringify([from.table.definition, to.table.id, to.table.definition, storageClass]);
    const keyOf = ({ id }: Part): string => `${id} ${purpose}`;
    const write = (part: Part) =>
      writePart(target, part.partition, this.#rowsOf(part, source, target), this.#context);
    const fresh = parts.filter((part) => !this.#written.has(keyOf(part)));
    for (const [part, written] of await rewriteEach(to.database, fresh, write, this.#context)) {
      this.#written.set(keyOf(part), written);
    }
    return parts.map((part) => {
      const { minBlock, maxBlock, level, dataVersion } = part;
      return { ...(this.#written.get(keyOf(part)) as NewPart), minBlock, maxBlock, level, dataVersion };
    });
  }

  async *#rowsOf(part: Part, source: TableLayout, target: TableLayout): Blocks {
    const positions = target.columns.map(({ name }) =>
      source.columns.findIndex((column) => column.name === name),
    );
    for await (const { rows, columns } of readWhole(source, [part], this.#context)) {
      checkLimits(this.#context);
      yield { rows, columns: positions.map((position) => columns[position]) };
    }
  }

  #layoutOf({ database, table }: Place): TableLayout {
    if (!isMergeTree(table.definition))
      fail("NOT_IMPLEMENTED", `Table ${table.name} is not of the MergeTree family`);
    return layoutOfTable(database, table.definition, this.#context);
  }
}

function checkSameStructure(a: TableLayout, b: TableLayout): void {
  const columnsOf = ({ columns }: TableLayout): string =>
    JSON.stringify(columns.map(({ name, type }) => [name, type.name]).sort());
  const keysOf = ({ partitionKey, sortingKey, primaryKeyLength }: TableLayout): string =>
    JSON.stringify([partitionKey.map(exprKey), sortingKey.map(exprKey), primaryKeyLength]);
  if (columnsOf(a) !== columnsOf(b)) fail("INCOMPATIBLE_COLUMNS", "The two tables have different columns");
  if (keysOf(a) !== keysOf(b))
    fail("BAD_ARGUMENTS", "The two tables have different partition, sorting or primary keys");
}

/** All that decides what a part's columns and indexes mean, and what it gives for a column that it lacks. */
function idsOf({ columns, indexes = [] }: TableDefinition): string {
  const described = columns.map((column) => [
    isStored(column) && column.id,
    column.name,
    column.type,
    column.default,
    column.earlier,
  ]);
  return JSON.stringify([described, indexes]);
}
