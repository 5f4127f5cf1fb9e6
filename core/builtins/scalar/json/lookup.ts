/** What the functions share that take a document and then the keys and positions that lead to a value. */

import { type Column, plain, type StringColumn } from "../../../columns/column.ts";
import { valuesOf } from "../../../columns/convert.ts";
import { withoutNullMask } from "../../../columns/nulls.ts";
import { baseType, type DataType, isInteger, isNullable, Null, nullable } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import { PathRoom } from "../../../formats/dynamic/path-room.ts";
import { eachDocument, type Json } from "../../../formats/json/document.ts";
import { type Builder, builderFor } from "../../../formats/text/builder.ts";
import type { ParseOptions } from "../../../formats/text/parse.ts";
import { printColumn } from "../../../formats/text/print.ts";
import { Kind, NO_NODE } from "../../../kernels/json.ts";
import { orMasks } from "../../../kernels/logic.ts";
import { type Binding, badArgument, type Call, constantResult, type ScalarFunction } from "../function.ts";
import { nullMasksOf, withNulls } from "../operands.ts";

export interface Reading {
  readonly type: DataType;
  /** Adds the result for the value that was found, which is in an object if `hasKey`. */
  add(out: Builder, json: Json, node: number, hasKey: boolean): void;
}

/** Where `read` gives undefined, the result is the type's default. */
export function reading(
  type: DataType,
  read: (json: Json, node: number, hasKey: boolean) => Value | undefined,
): Reading {
  return {
    type,
    add: (out, json, node, hasKey) => {
      const value = read(json, node, hasKey);
      if (value === undefined) out.addDefault();
      else out.add(value);
    },
  };
}

interface Lookup extends Pick<ScalarFunction, "name" | "summary" | "examples"> {
  /** How many arguments follow the path. */
  readonly trailing?: number;
  prepare(call: Call, options: ParseOptions): Reading;
}

export function lookup({ trailing = 0, prepare, ...traits }: Lookup): ScalarFunction {
  return {
    ...traits,
    arity: [1 + trailing, Infinity],
    seesNulls: true,
    mixed: "by type",
    seesLowCardinality: true,
    bind: (call) => {
      const types = call.args.map(({ type }) => baseType(type));
      if (types.some(({ kind }) => kind === "Nothing")) return constantResult(Null, null);
      const pathEnd = types.length - trailing;
      if (types[0].kind !== "String" && types[0].kind !== "JSON") badArgument(call, 0, "a String or a JSON");
      for (let i = 1; i < pathEnd; i++) {
        if (types[i].kind !== "String" && !isInteger(types[i])) badArgument(call, i, "a key or a position");
      }
      const pathRoom = new PathRoom(call.context.memoryBytes);
      const how = prepare(call, { pathRoom });
      const run: Binding["run"] = ([documents, ...path]) => {
        pathRoom.clear();
        return readAll(printColumn(types[0], documents), path.slice(0, pathEnd - 1), how);
      };
      return call.args.some(({ type }) => isNullable(type))
        ? passingNulls(how.type, run)
        : { type: how.type, run };
    },
  };
}

/** Unlike other functions, these refuse a Nullable argument if their result cannot be NULL. */
function passingNulls(type: DataType, run: Binding["run"]): Binding {
  if (type.kind === "LowCardinality")
    fail("ILLEGAL_TYPE_OF_ARGUMENT", `Type ${type.name} cannot be inside Nullable`);
  return {
    type: nullable(type),
    run: (args, rows) =>
      withNulls(
        plain(run(args.map(withoutNullMask), rows)),
        nullMasksOf(args).reduce(orMasks, new Uint8Array(rows)),
      ),
  };
}

function readAll(documents: StringColumn, path: readonly Column[], { type, add }: Reading): Column {
  const steps = path.map((column) => (column.kind === "const" ? [column.get()] : valuesOf(column)));
  const out = builderFor(type, {});
  eachDocument(documents, (json, root, row) => {
    let node = root;
    let hasKey = false;
    for (let i = 0; i < steps.length && node !== NO_NODE; i++) {
      const step = steps[i][steps[i].length > 1 ? row : 0];
      hasKey = json.kind(node) === Kind.Object;
      node = typeof step === "string" ? json.member(node, step) : json.childAt(node, Number(step));
    }
    if (node === NO_NODE) out.addDefault();
    else add(out, json, node, hasKey);
  });
  return out.column(documents.length);
}
