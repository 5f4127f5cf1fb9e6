/** Makes a table's column from a block of input: converted, and with its default where a row has no value. */
import { type Block, takeRows } from "../columns/block.ts";
import { byteStringToText } from "../columns/bytes.ts";
import { type Column, type NullableColumn, plain } from "../columns/column.ts";
import { concatColumns } from "../columns/concat.ts";
import { defaultColumn } from "../columns/convert.ts";
import { isMixed } from "../columns/dynamic-types.ts";
import { type Field, isNullable } from "../columns/types.ts";
import { isBadInput, withPlace } from "../errors.ts";
import type { InputBlock } from "../formats/format.ts";
import { printValue } from "../formats/text/print.ts";
import { orMasks } from "../kernels/logic.ts";
import { rowsWhere, rowsWhereNot } from "../kernels/select.ts";
import { caster } from "./cast/cast.ts";
import type { CastOptions } from "./cast/conversion.ts";
import type { FunctionContext } from "./declaration.ts";
import { compileExprs } from "./evaluate.ts";
import { columnsUsed, type Expr } from "./expr.ts";

export type Columns = ReadonlyMap<string, Column>;

export class ColumnFiller {
  readonly field: Field;
  readonly #inputs: readonly Field[];
  readonly #computeDefault: (block: Block) => Column[];
  readonly #castOptions: CastOptions;
  readonly #nullIsDefault: boolean;

  /** `expr` is the column's default, over `fields`. */
  constructor(field: Field, expr: Expr, fields: readonly Field[], context: FunctionContext) {
    this.field = field;
    this.#castOptions = { settings: context.settings, memoryBytes: context.memoryBytes };
    const used = columnsUsed([expr]);
    this.#inputs = fields.filter(({ name }) => used.has(name));
    this.#computeDefault = compileExprs([expr], this.#inputs, context);
    const { insert_null_as_default, input_format_null_as_default } = context.settings;
    this.#nullIsDefault =
      !isNullable(field.type) &&
      !isMixed(field.type) &&
      insert_null_as_default &&
      input_format_null_as_default;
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
        this.#castOptions,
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
  options: CastOptions,
  rowInInput: (row: number) => number,
): Column {
  if (column.length === 0) return defaultColumn(to.type, 0);
  const convert = withPlace(
    () => `in column ${to.name}`,
    () => caster(from.type, to.type, options),
  );
  try {
    return convert(column);
  } catch (thrown) {
    if (!isBadInput(thrown)) throw thrown;
    const row = firstFailingRow(column, convert);
    const value = byteStringToText(printValue(from.type, column.get(row), "quoted")).slice(0, 100);
    throw thrown.at(`value ${value}`).at(`at row ${rowInInput(row) + 1}, column ${to.name}`);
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
