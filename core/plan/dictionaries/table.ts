/** Reads a dictionary as a table: by its name, through the engine Dictionary, or with `dictionary()`. */

import { loadedOf } from "../../builtins/dictionaries/opened.ts";
import { fieldsOfShape } from "../../builtins/dictionaries/shape.ts";
import type { TableDefinition } from "../../catalog/definition.ts";
import { splitBlock } from "../../columns/block.ts";
import type { Field } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { Call } from "../../sql/ast/expression.ts";
import type { PlanContext } from "../context.ts";
import type { FoundTable } from "../engines/index.ts";
import { type Relation, relationOf } from "../relation.ts";
import { fieldOf } from "../table-schema.ts";
import { type DictionaryName, namedByArguments, parseName } from "./names.ts";
import { getDictionary, openWithRows } from "./open.ts";
import { unquoted } from "./options.ts";

export function planDictionaryCall({ args }: Call, context: PlanContext): Promise<Relation> {
  const name = namedByArguments(args, context);
  context.access.demand("dictGet", name.database, name.name);
  return planDictionary(name, context);
}

async function planDictionary(name: DictionaryName, context: PlanContext): Promise<Relation> {
  const opened = await openWithRows(await getDictionary(name, context), context);
  const blocks = [...splitBlock(loadedOf(opened).rows)];
  return relationOf({ kind: "blocks", fields: fieldsOfShape(opened.shape), blocks }, context);
}

export async function planDictionaryTable(
  { snapshot, table }: FoundTable,
  context: PlanContext,
): Promise<Relation> {
  const { definition } = table;
  const name = dictionaryBehind(definition) ?? { database: snapshot.database, name: table.name };
  const { plan, columns } = await planDictionary(name, context);
  const fields = columns.map(({ name, expr }) => ({ name, type: expr.type }));
  return { plan, columns: positionsAmong(fields, definition).map((position) => columns[position]) };
}

/** Undefined unless it is a table that only shows a dictionary. */
export function dictionaryBehind({ engine }: TableDefinition): DictionaryName | undefined {
  const [name] = engine.name === "Dictionary" ? engine.args : [];
  return name === undefined ? undefined : parseName(unquoted(name), "");
}

/** Where each of a table's columns is among those of its dictionary. */
export function positionsAmong(fields: readonly Field[], { columns }: TableDefinition): number[] {
  return columns.map(fieldOf).map(({ name, type }) => {
    const position = fields.findIndex((field) => field.name === name && field.type.name === type.name);
    return position >= 0
      ? position
      : fail("THERE_IS_NO_COLUMN", `The dictionary has no column ${name} ${type.name}`);
  });
}
