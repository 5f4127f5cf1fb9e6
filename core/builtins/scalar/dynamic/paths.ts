/** Listing the paths of a JSON. */
import { textToByteString } from "../../../columns/bytes.ts";
import { ArrayColumn, NumberColumn, type PlainColumn, plain } from "../../../columns/column.ts";
import { concatPlain } from "../../../columns/concat.ts";
import { stringsOf, valuesOf } from "../../../columns/convert.ts";
import { dynamic } from "../../../columns/dynamic-types.ts";
import { array, type JsonType, map, Str, UInt8 } from "../../../columns/types.ts";
import {
  allEntries,
  type Entries,
  entriesOf,
  mapOf,
  numbered,
  renamed,
} from "../../../formats/dynamic/entries.ts";
import { selects } from "../../../formats/dynamic/subcolumns.ts";
import { printIn } from "../../../formats/text/compose.ts";
import { PRETTY_NULL, plainStyle } from "../../../formats/text/print.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { typeNames } from "./elements.ts";

function jsonArgument(call: Call): JsonType {
  const [{ type }] = call.args;
  return type.kind === "JSON" ? type : badArgument(call, 0, "a JSON");
}

/** With the name of each value's type in its place. A typed path has the one that was declared. */
export function withTypeNames({ typed }: JsonType, entries: Entries): Entries {
  const { dictionary, codes } = typeNames(entries.values);
  const { names, ids } = numbered(entries.paths);
  const declared = names.map((name) => typed.findIndex(({ path }) => path === name));
  const all = concatPlain([dictionary, stringsOf(typed.map(({ type }) => textToByteString(type.name)))]);
  const chosen = codes.map((code, i) => (declared[ids[i]] < 0 ? code : dictionary.length + declared[ids[i]]));
  return { ...entries, values: all.take(chosen) };
}

/** The entries of a block's first `max_dynamic_paths` paths, or the rest. */
function withinLimit(wanted: boolean): (type: JsonType, json: PlainColumn) => Entries {
  return ({ maxPaths }, json) => {
    const first = new Set(numbered(entriesOf(json).paths).names.slice(0, maxPaths));
    return renamed(entriesOf(json), (path) => (first.has(path) === wanted ? path : undefined));
  };
}

const SAMPLE = `'{"a": {"b": 1}, "c": "x"}'::JSON(max_dynamic_paths = 1)`;
const LISTS = [
  {
    stem: "All",
    which: "that a JSON value has",
    entries: allEntries,
    paths: "['a.b','c']",
    types: "{'a.b':'Int64','c':'String'}",
  },
  {
    stem: "Dynamic",
    which:
      "of a JSON value that have no declared type and are among the first `max_dynamic_paths` of its block",
    entries: withinLimit(true),
    paths: "['a.b']",
    types: "{'a.b':'Int64'}",
  },
  {
    stem: "SharedData",
    which: "of a JSON value that are beyond the first `max_dynamic_paths` of its block",
    entries: withinLimit(false),
    paths: "['c']",
    types: "{'c':'String'}",
  },
];

export const pathListers = LISTS.flatMap(({ stem, which, entries, paths, types }) =>
  [false, true].map((withTypes): ScalarFunction => {
    const name = `JSON${stem}Paths${withTypes ? "WithTypes" : ""}`;
    return {
      name,
      summary: `The paths ${which}${withTypes ? ", each with the name of its type" : ""}.`,
      examples: [[`${name}(${SAMPLE})`, withTypes ? types : paths]],
      arity: [1, 1],
      bind: (call) => {
        const type = jsonArgument(call);
        const run: Binding["run"] = ([column]) => {
          const found = entries(type, plain(column));
          return withTypes ? mapOf(withTypeNames(type, found)) : new ArrayColumn(found.paths, found.offsets);
        };
        return { type: withTypes ? map(Str, Str) : array(Str), run };
      },
    };
  }),
);

export const JSONAllValues: ScalarFunction = {
  name: "JSONAllValues",
  summary: "The text of the value at each path of a JSON, in the order of the paths.",
  examples: [[`JSONAllValues(${SAMPLE})`, "['1','x']"]],
  arity: [1, 1],
  bind: (call) => {
    const type = jsonArgument(call);
    const run: Binding["run"] = ([column]) => {
      const { values, offsets } = allEntries(type, plain(column));
      return new ArrayColumn(printIn(plainStyle({}, PRETTY_NULL), dynamic(), values), offsets);
    };
    return { type: array(Str), run };
  },
};

/** A path counts if it has a value or an object. */
export function bindHasPath(call: Call, type: JsonType): Binding {
  if (call.args[1].type.kind !== "String") badArgument(call, 1, "a String");
  const run: Binding["run"] = ([column, wanted], rows) => {
    const { offsets, paths } = allEntries(type, plain(column));
    const { names, ids } = numbered(paths);
    const found = new Uint8Array(rows);
    for (const [row, path] of (valuesOf(wanted) as string[]).entries()) {
      const own = ids.subarray(offsets[row], offsets[row + 1]);
      found[row] = Number(own.some((id) => selects({ takes: "either", path }, names[id])));
    }
    return new NumberColumn(found);
  };
  return { type: UInt8, run };
}
