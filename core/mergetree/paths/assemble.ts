/** Puts a JSON column, or a piece of one, together from the Parquet columns that hold its paths. */
import {
  type ArrayColumn,
  type Column,
  mapEntriesOf,
  type NullableColumn,
  plain,
} from "../../columns/column.ts";
import { defaultColumn } from "../../columns/convert.ts";
import { carrierOf, dynamic } from "../../columns/dynamic-types.ts";
import type { JsonType } from "../../columns/types.ts";
import {
  entriesIn,
  jsonOf,
  type LooseEntries,
  loosened,
  mergedEntries,
  underPath,
} from "../../formats/dynamic/entries.ts";
import { gathered, type Scattered, tagged } from "../../formats/dynamic/mixed.ts";
import { type Selector, subcolumnOf, valuesAt } from "../../formats/dynamic/subcolumns.ts";
import { rowsWhereNot } from "../../kernels/select.ts";

/** What an input holds: a field of the JSON's tuple, or one path's values of one tag. */
export type Role = { readonly field: number } | { readonly path: string; readonly tag: number };

/** Plain data. */
export interface Assembly {
  readonly type: JsonType;
  readonly selector?: Selector;
  readonly roles: readonly Role[];
}

/** Inputs are decoded one at a time, because a path that few rows have still takes room in each. */
export function assemble(
  { type, selector, roles }: Assembly,
  decode: (input: number) => Column,
  length: number,
): Column {
  if (selector?.takes === "value") return valuesOfPath(selector.path, roles, decode, length);
  const fields = carrierOf(type).elements.map((field, i) => {
    const input = roles.findIndex((role) => "field" in role && role.field === i);
    return plain(input < 0 ? defaultColumn(field, length) : decode(input));
  });
  const own = roles.flatMap((role, i): LooseEntries[] =>
    "tag" in role ? [underPath(role.path, present(role.tag, decode(i)))] : [],
  );
  const rare = loosened(entriesIn(fields.pop() as ArrayColumn));
  const json = jsonOf(fields, mergedEntries([rare, ...own], length));
  return selector ? subcolumnOf(type, json, selector) : json;
}

function valuesOfPath(
  path: string,
  roles: readonly Role[],
  decode: (input: number) => Column,
  length: number,
): Column {
  const [first] = roles;
  if (!first) return defaultColumn(dynamic(), length);
  // The usual case copies no value, and keeps a dictionary.
  if (roles.length === 1 && "tag" in first) {
    return mapEntriesOf(decode(0), (entries) => {
      const { inner, nulls } = entries as NullableColumn;
      return tagged(first.tag, inner, nulls);
    });
  }
  const pieces = roles.map((role, i) =>
    "tag" in role ? present(role.tag, decode(i)) : valuesAt(entriesIn(plain(decode(i)) as ArrayColumn), path),
  );
  return gathered(dynamic(), pieces, length);
}

function present(tag: number, column: Column): Scattered {
  const { inner, nulls } = plain(column) as NullableColumn;
  const rows = rowsWhereNot(nulls);
  return { rows, values: tagged(tag, rows.length < nulls.length ? inner.take(rows) : inner) };
}
