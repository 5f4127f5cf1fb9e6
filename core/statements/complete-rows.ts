/** Turns the rows that an INSERT was given into whole rows of the table: converted, with defaults, and checked. */

import { checkStates } from "../builtins/aggregate/state-columns.ts";
import { ColumnFiller, type Columns } from "../builtins/column-filler.ts";
import { compileExprs } from "../builtins/evaluate.ts";
import { columnsUsed } from "../builtins/expr.ts";
import type { ColumnDefinition, ConstraintDefinition, TableDefinition } from "../catalog/definition.ts";
import type { Block } from "../columns/block.ts";
import { byteStringToText } from "../columns/bytes.ts";
import { ArrayColumn, type Column, plain } from "../columns/column.ts";
import { defaultColumn } from "../columns/convert.ts";
import { truthMask } from "../columns/truth.ts";
import { baseType, type Field } from "../columns/types.ts";
import { fail, withPlace } from "../errors.ts";
import type { InputBlock } from "../formats/format.ts";
import { printValue } from "../formats/text/print.ts";
import { analyzeOver } from "../plan/analyzer.ts";
import type { AnalysisContext } from "../plan/context.ts";
import { asColumns, defaultExpr, fieldOf, inDependencyOrder, isStored } from "../plan/table-schema.ts";
import { parseExpression } from "../sql/parse.ts";

/** The blocks that come out have the table's stored columns. */
export function rowCompleter(
  definition: TableDefinition,
  context: AnalysisContext,
): (block: InputBlock) => Block {
  const fields = definition.columns.map(fieldOf);
  const { constraints = [] } = definition;
  const mayUseAliases =
    constraints.length > 0 || definition.columns.some((each) => isStored(each) && each.default);
  const needed = definition.columns.filter((column) => column.default?.kind !== "ALIAS" || mayUseAliases);
  const checks = constraints
    .filter(({ kind }) => kind === "CHECK")
    .map((each) => compileCheck(each, fields, context));
  const fillers = inDependencyOrder(needed).map(
    (column) =>
      new ColumnFiller(fieldOf(column), defaultExpr(column, asColumns(fields), context), fields, context),
  );
  const stored = definition.columns.filter(isStored);
  let rowsBefore = 0;
  return (block) => {
    const columns = new Map<string, Column>();
    for (const filler of fillers) columns.set(filler.field.name, filler.fill(block, columns, rowsBefore));
    for (const { field } of fillers) {
      withPlace(
        () => `in column ${field.name}`,
        () => checkStates(field.type, columns.get(field.name) as Column, context),
      );
    }
    alignNested(stored, block, columns, rowsBefore);
    for (const check of checks) check(columns, block.rows, rowsBefore);
    rowsBefore += block.rows;
    return { rows: block.rows, columns: stored.map(({ name }) => columns.get(name) as Column) };
  };
}

function compileCheck(
  { name, expression }: ConstraintDefinition,
  fields: readonly Field[],
  context: AnalysisContext,
): (columns: Columns, rows: number, rowsBefore: number) => void {
  const condition = analyzeOver(parseExpression(expression), asColumns(fields), context);
  if (!["UInt8", "Bool", "Nothing"].includes(baseType(condition.type).name)) {
    fail("UNSUPPORTED_METHOD", `Constraint ${name} gives ${condition.type.name}, which is not a truth value`);
  }
  const used = columnsUsed([condition]);
  const inputs = fields.filter((field) => used.has(field.name));
  const evaluate = compileExprs([condition], inputs, context);
  return (all, rows, rowsBefore) => {
    const columns = inputs.map((field) => all.get(field.name) as Column);
    const row = truthMask(evaluate({ rows, columns })[0]).indexOf(0);
    if (row < 0) return;
    const values = inputs.map(
      (field, i) =>
        `${field.name} = ${byteStringToText(printValue(field.type, columns[i].get(row), "quoted"))}`,
    );
    fail(
      "VIOLATED_CONSTRAINT",
      `Row ${rowsBefore + row + 1} (${values.join(", ")}) violates constraint ${name}: ${expression}`,
    );
  };
}

/** The arrays of one Nested have equal lengths in each row. One that was left out takes its siblings'. */
function alignNested(
  stored: readonly ColumnDefinition[],
  block: InputBlock,
  columns: Map<string, Column>,
  rowsBefore: number,
): void {
  const members = stored.filter(({ name, type }) => name.includes(".") && type.startsWith("Array("));
  const isSupplied = (column: ColumnDefinition): boolean =>
    column.default !== undefined || block.fields.some(({ name }) => name === column.name);
  const offsetsOf = ({ name }: ColumnDefinition): Uint32Array =>
    (plain(columns.get(name) as Column) as ArrayColumn).offsets;
  for (const member of members) {
    const leader = members.find(
      (each) => each.name.split(".")[0] === member.name.split(".")[0] && isSupplied(each),
    );
    if (!leader || leader === member) continue;
    const offsets = offsetsOf(leader);
    const { type } = fieldOf(member);
    if (!isSupplied(member) && type.kind === "Array") {
      columns.set(
        member.name,
        new ArrayColumn(plain(defaultColumn(type.element, offsets[block.rows])), offsets),
      );
    }
    const row = offsetsOf(member).findIndex((offset, i) => offset !== offsets[i]);
    if (row < 0) continue;
    const message = `Arrays ${leader.name} and ${member.name} have different lengths (at row ${rowsBefore + row})`;
    fail("SIZES_OF_ARRAYS_DONT_MATCH", message);
  }
}
