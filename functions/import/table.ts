/** Finds or designs the table, and pairs a file's columns with its own. */
import { backquote } from "../../core/columns/quote.ts";
import {
  array,
  type DataType,
  type Field,
  isNullable,
  Nothing,
  Null,
  nullable,
  Str,
  tuple,
} from "../../core/columns/types.ts";
import { uniteTypes } from "../../core/formats/infer/unite.ts";
import { parseType } from "../../core/sql/data-type.ts";
import { parseExpression } from "../../core/sql/parse.ts";
import { printExpression } from "../../core/sql/print.ts";
import type { Destination } from "./destination.ts";
import type { ImportOptions } from "./options.ts";
import type { Source } from "./source.ts";

/** The columns that take values, or undefined if there is no such table. */
export async function existingColumns(destination: Destination): Promise<Field[] | undefined> {
  const [[exists]] = await destination.rows(`EXISTS TABLE ${destination.table}`);
  if (exists === "0") return undefined;
  return (await destination.rows(`DESCRIBE TABLE ${destination.table}`))
    .filter(([, , kind]) => kind !== "ALIAS" && kind !== "MATERIALIZED")
    .map(([name, type]) => ({ name, type: parseType(type) }));
}

/** Collects the columns of a new table from one file after another. */
export class TableDesign {
  readonly #options: ImportOptions;
  readonly #columns = new Map<string, { type: DataType; files: number }>();
  #files = 0;

  constructor(options: ImportOptions) {
    this.#options = options;
  }

  add(source: Source): void {
    this.#files++;
    for (const [i, name] of source.names.entries()) {
      const { type, files } = this.#columns.get(name) ?? { type: Nothing, files: 0 };
      const united = this.#options.types.get(name) ?? uniteTypes(type, source.infer(i), "json") ?? Str;
      this.#columns.set(name, { type: united, files: files + 1 });
    }
  }

  fields(): Field[] {
    const { types } = this.#options;
    const stray = [...types.keys()].find((name) => !this.#columns.has(name));
    if (stray !== undefined)
      throw new Error(`--type names the column ${backquote(stray)}, which no file has`);
    return Array.from(this.#columns, ([name, { type, files }]) => ({
      name,
      type: types.get(name) ?? settled(files < this.#files ? (uniteTypes(type, Null, "json") ?? type) : type),
    }));
  }
}

/** What no value has shown becomes text. */
function settled(type: DataType): DataType {
  if (type.kind === "Array") return array(settled(type.element));
  if (type.kind === "Tuple") return tuple(type.elements.map(settled), type.names);
  if (type.kind === "Nullable") return nullable(settled(type.inner));
  return type.kind === "Nothing" ? Str : type;
}

export function createStatement(table: string, fields: readonly Field[], options: ImportOptions): string {
  const { orderBy, partitionBy } = options;
  const hasNullableKey = Boolean(orderBy || partitionBy) && fields.some(({ type }) => isNullable(type));
  return [
    `CREATE TABLE ${table} (${fields.map(({ name, type }) => `${backquote(name)} ${type.name}`).join(", ")})`,
    "ENGINE = MergeTree",
    ...(partitionBy ? [`PARTITION BY ${keyOf("--partition-by", partitionBy, fields)}`] : []),
    `ORDER BY ${orderBy ? keyOf("--order-by", orderBy, fields) : "tuple()"}`,
    ...(hasNullableKey ? ["SETTINGS allow_nullable_key = 1"] : []),
  ].join(" ");
}

/** Names of columns as the file spells them, or else expressions. */
function keyOf(flag: string, given: string, fields: readonly Field[]): string {
  const isColumn = (text: string): boolean => fields.some(({ name }) => name === text);
  const names = isColumn(given) ? [given] : given.split(",").map((name) => name.trim());
  try {
    return printExpression(parseExpression(`(${names.every(isColumn) ? names.map(backquote) : given})`));
  } catch {
    throw new Error(`${flag} takes columns or expressions, and '${given}' is neither`);
  }
}

/** By name, and failing that by name in another case. */
export function targetsOf(
  { names, file }: Source,
  fields: readonly Field[],
  { skipsUnknownColumns }: ImportOptions,
): (Field | undefined)[] {
  const free = new Set(fields.filter(({ name }) => !names.includes(name)));
  const targets = names.map((name) => {
    const alike = [...free].filter((field) => field.name.toLowerCase() === name.toLowerCase());
    const target = fields.find((field) => field.name === name) ?? (alike.length === 1 ? alike[0] : undefined);
    if (target) free.delete(target);
    return target;
  });
  const listed = (all: readonly string[]): string => all.map(backquote).join(", ");
  const unknown = names.filter((_, i) => !targets[i]);
  if (unknown.length > 0 && (!skipsUnknownColumns || unknown.length === names.length)) {
    throw new Error(
      `The table has no column ${listed(unknown)}. It has ${listed(fields.map(({ name }) => name))}. ` +
        "Give --skip-unknown-columns to load the others, or --header-line 0 if the file has no header",
    );
  }
  if (free.size > 0)
    file.note(`it lacks ${listed([...free].map(({ name }) => name))}, so defaults are stored`);
  return targets;
}
