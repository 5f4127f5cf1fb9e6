/** A row as an output format would write it. */
import { byteStringOf, byteStringToText } from "../../../columns/bytes.ts";
import { eachRow, stringsOf } from "../../../columns/convert.ts";
import { Str } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { outputFormat } from "../../../formats/registry.ts";
import type { Binding, Call, ScalarFunction } from "../function.ts";
import { textArgument } from "../time/arguments.ts";

const NOT_BY_ROWS = /^(Parquet|Arrow|ORC|Native|Pretty|Null|JSON(Compact)?Columns)/;
const NOTHING_READ = { elapsedSeconds: 0, readRows: 0, readBytes: 0 };

function bindFormatRow(call: Call, keepsNewline: boolean): Binding {
  const format = outputFormat(textArgument(call, 0));
  const refuse = (): never => fail("BAD_ARGUMENTS", `Format ${format.name} does not write a row at a time`);
  if (NOT_BY_ROWS.test(format.name)) refuse();
  const options = {
    settings: call.context.settings,
    codecs: {
      compressZstd: refuse,
      decompress: refuse,
      decompressBriefly: refuse,
      compressStream: refuse,
      decompressStream: refuse,
      sha256: refuse,
      pbkdf2: refuse,
      crc32: refuse,
    },
  };
  const names = (call.args[call.args.length - 1].constant as string[]).map(byteStringToText);
  const fields = call.args
    .slice(0, -1)
    .map(({ type }, i) => ({ name: names[i], type }))
    .slice(1);
  const run: Binding["run"] = (args, rows) => {
    const writeRow = (row: number): string => {
      const writer = format.open(fields, options);
      const block = { rows: 1, columns: args.slice(1, -1).map((column) => column.slice(row, row + 1)) };
      const text = [writer.start(), writer.write(block), writer.finish(NOTHING_READ)]
        .map((bytes) => byteStringOf(bytes))
        .join("");
      return keepsNewline ? text : text.replace(/\n$/, "");
    };
    return stringsOf(eachRow(rows, writeRow));
  };
  return { type: Str, run };
}

export const rowFormatters = [true, false].map((keepsNewline): ScalarFunction => {
  const name = keepsNewline ? "formatRow" : "formatRowNoNewline";
  return {
    name,
    summary: `Writes its other arguments as one row of a named format${keepsNewline ? "" : ", without the final line break"}.`,
    examples: [[`${name}('CSV', 1, 'a')`, keepsNewline ? '1,"a"\\n' : '1,"a"']],
    arity: [3, Infinity],
    seesNulls: true,
    seesNames: true,
    bind: (call) => bindFormatRow(call, keepsNewline),
  };
});
