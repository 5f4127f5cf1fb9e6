import type { DataType } from "../../core/columns/types.ts";
import { parseType } from "../../core/sql/data-type.ts";

export type DateOrder = "dmy" | "mdy";
export type DecimalMark = "point" | "comma";

/** How a file is to be read, where the file itself does not say. */
export interface ReadingOptions {
  readonly format?: string;
  readonly encoding?: string;
  readonly delimiter?: string;
  /** 0 if there is no header. */
  readonly headerLine?: number;
  readonly dataLines?: { readonly first: number; readonly last: number };
  readonly dateOrder?: DateOrder;
  readonly decimal?: DecimalMark;
  readonly nulls: readonly string[];
}

export interface ImportOptions extends ReadingOptions {
  readonly paths: readonly string[];
  readonly database?: string;
  readonly table: string;
  readonly orderBy?: string;
  readonly partitionBy?: string;
  readonly types: ReadonlyMap<string, DataType>;
  readonly skipsUnknownColumns: boolean;
  readonly batchBytes: number;
  readonly label: string;
}

/** With its statement and in base64, this still fits Lambda's 6 MiB, the smallest limit of any host. */
const BATCH_MIB = 4;

const text = { type: "string" } as const;
const texts = { type: "string", multiple: true } as const;
export const IMPORT_FLAGS = {
  ...{ database: text, table: text, "order-by": text, "partition-by": text, type: texts },
  ...{ format: text, encoding: text, delimiter: text, "header-line": text, "data-lines": text },
  ...{ "date-order": text, decimal: text, null: texts, "batch-size": text, label: text },
  "skip-unknown-columns": { type: "boolean" },
} as const;

type ValueOf<Flag> = Flag extends typeof texts ? string[] : Flag extends typeof text ? string : boolean;

export type Flags = { readonly [Name in keyof typeof IMPORT_FLAGS]?: ValueOf<(typeof IMPORT_FLAGS)[Name]> };

export function optionsOfFlags(values: Flags, paths: readonly string[]): ImportOptions {
  if (paths.length === 0 || !values.table) {
    throw new Error("Give the files and their table: granary import FILE... --table NAME");
  }
  const checked = (flag: keyof Flags, pattern: RegExp, expected: string): string | undefined => {
    const value = values[flag] as string | undefined;
    if (value === undefined || pattern.test(value)) return value;
    throw new Error(`--${flag} takes ${expected}, not '${value}'`);
  };
  const delimiter = checked("delimiter", /^([\0-\t !#-~]|tab|\\t)$/, "one character, or the word tab");
  const headerLine = checked("header-line", /^\d+$/, "a line number, or 0 for no header");
  const lines = checked("data-lines", /^\d*-\d*$/, "a range such as 3-120 or 3-")?.split("-");
  const mebibytes = checked("batch-size", /^(?=.*[1-9])\d*\.?\d+$/, "a number of MiB");
  const qualified = values.database ? null : /^(\w+)\.(\w+)$/.exec(values.table);
  return {
    paths,
    database: qualified?.[1] ?? values.database,
    table: qualified?.[2] ?? values.table,
    orderBy: values["order-by"],
    partitionBy: values["partition-by"],
    types: new Map(values.type?.map(columnType)),
    skipsUnknownColumns: values["skip-unknown-columns"] ?? false,
    batchBytes: Number(mebibytes ?? BATCH_MIB) * 2 ** 20,
    label: values.label ?? "",
    format: values.format,
    encoding: values.encoding,
    delimiter: delimiter && delimiter.length > 1 ? "\t" : delimiter,
    headerLine: headerLine === undefined ? undefined : Number(headerLine),
    dataLines: lines && { first: Number(lines[0]), last: Number(lines[1] || Infinity) },
    dateOrder: checked("date-order", /^(dmy|mdy)$/, "dmy or mdy") as DateOrder | undefined,
    decimal: checked("decimal", /^(point|comma)$/, "point or comma") as DecimalMark | undefined,
    nulls: values.null ?? [],
  };
}

/** A name may hold an equals sign, and so may an Enum. */
function columnType(given: string): [string, DataType] {
  const [, name, type] = /^(.+?)=\s*(\w+\s*(?:\(.*\))?)$/s.exec(given) ?? [];
  if (!type) throw new Error(`--type takes COLUMN=TYPE, such as zip=String, not '${given}'`);
  return [name, parseType(type)];
}
