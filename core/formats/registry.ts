/** Every format, found by any of its names in any case. */
import { fail } from "../errors.ts";
import { withoutCompression } from "./compression.ts";
import { csvInputs, csvOutputs } from "./csv.ts";
import type { InputFormat, OutputFormat } from "./format.ts";
import { jsonInputs } from "./json/input.ts";
import { jsonOutputs } from "./json/output.ts";
import { nullOutput } from "./null.ts";
import { parquetInput } from "./parquet.ts";
import { prettyOutputs } from "./pretty/output.ts";
import { verticalOutput } from "./pretty/vertical.ts";
import { tabSeparatedInputs, tabSeparatedOutputs } from "./tab-separated.ts";
import { valuesInput, valuesOutput } from "./values.ts";

export const inputFormats: readonly InputFormat[] = [
  ...tabSeparatedInputs,
  ...csvInputs,
  ...jsonInputs,
  valuesInput,
  parquetInput,
];

export const outputFormats: readonly OutputFormat[] = [
  ...tabSeparatedOutputs,
  ...csvOutputs,
  ...jsonOutputs,
  valuesOutput,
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
  ["md", "Markdown"],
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
  return find(outputFormats, name) ?? fail("UNKNOWN_FORMAT", `Unknown output format ${name}`);
}
