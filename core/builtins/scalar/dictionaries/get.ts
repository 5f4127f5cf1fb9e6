/** Look-ups by key, and of keys by value. */
import { byteStringToText } from "../../../columns/bytes.ts";
import {
  ArrayColumn,
  type Column,
  NumberColumn,
  type PlainColumn,
  plain,
  TupleColumn,
} from "../../../columns/column.ts";
import { groupRows } from "../../../columns/group-rows.ts";
import { nullMask } from "../../../columns/nulls.ts";
import { replaceRows } from "../../../columns/spread.ts";
import {
  array,
  type DataType,
  type Field,
  isNullable,
  nullable,
  tuple,
  UInt8,
} from "../../../columns/types.ts";
import type { ErrorName } from "../../../error-codes.ts";
import { fail } from "../../../errors.ts";
import { compareNumbers, EQUAL, LESS } from "../../../kernels/compare.ts";
import { rowsWhere } from "../../../kernels/select.ts";
import { caster } from "../../cast/cast.ts";
import { numberKeys } from "../../dictionaries/keyed.ts";
import { fieldsOfShape } from "../../dictionaries/shape.ts";
import { type Binding, badArgument } from "../function.ts";
import { withNulls } from "../operands.ts";
import { bindLookUp, type DictionaryCall, dictionaryFunction, keyCaster, nameArgument } from "./arguments.ts";

/** What a missing key gives. */
type Fallback = "" | "OrDefault" | "OrNull";

interface Chosen extends Field {
  /** Among the columns of the dictionary's rows. */
  readonly position: number;
}

export const dictGet = dictionaryFunction({
  name: "dictGet",
  summary:
    "Looks up an attribute by key in a [dictionary](../dictionaries.md), or a tuple of attributes. A range dictionary also takes a point. A missing key gives the attribute's DEFAULT.",
  examples: [
    ["dictGet('places', 'name', 2)", "Italy"],
    ["dictGet('places', ('name', 'parent'), 9)", "('?',0)"],
  ],
  arity: [3, 4],
  seesNulls: true,
  bind: (call) => bindGet(call, ""),
});

export const dictGetOrDefault = dictionaryFunction({
  name: "dictGetOrDefault",
  summary: "Like `dictGet`, but a missing key gives the last argument, which is computed only for such keys.",
  examples: [["dictGetOrDefault('places', 'name', 9, 'nowhere')", "nowhere"]],
  arity: [4, 5],
  seesNulls: true,
  bind: (call) => bindGet(call, "OrDefault"),
});

export const dictGetOrNull = dictionaryFunction({
  name: "dictGetOrNull",
  summary: "Like `dictGet`, but a missing key gives NULL.",
  examples: [["dictGetOrNull('places', 'name', 9)", "\\N"]],
  arity: [3, 4],
  seesNulls: true,
  bind: (call) => bindGet(call, "OrNull"),
});

/** Each type that has functions of its own, with the value that their examples show. */
export const TYPED_SAMPLES = {
  ...{ UInt8: "8", UInt16: "16", UInt32: "32", UInt64: "64", Int8: "-8", Int16: "-16", Int32: "-32" },
  ...{ Int64: "-64", Float32: "0.5", Float64: "0.25", String: "text", IPv4: "10.0.0.1", IPv6: "::1" },
  ...{ Date: "2026-03-01", DateTime: "2026-03-01 10:00:00", UUID: "61f0c404-5cb3-11e7-907b-a6006ad3dba0" },
};

export const typedGets = Object.entries(TYPED_SAMPLES).flatMap(([typeName, sample]) =>
  (["", "OrDefault"] as const).map((fallback) => {
    const name = `dictGet${typeName}${fallback}`;
    const call = `${name}('samples', '${typeName}', ${fallback ? `0, '${sample}'` : 1})`;
    return dictionaryFunction({
      name,
      summary: `\`dictGet${fallback}\` for an attribute of type ${typeName}.`,
      examples: [[call, sample]],
      arity: fallback ? [4, 5] : [3, 4],
      seesNulls: true,
      bind: (given) => {
        const { type } = attributeNamed(given, nameArgument(given, 1, "an attribute"));
        if (type.name.replace(/^DateTime\(.*/, "DateTime") !== typeName)
          fail("TYPE_MISMATCH", `Function ${name} needs an attribute of type ${typeName}, not ${type.name}`);
        return bindGet(given, fallback);
      },
    });
  }),
);

export const dictHas = dictionaryFunction({
  name: "dictHas",
  summary: "Whether a dictionary has a key. A range dictionary also takes a point.",
  examples: [["dictHas('places', 9)", "0"]],
  arity: [2, 3],
  bind: (call) => {
    const lookUp = bindLookUp(call, 1);
    const run: Binding["run"] = (args, rows) =>
      new NumberColumn(compareNumbers(LESS, lookUp(args), Uint32Array.of(call.dictionary().size), rows));
    return { type: UInt8, run };
  },
});

export const dictGetKeys = dictionaryFunction({
  name: "dictGetKeys",
  summary: "The keys at which an attribute of a dictionary has a value.",
  examples: [["dictGetKeys('places', 'parent', 1)", "[2,3]"]],
  arity: [3, 3],
  seesNulls: true,
  bind: bindGetKeys,
});

function attributeNamed({ shape }: DictionaryCall, name: string, kind: ErrorName = "BAD_ARGUMENTS"): Chosen {
  const fields = fieldsOfShape(shape);
  const position = fields.findIndex((field) => field.name === name);
  const first = shape.showsKey ? 0 : fields.length - shape.attributes.length;
  if (position < first) fail(kind, `Dictionary ${shape.name} has no attribute ${name}`);
  return { ...fields[position], position };
}

function chosenAttributes(call: DictionaryCall): Chosen[] {
  const { type, constant } = call.args[1];
  if (type.kind !== "Tuple") return [attributeNamed(call, nameArgument(call, 1, "an attribute"))];
  const names =
    Array.isArray(constant) && type.elements.every(({ kind }) => kind === "String") ? constant : [];
  if (names.length === 0) badArgument(call, 1, "a constant tuple of the names of attributes");
  if (new Set(names).size < names.length) fail("DUPLICATE_COLUMN", "An attribute is asked for twice");
  return names.map((name: string) => attributeNamed(call, byteStringToText(name)));
}

function bindGet(call: DictionaryCall, fallback: Fallback): Binding {
  const chosen = chosenAttributes(call);
  const lookUp = bindLookUp(call, 2, Number(fallback === "OrDefault"));
  const types = chosen.map(({ type }) => (fallback === "OrNull" ? nullable(type) : type));
  const names = chosen.map(({ name }) => name);
  const found = chosen.length === 1 ? types[0] : tuple(types, names);
  const last = call.args.length - 1;
  const castGiven = fallback === "OrDefault" && caster(call.args[last].type, found, { accurate: true });
  const hasNullKeys = isNullable(call.args[2].type);
  const missing = (rows: Uint32Array): Uint8Array =>
    compareNumbers(EQUAL, rows, Uint32Array.of(call.dictionary().size), rows.length);

  const run: Binding["run"] = (args, length) => {
    const rows = lookUp(args);
    let values = chosen.map(({ position }) => call.dictionary().valuesAt(position, rows));
    if (fallback === "OrNull") values = values.map((column) => withNulls(plain(column), missing(rows)));
    let result: Column = values.length === 1 ? values[0] : new TupleColumn(values.map(plain), length);
    if (castGiven) {
      const absent = rowsWhere(missing(rows));
      if (absent.length > 0) result = replaceRows(result, absent, castGiven(args[last].take(absent)));
    }
    return hasNullKeys ? withNulls(plain(result), nullMask(args[2]) ?? new Uint8Array(length)) : result;
  };
  const needs: Binding["needs"] = (earlier) =>
    earlier.length === last ? missing(lookUp(earlier)) : undefined;
  return { type: hasNullKeys ? nullable(found) : found, run, ...(castGiven && { needs }) };
}

function bindGetKeys(call: DictionaryCall): Binding {
  const { type, position } = attributeNamed(call, nameArgument(call, 1, "an attribute"), "ILLEGAL_COLUMN");
  const keyTypes = call.shape.keys.map((key) => key.type);
  const cast = keyCaster(call.args[2].type, type);
  let keysOf: ((values: Column, nulls?: Uint8Array) => Column) | undefined;
  const run: Binding["run"] = ([, , values]) => {
    if (!keysOf) {
      const { columns, rows } = call.dictionary().rows;
      const keys = columns.slice(0, keyTypes.length).map(plain);
      keysOf = reversed(
        keys.length === 1 ? keys[0] : new TupleColumn(keys, rows),
        type,
        plain(columns[position]),
      );
    }
    return keysOf(cast(values), nullMask(values));
  };
  return { type: array(keyTypes.length === 1 ? keyTypes[0] : tuple(keyTypes)), run };
}

/** NULL equals nothing, so it has no keys. */
function reversed(
  keys: PlainColumn,
  type: DataType,
  values: PlainColumn,
): (sought: Column, nulls?: Uint8Array) => Column {
  const [{ size, find }, ids] = numberKeys([type], [values]);
  const { starts, members } = groupRows(ids, size + 1);
  const lists = new ArrayColumn(keys.take(members), starts);
  return (sought, nulls) =>
    lists.take(find([sought]).map((id, row) => (nulls?.[row] ? size : Math.min(id, size))));
}
