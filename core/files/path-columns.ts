/** Columns that are known without opening a file: the virtual ones, and Hive's `name=value` folders. */
import { caster } from "../builtins/cast/cast.ts";
import { columnExpr, columnsUsed, type Expr } from "../builtins/expr.ts";
import { textToByteString } from "../columns/bytes.ts";
import { stringsOf } from "../columns/convert.ts";
import { defaultValue } from "../columns/layout.ts";
import * as types from "../columns/types.ts";
import type { Value } from "../columns/value.ts";
import { withPlace } from "../errors.ts";
import { ANYTHING, boundAt, boundsOf, placeholder } from "../mergetree/bounds.ts";
import { compileCondition } from "../mergetree/pruning/condition.ts";
import type { FileInfo } from "../store/sources.ts";
import type { FileContext, SourceColumn } from "./source.ts";

export const HIVE_NULL = "__HIVE_DEFAULT_PARTITION__";

const VIRTUAL: Readonly<Record<string, readonly [types.DataType, (file: FileInfo) => Value]>> = {
  _path: [types.lowCardinality(types.Str), ({ path }) => textToByteString(path)],
  _file: [
    types.lowCardinality(types.Str),
    ({ path }) => textToByteString(path.slice(path.lastIndexOf("/") + 1)),
  ],
  _size: [types.nullable(types.UInt64), ({ size }) => (size === undefined ? null : BigInt(size))],
  _time: [
    types.nullable(types.dateTime()),
    ({ modified }) => (modified ? Math.floor(modified / 1000) : null),
  ],
};

/** The virtual columns and the files' Hive partitions, apart from those that `taken` has. */
export function pathColumns(
  files: readonly FileInfo[],
  taken: readonly { readonly name: string }[],
  context: FileContext,
): { partitions: SourceColumn[]; virtual: SourceColumn[] } {
  const all = files.map((file) => partitionsOf(file, context));
  const isFree = (name: string): boolean => !taken.some((field) => field.name === name);
  const names = new Set(all.flatMap((partitions) => [...partitions.keys()]));
  const partitions = [...names]
    .filter((name) => isFree(name) && !Object.hasOwn(VIRTUAL, name))
    .sort()
    .map((name) => ({
      name,
      type: partitionType(all.map((each) => each.get(name) ?? HIVE_NULL)),
      isOnlyInPath: true,
    }));
  const virtual = Object.entries(VIRTUAL).map(([name, [type]]) => ({ name, type, isOnlyInPath: true }));
  return { partitions, virtual: virtual.filter(({ name }) => isFree(name)) };
}

function partitionsOf({ path }: FileInfo, { settings }: FileContext): Map<string, string> {
  const folders = settings.use_hive_partitioning ? path.matchAll(/(?<=^|\/)([^/=]+)=([^/]*)(?=\/)/g) : [];
  return new Map(Array.from(folders, ([, name, value]) => [name, value]));
}

function partitionType(texts: readonly string[]): types.DataType {
  const values = [...new Set(texts)].filter((text) => text !== HIVE_NULL);
  const allAre = (test: (text: string) => boolean): boolean => values.length > 0 && values.every(test);
  const orNull = (type: types.DataType): types.DataType =>
    texts.includes(HIVE_NULL) ? types.nullable(type) : type;
  if (allAre((text) => /^-?\d{1,19}$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text)))
    return orNull(types.Int64);
  if (allAre((text) => /^-?\d+(\.\d+)?$/.test(text) && text.length <= 16)) return orNull(types.Float64);
  return allAre(isDate) ? orNull(types.Date16) : types.lowCardinality(orNull(types.Str));
}

function isDate(text: string): boolean {
  const isInRange = /^\d{4}-\d\d-\d\d$/.test(text) && text >= "1970" && text < "2149";
  return isInRange && new Date(text).toJSON()?.startsWith(text) === true;
}

/** The function gives a file's value of the column, or undefined if that has to be read from the file. */
export function pathValueReader(
  column: SourceColumn,
  context: FileContext,
): (file: FileInfo) => Value | undefined {
  const { name, type, isOnlyInPath } = column;
  if (isOnlyInPath && Object.hasOwn(VIRTUAL, name)) return VIRTUAL[name][1];
  const known = new Map<string, Value>([[HIVE_NULL, defaultValue(type)]]);
  return (file) => {
    const text = partitionsOf(file, context).get(name);
    if (text === undefined) return isOnlyInPath && !column.default ? defaultValue(type) : undefined;
    if (!known.has(text)) {
      const parse = (): Value => caster(types.Str, type)(stringsOf([textToByteString(text)])).get(0);
      known.set(
        text,
        withPlace(() => `in partition ${name} of ${file.path}`, parse),
      );
    }
    return known.get(text);
  };
}

/** The files whose paths leave it possible that a row passes the filter. */
export function filesMatching(
  files: readonly FileInfo[],
  filter: Expr | undefined,
  columns: readonly SourceColumn[],
  context: FileContext,
): readonly FileInfo[] {
  const names = columnsUsed(filter ? [filter] : []);
  const keys = columns.filter(({ name }) => names.has(name));
  const condition = filter && files.length > 0 && compileCondition(filter, keys.map(columnExpr), context);
  if (!condition) return files;
  const mask = condition.test({
    count: files.length,
    bounds: (key) => {
      const { type } = keys[key];
      const values = files.map(pathValueReader(keys[key], context));
      return boundsOf(
        type,
        values.map((value) => (value === undefined ? placeholder(type, ANYTHING) : boundAt(type, value))),
      );
    },
  });
  return files.filter((_, i) => mask[i]);
}
