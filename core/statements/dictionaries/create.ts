/** CREATE DICTIONARY, and tables of engine Dictionary. */
import { checkedType } from "../../builtins/aggregate/checked-type.ts";
import { fieldsOfShape } from "../../builtins/dictionaries/shape.ts";
import type { TableDefinition } from "../../catalog/definition.ts";
import type { DictionaryDefinition, OptionsDefinition } from "../../catalog/dictionaries.ts";
import { findTable, type Snapshot, withTable } from "../../catalog/snapshot.ts";
import { quoteString } from "../../columns/quote.ts";
import { fail } from "../../errors.ts";
import { analyzeOver } from "../../plan/analyzer.ts";
import { constantName } from "../../plan/column-name.ts";
import { fullName, namedByArguments } from "../../plan/dictionaries/names.ts";
import { getDictionary, shapeOfFound } from "../../plan/dictionaries/open.ts";
import { shapeOf } from "../../plan/dictionaries/shape.ts";
import { checkSource, sourceTable } from "../../plan/dictionaries/source.ts";
import { positionsAmong } from "../../plan/dictionaries/table.ts";
import { applySettings } from "../../settings/index.ts";
import type { CreateDictionary, NamedOptions } from "../../sql/ast/dictionary.ts";
import type { Call, Expression } from "../../sql/ast/expression.ts";
import { resolveType } from "../../sql/data-type.ts";
import { printExpression } from "../../sql/print.ts";
import { type QueryContext, writableDatabase } from "../context.ts";
import { newTable, withRoomFor } from "../create-table.ts";
import { bareDefinition } from "../create-view.ts";
import { columnsOfFields, defineExpression } from "../define-table.ts";

/** As in ClickHouse, the source is not read until the dictionary is used. */
export async function createDictionary(statement: CreateDictionary, context: QueryContext): Promise<void> {
  const { name } = statement.table;
  const database = writableDatabase(statement.table.database, context);
  const dictionary = defineDictionary(statement, context);
  const shape = shapeOf(fullName({ database, name }), dictionary, { ...context, parameters: undefined });
  const source = sourceTable(dictionary.source, database);
  if (source && fullName(source) === shape.name)
    fail("INFINITE_LOOP", "A dictionary cannot be its own source");
  const columns = columnsOfFields(fieldsOfShape(shape));
  const definition = { ...bareDefinition("Dictionary", columns), dictionary, comment: statement.comment };
  const table = newTable(name, definition, context);
  await context.catalog.commit(database, (snapshot) => {
    checkOldOne(statement, snapshot);
    const cleared = withRoomFor(statement, snapshot);
    return cleared ? withTable(cleared, table) : snapshot;
  });
}

function checkOldOne({ table: { name }, onConflict }: CreateDictionary, snapshot: Snapshot): void {
  const old = findTable(snapshot, name)?.definition;
  if (old?.dictionary && onConflict === "fail")
    fail("DICTIONARY_ALREADY_EXISTS", `Dictionary ${snapshot.database}.${name} already exists`);
  if (old && !old.dictionary && onConflict === "replace")
    fail("INCORRECT_QUERY", `Table ${name} is not a dictionary`);
}

function defineDictionary(statement: CreateDictionary, context: QueryContext): DictionaryDefinition {
  const lacks = (clause: string): never =>
    fail("INCORRECT_DICTIONARY_DEFINITION", `A dictionary needs ${clause}`);
  const { primaryKey = lacks("a PRIMARY KEY"), range, settings = [] } = statement;
  const layout = defineOptions(statement.layout ?? lacks("a LAYOUT"), context);
  const source = defineOptions(statement.source ?? lacks("a SOURCE"), context);
  checkSource(source);
  // The direct layouts have none, and are refused for what they are.
  const lifetime = statement.lifetime ?? (layout.name.endsWith("DIRECT") ? [0, 0] : lacks("a LIFETIME"));
  if (lifetime[0] > lifetime[1]) fail("BAD_ARGUMENTS", "The MIN of a LIFETIME cannot be above its MAX");
  applySettings(context.settings, settings);
  const attributes = statement.attributes.map(({ name, type, flags, ...given }) => ({
    ...{ name, type: checkedType(resolveType(type), context).name, flags },
    default: defineExpression(given.default),
    expression: defineExpression(given.expression),
  }));
  return { attributes, primaryKey, source, layout, lifetime, range, settings, definer: context.access.user };
}

/** A password would go unused, so it is not kept. */
function defineOptions({ name, options }: NamedOptions, context: QueryContext): OptionsDefinition {
  const textOf = (node: Expression): string => {
    if (node.kind === "identifier") return printExpression(node);
    const expr = analyzeOver(node, [], context);
    if (expr.kind !== "constant") fail("BAD_ARGUMENTS", `The options of ${name} must be constants`);
    return constantName(expr.type, expr.value);
  };
  return {
    name,
    options: options?.map(([option, node]) => [option, option === "PASSWORD" ? "'[HIDDEN]'" : textOf(node)]),
  };
}

/** Gives a table of engine Dictionary the full name of its dictionary, whose columns it must have. */
export async function withDictionaryEngine(
  definition: TableDefinition,
  engine: Call,
  context: QueryContext,
): Promise<TableDefinition> {
  const name = namedByArguments(engine.args, context);
  context.access.demand("dictGet", name.database, name.name);
  positionsAmong(fieldsOfShape(shapeOfFound(await getDictionary(name, context), context)), definition);
  return { ...definition, engine: { name: engine.name, args: [quoteString(fullName(name))] } };
}
