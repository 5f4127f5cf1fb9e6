/** Turns the rows that an INSERT was given into whole rows of the table: converted, with defaults, and checked. */

import { checkStates } from "../builtins/aggregate/state-columns.ts";
import { caster } from "../builtins/cast/cast.ts";
import { compileExprs } from "../builtins/evaluate.ts";
import { columnsUsed } from "../builtins/expr.ts";
import type { ColumnDefinition, ConstraintDefinition, TableDefinition } from "../catalog/definition.ts";
import { type Block, takeRows } from "../columns/block.ts";
import { byteStringToText } from "../columns/bytes.ts";
import { ArrayColumn, type Column, type NullableColumn, plain } from "../columns/column.ts";
import { concatColumns } from "../columns/concat.ts";
import { defaultColumn } from "../columns/convert.ts";
import { truthMask } from "../columns/truth.ts";
import { baseType, type Field, isNullable } from "../columns/types.ts";
import { fail, QueryError, withPlace } from "../errors.ts";
import type { InputBlock } from "../formats/format.ts";
import { printValue } from "../formats/text/print.ts";
import { orMasks, rowsWhere, rowsWhereNot } from "../kernels/select.ts";
import { analyzeOver } from "../plan/analyzer.ts";
import type { AnalysisContext } from "../plan/context.ts";
import { asColumns, defaultExpr, fieldOf, inDependencyOrder, isStored } from "../plan/table-schema.ts";
import { parseExpression } from "../sql/parse.ts";

type Columns = ReadonlyMap<string, Column>;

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
  const fillers = inDependencyOrder(needed).map((column) => new ColumnFiller(column, fields, context));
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

class ColumnFiller {
  readonly field: Field;
  readonly #inputs: readonly Field[];
  readonly #computeDefault: (block: Block) => Column[];
  readonly #nullIsDefault: boolean;

  constructor(column: ColumnDefinition, fields: readonly Field[], context: AnalysisContext) {
    this.field = fieldOf(column);
    const expr = defaultExpr(column, asColumns(fields), context);
    const used = columnsUsed([expr]);
    this.#inputs = fields.filter(({ name }) => used.has(name));
    this.#computeDefault = compileExprs([expr], this.#inputs, context);
    const { insert_null_as_default, input_format_null_as_default } = context.settings;
    this.#nullIsDefault =
      !isNullable(this.field.type) && insert_null_as_default && input_format_null_as_default;
  }

  fill(block: InputBlock, earlier: Columns, rowsBefore: number): Column {
    const inputs = { rows: block.rows, columns: this.#inputs.map(({ name }) => earlier.get(name) as Column) };
    const position = block.fields.findIndex(({ name }) => name === this.field.name);
    if (position < 0) return this.#computeDefault(inputs)[0];

    const convert = (column: Column, rows?: Uint32Array): Column =>
      convertOrExplain(
        column,
        block.fields[position],
        this.field,
        (row) => rowsBefore + (rows?.[row] ?? row),
      );
    const mask = this.#rowsWithoutValue(block, position);
    const missing = mask && rowsWhere(mask);
    if (!missing?.length) return convert(block.columns[position]);
    const present = rowsWhereNot(mask as Uint8Array);
    const [defaults] = this.#computeDefault(takeRows(inputs, missing));
    const given = convert(block.columns[position].take(present), present);
    return concatColumns([given, defaults]).take(interleaving(present, missing));
  }

  #rowsWithoutValue({ columns, fields, omitted }: InputBlock, position: number): Uint8Array | undefined {
    const mask = omitted?.[position];
    if (!this.#nullIsDefault || !isNullable(fields[position].type)) return mask;
    const { nulls } = plain(columns[position]) as NullableColumn;
    return mask ? orMasks(mask, nulls) : nulls;
  }
}

/** For each row, where it is in the first list followed by the second. */
function interleaving(first: Uint32Array, second: Uint32Array): Uint32Array {
  const positions = new Uint32Array(first.length + second.length);
  for (let i = 0; i < first.length; i++) positions[first[i]] = i;
  for (let i = 0; i < second.length; i++) positions[second[i]] = first.length + i;
  return positions;
}

function convertOrExplain(
  column: Column,
  from: Field,
  to: Field,
  rowInInput: (row: number) => number,
): Column {
  if (column.length === 0) return defaultColumn(to.type, 0);
  const convert = withPlace(
    () => `in column ${to.name}`,
    () => caster(from.type, to.type),
  );
  try {
    return convert(column);
  } catch (thrown) {
    if (!(thrown instanceof QueryError)) throw thrown;
    throw thrown.at(`at row ${rowInInput(firstFailingRow(column, convert)) + 1}, column ${to.name}`);
  }
}

/** Conversions work on whole columns, so the culprit is found by halving. */
function firstFailingRow(column: Column, convert: (column: Column) => Column): number {
  let [start, end] = [0, column.length];
  while (end - start > 1) {
    const middle = (start + end) >> 1;
    try {
      convert(column.slice(start, middle));
      start = middle;
    } catch {
      end = middle;
    }
  }
  return start;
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
