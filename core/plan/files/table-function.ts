/** Plans `s3()`, `url()` and `file()`. */
import { allOf } from "../../builtins/call.ts";
import type { Expr } from "../../builtins/expr.ts";
import type { Field } from "../../columns/types.ts";
import { type FileArguments, shownLocation } from "../../files/arguments.ts";
import { inferFields } from "../../files/infer.ts";
import { checkMayBeEmpty, listFiles } from "../../files/list.ts";
import { filesMatching, pathColumns } from "../../files/path-columns.ts";
import type { FileSource } from "../../files/source.ts";
import { demandSource, openVolume } from "../../files/volume.ts";
import { orNothing } from "../../mergetree/pruning/condition.ts";
import type { Expression } from "../../sql/ast/expression.ts";
import { parseStructure } from "../../sql/data-type.ts";
import type { FileInfo } from "../../store/sources.ts";
import { analyzeOver } from "../analyzer.ts";
import type { PlanContext } from "../context.ts";
import { type Relation, relationOf } from "../relation.ts";
import { asColumns } from "../table-schema.ts";
import { encodingOf } from "./arguments.ts";

/** Files that `where` rules out by their paths are not opened to infer the columns. */
export async function planFileFunction(
  given: FileArguments,
  context: PlanContext,
  where?: Expression,
): Promise<Relation> {
  const { source, files, shown } = await describeFiles(given, context, where);
  const fields = source.columns.map(({ name, type }) => ({ name, type }));
  const title = shownLocation(given.address);
  const { plan, columns } = relationOf({ kind: "files", title, source, fields, files }, context);
  return { plan, columns: columns.map((column, i) => ({ ...column, hidden: i >= shown })) };
}

/** `*` stands for the first `shown` columns. */
export async function describeFiles(
  given: FileArguments,
  context: PlanContext,
  where?: Expression,
): Promise<{ source: FileSource; files: readonly FileInfo[]; shown: number }> {
  const { address, structure } = given;
  demandSource("READ", address, context.access);
  const volume = openVolume(address, context);
  const files = await listFiles(volume, context);
  if (files.length === 0) checkMayBeEmpty(volume);
  const encoding = encodingOf(given, [volume.pattern, ...files.map(({ path }) => path)]);
  const own = structure
    ? parseStructure(structure)
    : await inferFields(volume, likelyRead(files, where, context), encoding, context);
  const { partitions, virtual } = pathColumns(files, own, context);
  const source = {
    address,
    ...encoding,
    columns: [...own, ...partitions, ...virtual],
    isInferred: !structure,
  };
  return { source, files, shown: own.length + (structure ? 0 : partitions.length) };
}

/** Only a guess, made before names are resolved. Which rows the query gets does not depend on it. */
function likelyRead(
  files: readonly FileInfo[],
  where: Expression | undefined,
  context: PlanContext,
): readonly FileInfo[] {
  if (!where) return files;
  const { partitions, virtual } = pathColumns(files, [], context);
  const columns = [...partitions, ...virtual];
  const conditions = conditionsOver(where, columns, context);
  if (conditions.length === 0) return files;
  const filled = files.filter(({ size }) => size !== 0);
  const kept = orNothing(() => filesMatching(filled, allOf(conditions, context), columns, context)) ?? filled;
  return kept.length > 0 ? kept : filled.slice(0, 1);
}

function conditionsOver(node: Expression, fields: readonly Field[], context: PlanContext): Expr[] {
  if (node.kind === "call" && node.name === "and")
    return node.args.flatMap((arg) => conditionsOver(arg, fields, context));
  const condition = orNothing(() => analyzeOver(node, asColumns(fields), context));
  return condition ? [condition] : [];
}
