/** The engine Join. Its parts hold every row that was inserted, and ANY picks among them as they are read. */
import { columnExpr, constantExpr, type Expr } from "../../builtins/expr.ts";
import type { TableDefinition } from "../../catalog/definition.ts";
import { type Block, blockBytes, concatBlocks, takeRows } from "../../columns/block.ts";
import { byteStringToText } from "../../columns/bytes.ts";
import { plain, TupleColumn } from "../../columns/column.ts";
import { valuesOf } from "../../columns/convert.ts";
import { KeyTable } from "../../columns/key-table.ts";
import { array, type Field, tuple } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { flag } from "../../settings/setting.ts";
import type { Call } from "../../sql/ast/expression.ts";
import type { Join, TableName } from "../../sql/ast/query.ts";
import { parseExpression } from "../../sql/parse.ts";
import { analyzeOver } from "../analyzer.ts";
import { project } from "../build.ts";
import type { PlanContext } from "../context.ts";
import type { Relation } from "../relation.ts";
import { fieldOf, isStored } from "../table-schema.ts";
import { planGivenRows, planPlainly } from "./given-rows.ts";
import { type FoundTable, tableToRead } from "./index.ts";

const STRICTNESSES = ["ANY", "ALL", "SEMI", "ANTI"];
const SIDES = ["LEFT", "INNER", "RIGHT", "FULL"];

interface JoinEngine {
  readonly strictness: string;
  readonly side: string;
  readonly keys: readonly Field[];
  /** If not, there is one row for each key. */
  readonly showsAll: boolean;
  readonly takesLast: boolean;
}

/** Fails if the engine's arguments make no sense. */
export function joinEngineOf({ engine, columns, settings }: TableDefinition): JoinEngine {
  const [strictness, side, ...names] = engine.args
    .map(parseExpression)
    .map((node) =>
      node.kind === "identifier"
        ? node.parts.join(".")
        : fail("BAD_ARGUMENTS", "The arguments of engine Join must be names"),
    );
  if (!STRICTNESSES.includes(strictness.toUpperCase()) || !SIDES.includes(side.toUpperCase())) {
    fail(
      "BAD_ARGUMENTS",
      `Engine Join begins with one of ${STRICTNESSES.join(", ")} and one of ${SIDES.join(", ")}`,
    );
  }
  const keys = names.map((name) =>
    fieldOf(
      columns.find((column) => column.name === name && isStored(column)) ??
        fail("NO_SUCH_COLUMN_IN_TABLE", `The key ${name} of engine Join is not a column`),
    ),
  );
  const last = new Map(settings).get("join_any_take_last_row");
  const takesLast = flag(false).parse(last ?? "0", "join_any_take_last_row");
  const kind = { strictness: strictness.toUpperCase(), side: side.toUpperCase() };
  return { ...kind, keys, showsAll: kind.strictness === "ALL" || kind.side === "RIGHT", takesLast };
}

export async function planJoinTable(found: FoundTable, context: PlanContext): Promise<Relation> {
  const { snapshot, table } = found;
  if (joinEngineOf(table.definition).showsAll) return planPlainly(snapshot.database, table, context);
  const fields = table.definition.columns.filter(isStored).map(fieldOf);
  return planGivenRows(snapshot.database, table, await oneRowForEachKey(found, fields, context), context);
}

/** A Join table serves only the kind of join that it was declared for. */
export function checkJoinKind(join: Join, { definition }: FoundTable["table"], context: PlanContext): void {
  const { strictness, side } = joinEngineOf(definition);
  if (join.side === side && (join.strictness ?? context.settings.join_default_strictness) === strictness)
    return;
  fail("INCOMPATIBLE_TYPE_OF_JOIN", `The table on the right is declared for ${strictness} ${side} JOIN`);
}

/** Whether it is a call of joinGet that names a table. */
export function isJoinGet({ name, args }: Call): boolean {
  if ((name !== "joinGet" && name !== "joinGetOrNull") || args.length < 3) return false;
  return args[0].kind !== "call" || args[0].name !== "array";
}

/** What stands in for the table's name in a call of joinGet: its rows, as tuples of the keys and the value. */
export async function joinGetRows({ at, name, args }: Call, context: PlanContext): Promise<Expr> {
  const [path, column] = args.slice(0, 2).map((node) => {
    if (node.kind === "identifier") return node.parts.join(".");
    const expr = analyzeOver(node, [], context);
    if (expr.kind === "constant" && typeof expr.value === "string") return byteStringToText(expr.value);
    return fail("ILLEGAL_TYPE_OF_ARGUMENT", `Function ${name} begins with the names of a table and a column`);
  });
  const dot = path.indexOf(".");
  const tableName: TableName = {
    at,
    database: dot < 0 ? undefined : path.slice(0, dot),
    name: path.slice(dot + 1),
  };
  const found = await tableToRead(tableName, context);
  const { definition } = found.table;
  if (definition.engine.name !== "Join")
    fail("ILLEGAL_TYPE_OF_ARGUMENT", `Table ${path} does not have engine Join`);
  const { strictness, side, keys } = joinEngineOf(definition);
  if (strictness !== "ANY" || side !== "LEFT") {
    fail("INCOMPATIBLE_TYPE_OF_JOIN", `Function ${name} needs a table of engine Join(ANY, LEFT, ...)`);
  }
  const value =
    definition.columns.find((each) => each.name === column && isStored(each)) ??
    fail("NO_SUCH_COLUMN_IN_TABLE", `Table ${path} has no column ${column}`);
  const fields = [...keys, fieldOf(value)];
  const blocks = await oneRowForEachKey(found, fields, context);
  const rows = blocks.flatMap(({ columns, rows }) => valuesOf(new TupleColumn(columns.map(plain), rows)));
  return constantExpr(array(tuple(fields.map(({ type }) => type))), rows);
}

/** The fields include the keys. */
async function oneRowForEachKey(
  found: FoundTable,
  fields: readonly Field[],
  context: PlanContext,
): Promise<Block[]> {
  const { keys, takesLast } = joinEngineOf(found.table.definition);
  const blocks = await readInOrder(found, fields, context);
  if (blocks.length === 0) return [];
  const all = concatBlocks(blocks);
  const numbering = new KeyTable(keys.map(({ type }) => type));
  const ids = numbering.insert(
    keys.map((key) => all.columns[fields.findIndex(({ name }) => name === key.name)]),
  );
  const chosen = new Uint32Array(numbering.size);
  if (takesLast) for (let row = 0; row < ids.length; row++) chosen[ids[row]] = row;
  else for (let row = ids.length - 1; row >= 0; row--) chosen[ids[row]] = row;
  return [takeRows(all, chosen)];
}

async function readInOrder(
  { snapshot, table }: FoundTable,
  fields: readonly Field[],
  context: PlanContext,
): Promise<Block[]> {
  const { plan, columns } = planPlainly(snapshot.database, table, context);
  const outputs = fields.map((field) => ({
    name: context.uniqueName(field.name),
    expr: columns.find(({ name }) => name === field.name)?.expr ?? columnExpr(field),
  }));
  const blocks: Block[] = [];
  let bytes = 0;
  for await (const block of context.run(project(plan, outputs), { ...context.settings, max_threads: 1 })) {
    blocks.push(block);
    bytes += blockBytes(block);
    if (bytes > context.memoryBytes / 4)
      fail("MEMORY_LIMIT_EXCEEDED", `Join table ${table.name} does not fit in memory`);
  }
  return blocks;
}
