import type { Block } from "../../columns/block.ts";
import { byteStringToText, bytesOf, textToByteString } from "../../columns/bytes.ts";
import type { Column } from "../../columns/column.ts";
import { defaultColumn } from "../../columns/convert.ts";
import { nullMask } from "../../columns/nulls.ts";
import { quoteName } from "../../columns/quote.ts";
import { replaceRows } from "../../columns/spread.ts";
import { type DataType, type Field, isNullable, Str } from "../../columns/types.ts";
import type { TypedValue } from "../../columns/value.ts";
import { fail } from "../../errors.ts";
import { oneChunk } from "../../formats/chunk-reader.ts";
import type { DescribeOptions, InputBlock } from "../../formats/format.ts";
import { formatOfContent, inferSchema } from "../../formats/infer.ts";
import { inputFormat } from "../../formats/registry.ts";
import { rowsWhereNot } from "../../kernels/select.ts";
import { parseStructure } from "../../sql/data-type.ts";
import { caster } from "../cast/cast.ts";
import type { TableFunction } from "./function.ts";

export const format: TableFunction = {
  name: "format",
  anyCase: true,
  summary:
    "A table of the rows that a string holds: `format([format, [structure,]] data)`. What is left out is inferred from the data.",
  examples: [
    ["SELECT sum(v) FROM format(CSVWithNames, 'k,v\\na,1\\nb,2')", "3"],
    [`SELECT b FROM format(JSONEachRow, 'a UInt8, b Array(String)', '{"b":["x"]}')`, "['x']"],
  ],
  arity: [1, 3],
  startsWithName: true,
  async complete(args, context) {
    const texts = args.map(textOf);
    const data = texts.pop() as string;
    const [given = "auto", structure = "auto"] = texts;
    const name = given === "auto" ? formatOfContent(data) : given;
    const fields =
      structure === "auto" ? (await inferSchema(name, oneChunk(bytesOf(data)), context)).fields : undefined;
    return [name, fields ? structureOf(fields) : structure, data].map((value) => ({ type: Str, value }));
  },
  bind(args, { settings }) {
    const [name, structure, data] = args.map(textOf);
    const [reader, fields] = [
      inputFormat(byteStringToText(name)),
      parseStructure(byteStringToText(structure)),
    ];
    const evaluate = (sql: string): never =>
      fail("SYNTAX_ERROR", `Function format reads only literals, not ${sql}`);
    return {
      fields,
      async *read(_blockRows, { codecs, memoryBytes }) {
        for await (const block of reader.read(oneChunk(bytesOf(data)), {
          fields,
          settings,
          codecs,
          memoryBytes,
          evaluate,
        }))
          yield conformed(block, fields, { settings, memoryBytes });
      },
    };
  },
};

function textOf({ type, value }: TypedValue): string {
  return typeof value === "string"
    ? value
    : fail("BAD_ARGUMENTS", `The arguments of format are strings, not ${type.name}`);
}

function structureOf(fields: readonly Field[]): string {
  return textToByteString(fields.map(({ name, type }) => `${quoteName(name)} ${type.name}`).join(", "));
}

/** Gives a block the wanted columns and types. */
function conformed(
  { rows, fields, columns }: InputBlock,
  wanted: readonly Field[],
  options: DescribeOptions,
): Block {
  const columnFor = ({ name, type }: Field): Column => {
    const index = fields.findIndex((field) => field.name === name);
    return index < 0
      ? defaultColumn(type, rows)
      : converted(columns[index], fields[index].type, type, options);
  };
  return { rows, columns: wanted.map(columnFor) };
}

function converted(column: Column, from: DataType, to: DataType, options: DescribeOptions): Column {
  const convert = caster(from, to, options);
  const nulls = options.settings.input_format_null_as_default && !isNullable(to) && nullMask(column);
  if (!nulls) return convert(column);
  const present = rowsWhereNot(nulls);
  return replaceRows(defaultColumn(to, column.length), present, convert(column.take(present)));
}
