import type { Field } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { InputFormat, ReadOptions } from "../format.ts";
import { sampling } from "../infer/sample.ts";
import type { Batch, CellReader } from "../rows/batch.ts";
import { checkDeclaredType, declaredFields, nameFinder, repeatedField, unknownField } from "../rows/names.ts";
import type { Header } from "../rows/positional.ts";
import { type RowParser, readRows } from "../rows/read.ts";
import { builderFor } from "../text/builder.ts";
import { type Cursor, END } from "../text/cursor.ts";
import { excerpt } from "../text/failure.ts";
import type { Reader } from "../text/parse-quoted.ts";
import { valueReader } from "./value-input.ts";
import { readByte, readByteString, readVarint, refuseStates } from "./wire.ts";

const variant = (suffix: string, headerRows: number, hasDefaults = false): InputFormat => ({
  name: `RowBinary${suffix}`,
  read: (input, options) =>
    readRows(input, options, (batch) => rowParser(batch, options, headerRows, hasDefaults)),
  describe: headerRows === 2 ? sampling(surveyHeader) : undefined,
});

export const rowBinaryInputs: InputFormat[] = [
  variant("", 0),
  variant("WithNames", 1),
  variant("WithNamesAndTypes", 2),
  variant("WithDefaults", 0, true),
];

function readHeader(cursor: Cursor, hasTypes: boolean): Header {
  const count = readVarint(cursor);
  const readTexts = (): string[] => {
    const texts: string[] = [];
    while (texts.length < count) texts.push(readByteString(cursor));
    return texts;
  };
  return { names: readTexts(), types: hasTypes ? readTexts() : undefined };
}

function surveyHeader(cursor: Cursor): Field[] {
  const { names, types = [] } = readHeader(cursor, true);
  return declaredFields(names, types);
}

function rowParser(batch: Batch, options: ReadOptions, headerRows: number, hasDefaults: boolean): RowParser {
  refuseStates(batch.fields);
  const columnSteps = batch.builders.map((builder, column): Reader => {
    const read = valueReader(builder, options.memoryBytes);
    const readCell: CellReader = (cursor) => {
      if (hasDefaults && readByte(cursor) !== 0) return false;
      read(cursor);
      return true;
    };
    return (cursor) => batch.read(column, readCell, cursor);
  });
  let steps = columnSteps;
  return {
    isLineBased: false,
    isBinary: true,
    readPrefix(cursor) {
      if (headerRows === 0 || cursor.peek() === END) return;
      const header = readHeader(cursor, headerRows > 1);
      if (options.settings.input_format_with_names_use_header)
        steps = stepsFor(header, columnSteps, batch, options);
    },
    readRow(cursor) {
      const start = cursor.at;
      if (cursor.peek() === END) return false;
      for (const step of steps) step(cursor);
      return (
        cursor.at > start || fail("INCORRECT_DATA", "There is data, but a row of these columns takes none")
      );
    },
  };
}

function stepsFor(
  { names, types }: Header,
  columnSteps: readonly Reader[],
  batch: Batch,
  options: ReadOptions,
): Reader[] {
  const { fields, settings } = options;
  const find = nameFinder(fields.map(({ name }) => name));
  const absent = new Set(fields.keys());
  const steps = names.map((name, i): Reader => {
    const column = find(name);
    if (column === undefined) {
      if (!settings.input_format_skip_unknown_fields) unknownField(name);
      if (!types)
        fail("CANNOT_SKIP_UNKNOWN_FIELD", `The field ${excerpt(name)} cannot be skipped without its type`);
      return skipper(declaredFields([name], [types[i]])[0], options.memoryBytes);
    }
    if (!absent.delete(column)) repeatedField(name);
    if (types && settings.input_format_with_types_use_header) checkDeclaredType(fields[column], types[i]);
    return columnSteps[column];
  });
  return [...steps, ...Array.from(absent, (column) => () => batch.omit(column))];
}

function skipper(field: Field, memoryBytes: number): Reader {
  refuseStates([field]);
  const builder = builderFor(field.type, {});
  const read = valueReader(builder, memoryBytes);
  return (cursor) => {
    builder.truncate(0);
    read(cursor);
  };
}
