/** The engine Merge and the table function merge: every table of a database whose name matches a pattern. */
import { castExpr } from "../../builtins/call.ts";
import { commonType } from "../../builtins/cast/common-type.ts";
import { columnExpr, constantExpr } from "../../builtins/expr.ts";
import { regexMatcher } from "../../builtins/scalar/strings/regex.ts";
import { engineOf, isMergeTree } from "../../catalog/engines.ts";
import { attachedTables, existing } from "../../catalog/snapshot.ts";
import { byteStringToText, textToByteString } from "../../columns/bytes.ts";
import { defaultValue } from "../../columns/layout.ts";
import { type DataType, type Field, lowCardinality, Str } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { Expression } from "../../sql/ast/expression.ts";
import { parseExpression } from "../../sql/parse.ts";
import { analyzeOver } from "../analyzer.ts";
import { project } from "../build.ts";
import type { PlanContext } from "../context.ts";
import { snapshotToRead } from "../history.ts";
import type { Plan } from "../plan.ts";
import type { Relation } from "../relation.ts";
import type { Modifiers } from "../stored-table.ts";
import { fieldOf, isOrdinary } from "../table-schema.ts";
import { type FoundTable, planTable } from "./index.ts";

const LABELS: readonly Field[] = ["_database", "_table"].map((name) => ({ name, type: lowCardinality(Str) }));

export interface MergeSource {
  readonly database: string;
  readonly pattern: string;
}

/** An argument that names something, bare or as a constant string. `owner` is for the message. */
export function nameArgument(node: Expression, owner: string, context: PlanContext): string {
  if (node.kind === "identifier") return node.parts.join(".");
  const expr = analyzeOver(node, [], context);
  if (expr.kind === "constant" && typeof expr.value === "string") return byteStringToText(expr.value);
  return fail("BAD_ARGUMENTS", `The names given to ${owner} must be constant strings`);
}

export function mergeSourceOf(args: readonly Expression[], context: PlanContext): MergeSource {
  if (args.length < 1 || args.length > 2) {
    fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", "Merge takes a database, which may be left out, and a pattern");
  }
  const [pattern, database] = args.map((node) => nameArgument(node, "Merge", context)).reverse();
  return { database: database || context.database, pattern };
}

/** Every column that any of the tables has, in a type that holds them all. */
export async function mergedFields(source: MergeSource, context: PlanContext): Promise<Field[]> {
  const types = new Map<string, DataType>();
  for (const { table } of await tablesOf(source, context)) {
    context.access.demand("SHOW COLUMNS", source.database, table.name);
    for (const { name, type } of table.definition.columns.filter(isOrdinary).map(fieldOf)) {
      types.set(name, commonType([types.get(name) ?? type, type]));
    }
  }
  if (types.size === 0)
    fail("CANNOT_EXTRACT_TABLE_STRUCTURE", `No table matches the pattern '${source.pattern}'`);
  return Array.from(types, ([name, type]) => ({ name, type }));
}

export function planMergeTable(
  { table }: FoundTable,
  context: PlanContext,
  modifiers: Modifiers,
): Promise<Relation> {
  const source = mergeSourceOf(table.definition.engine.args.map(parseExpression), context);
  return planMerge(source, table.definition.columns.map(fieldOf), context, modifiers);
}

export async function planMerge(
  source: MergeSource,
  declared: readonly Field[],
  context: PlanContext,
  { final, sample }: Modifiers,
): Promise<Relation> {
  const all = [...declared, ...LABELS.filter((label) => !declared.some(({ name }) => name === label.name))];
  const fields = all.map(({ name, type }) => ({ name: context.uniqueName(name), type }));
  const planOne = async (found: FoundTable): Promise<Plan> => {
    const { definition } = found.table;
    const hasFinal = isMergeTree(definition) && engineOf(definition).family !== "MergeTree";
    const { plan, columns } = await planTable(found, context, { final: final && hasFinal, sample });
    const outputs = all.map(({ name, type }, i) => {
      const own = columns.find((column) => column.name === name)?.expr;
      return {
        name: fields[i].name,
        expr: castExpr(own ?? constantExpr(type, defaultValue(type)), type, context),
      };
    });
    return project(plan, outputs);
  };
  const inputs = await Promise.all((await tablesOf(source, context)).map(planOne));
  return {
    plan: inputs.length > 0 ? { kind: "union", fields, inputs } : { kind: "values", fields, rows: [] },
    columns: all.map(({ name }, i) => ({ name, expr: columnExpr(fields[i]), hidden: i >= declared.length })),
  };
}

/** By name, of those that the user may see. A Merge table whose own name matches leaves itself out. */
async function tablesOf({ database, pattern }: MergeSource, context: PlanContext): Promise<FoundTable[]> {
  const matches = regexMatcher(textToByteString(pattern));
  const { access } = context;
  access.demand("SHOW DATABASES", database);
  const snapshot = existing(await snapshotToRead(database, context));
  return attachedTables(snapshot)
    .filter(({ id, name }) => matches(textToByteString(name)) && id !== context.enclosingTables?.at(-1))
    .filter(({ name }) => access.has("SHOW TABLES", database, name))
    .map((table) => ({ snapshot, table }));
}
