/** Which paths and types a JSON or a Dynamic column has. */
import { type Column, type PlainColumn, plain, TupleColumn, takeFrom } from "../../../columns/column.ts";
import { columnOf, valuesOf } from "../../../columns/convert.ts";
import { ownersOf } from "../../../columns/offsets.ts";
import { array, type DataType, type JsonType, map, Str } from "../../../columns/types.ts";
import { compareValues, type Value } from "../../../columns/value.ts";
import { allEntries } from "../../../formats/dynamic/entries.ts";
import { hasTag, NULL_TAG } from "../../../formats/dynamic/mixed.ts";
import { rowsWhereNot } from "../../../kernels/select.ts";
import { typeNames } from "../../scalar/dynamic/elements.ts";
import { withTypeNames } from "../../scalar/dynamic/paths.ts";
import { type AggregateCall, type AggregateFunction, type BoundAggregate, badArgument } from "../function.ts";
import { forwarding } from "../rows.ts";
import { arraysByGroup } from "../states/lists.ts";
import { bindSets } from "../states/sets.ts";

interface Collector {
  /** How many strings make an item. */
  readonly width: number;
  readonly type: DataType;
  /** The items of some rows, and the row of each. */
  items(column: PlainColumn): [rows: Uint32Array, items: Column[]];
  /** Takes a group's distinct items, sorted. */
  result(items: string[][]): Value;
}

function bindCollector({ width, type, items, result }: Collector): BoundAggregate {
  const bound = bindSets(new Array(width).fill(Str), type, (sets, count) => {
    const [owners, fields] = sets.members(count);
    const lists = valuesOf(arraysByGroup(owners, new TupleColumn(fields, fields[0].length))) as string[][][];
    return columnOf(
      type,
      lists.map((list) => result(list.sort(compareValues))),
    );
  });
  return forwarding(bound, (inner) => ({
    add: ({ ids, count }, [column]) => {
      const [rows, found] = items(plain(column));
      if (rows.length > 0) inner.add({ ids: ids && takeFrom(ids, rows), rows: rows.length, count }, found);
    },
  }));
}

function jsonArgument(call: AggregateCall): JsonType {
  const [type] = call.args;
  return type.kind === "JSON" ? type : badArgument(call, 0, "a JSON");
}

const DOCUMENTS = `(SELECT arrayJoin(['{"a": 1}', '{"a": "x", "b": true}'])::JSON AS j)`;

export const distinctJSONPaths: AggregateFunction = {
  name: "distinctJSONPaths",
  summary: "The paths that any value of a JSON has, sorted.",
  examples: [[`SELECT distinctJSONPaths(j) FROM ${DOCUMENTS}`, "['a','b']"]],
  arity: [1, 1],
  bind(call) {
    const json = jsonArgument(call);
    return bindCollector({
      width: 1,
      type: array(Str),
      items: (column) => {
        const { offsets, paths } = allEntries(json, column);
        return [ownersOf(offsets), [paths]];
      },
      result: (items) => items.flat(),
    });
  },
};

export const distinctJSONPathsAndTypes: AggregateFunction = {
  name: "distinctJSONPathsAndTypes",
  summary: "The paths that any value of a JSON has, each with the names of the types that it has had.",
  examples: [
    [`SELECT distinctJSONPathsAndTypes(j) FROM ${DOCUMENTS}`, "{'a':['Int64','String'],'b':['Bool']}"],
  ],
  arity: [1, 1],
  bind(call) {
    const json = jsonArgument(call);
    return bindCollector({
      width: 2,
      type: map(Str, array(Str)),
      items: (column) => {
        const { offsets, paths, values } = withTypeNames(json, allEntries(json, column));
        return [ownersOf(offsets), [paths, values]];
      },
      result: (items) => {
        const byPath = new Map<string, string[]>();
        for (const [path, type] of items) byPath.set(path, [...(byPath.get(path) ?? []), type]);
        return [...byPath];
      },
    });
  },
};

export const distinctDynamicTypes: AggregateFunction = {
  name: "distinctDynamicTypes",
  summary: "The names of the types that the values of a Dynamic have, sorted.",
  examples: [[`SELECT distinctDynamicTypes(j.a) FROM ${DOCUMENTS}`, "['Int64','String']"]],
  arity: [1, 1],
  bind(call) {
    if (call.args[0].kind !== "Dynamic") badArgument(call, 0, "a Dynamic");
    return bindCollector({
      width: 1,
      type: array(Str),
      items: (column) => {
        const rows = rowsWhereNot(hasTag(column, NULL_TAG));
        return [rows, [typeNames(column).take(rows)]];
      },
      result: (items) => items.flat(),
    });
  },
};
