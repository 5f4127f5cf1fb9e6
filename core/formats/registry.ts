/** Every format, found by any of its names in any case. */

import { fail } from "../errors.ts";
import { arrowInputs } from "./arrow/input.ts";
import { arrowOutputs } from "./arrow/output.ts";
import { nativeInput } from "./binary/native-input.ts";
import { nativeOutput } from "./binary/native-output.ts";
import { rowBinaryInputs } from "./binary/row-binary-input.ts";
import { rawBlobOutput, rowBinaryOutputs } from "./binary/row-binary-output.ts";
import { withoutCompression } from "./compression.ts";
import { csvInputs, csvOutputs } from "./csv.ts";
import { withJsonAsText } from "./dynamic/as-text.ts";
import type { InputFormat, OutputFormat } from "./format.ts";
import { blocksInput, blocksOutput } from "./granary-blocks.ts";
import { jsonColumnsInputs, jsonColumnsOutputs } from "./json/columns.ts";
import { jsonInputs } from "./json/input.ts";
import { objectEachRowInput, objectEachRowOutput } from "./json/object-each-row.ts";
import { jsonOutputs } from "./json/output.ts";
import { markdownOutput } from "./markdown.ts";
import { nullOutput } from "./null.ts";
import { parquetInput, parquetOutput } from "./parquet.ts";
import { prettyOutputs } from "./pretty/output.ts";
import { verticalOutput } from "./pretty/vertical.ts";
import { lineOutput, tabSeparatedInputs, tabSeparatedOutputs } from "./tab-separated.ts";
import { tskvInput, tskvOutput } from "./tskv.ts";
import { valuesInput, valuesOutput } from "./values.ts";
import { wholeValueInputs } from "./whole-values.ts";

export const inputFormats: readonly InputFormat[] = [
  ...tabSeparatedInputs,
  ...csvInputs,
  ...jsonInputs,
  ...jsonColumnsInputs,
  objectEachRowInput,
  valuesInput,
  tskvInput,
  ...wholeValueInputs,
  ...rowBinaryInputs,
  nativeInput,
  blocksInput,
  ...arrowInputs,
  parquetInput,
];

export const outputFormats: readonly OutputFormat[] = [
  ...tabSeparatedOutputs,
  ...csvOutputs,
  ...jsonOutputs,
  ...jsonColumnsOutputs,
  objectEachRowOutput,
  valuesOutput,
  tskvOutput,
  lineOutput,
  rawBlobOutput,
  ...rowBinaryOutputs,
  nativeOutput,
  blocksOutput,
  ...arrowOutputs.map(withJsonAsText),
  withJsonAsText(parquetOutput),
  markdownOutput,
  ...prettyOutputs,
  verticalOutput,
  nullOutput,
];

function find<Format extends InputFormat | OutputFormat>(
  formats: readonly Format[],
  wanted: string,
): Format | undefined {
  const matches = (name: string): boolean => name.toLowerCase() === wanted.toLowerCase();
  return formats.find(({ name, aliases = [] }) => matches(name) || aliases.some(matches));
}

const FORMAT_OF_EXTENSION = new Map([
  ["tab", "TabSeparated"],
  ["parq", "Parquet"],
  ["pq", "Parquet"],

  ["bin", "RowBinary"],
  ["feather", "Arrow"],
  ["arrows", "ArrowStream"],
]);

/** The format that a file's extension names, looking past that of any compression. */
export function formatOfName(fileName: string): string | undefined {
  const extension = /\.(\w+)$/.exec(withoutCompression(fileName))?.[1].toLowerCase() ?? "";
  return FORMAT_OF_EXTENSION.get(extension) ?? find([...inputFormats, ...outputFormats], extension)?.name;
}

export function inputFormat(name: string): InputFormat {
  const format = find(inputFormats, name);
  if (format) return format;
  if (find(outputFormats, name))
    fail("FORMAT_IS_NOT_SUITABLE_FOR_INPUT", `Format ${name} can be written but not read`);
  return fail("UNKNOWN_FORMAT", `Unknown input format ${name}`);
}

export function outputFormat(name: string): OutputFormat {
  const format = find(outputFormats, name);
  if (format) return format;
  if (find(inputFormats, name))
    fail("FORMAT_IS_NOT_SUITABLE_FOR_OUTPUT", `Format ${name} can be read but not written`);
  return fail("UNKNOWN_FORMAT", `Unknown output format ${name}`);
}
