/** The arguments that dictionary functions share: the dictionary, a key, and a range's point. */

import { byteStringToText } from "../../../columns/bytes.ts";
import type { Column } from "../../../columns/column.ts";
import { defaultColumn } from "../../../columns/convert.ts";
import { nullMask, withoutNullMask } from "../../../columns/nulls.ts";
import { spread } from "../../../columns/spread.ts";
import {
  baseType,
  type DataType,
  isNumber,
  isTemporal,
  withoutLowCardinality,
} from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { rowsWhereNot } from "../../../kernels/select.ts";
import { type Caster, caster } from "../../cast/cast.ts";
import type { Dictionary } from "../../dictionaries/dictionary.ts";
import { loadedOf } from "../../dictionaries/opened.ts";
import type { DictionaryShape } from "../../dictionaries/shape.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { fieldsOf } from "../operands.ts";

export interface DictionaryCall extends Call {
  readonly shape: DictionaryShape;
  /** For when rows come. A call may be bound before the dictionary is loaded. */
  dictionary(): Dictionary;
}

export function dictionaryFunction({
  bind,
  ...declared
}: Omit<ScalarFunction, "bind"> & { bind(call: DictionaryCall): Binding }): ScalarFunction {
  return {
    ...declared,
    perQuery: true,
    namesDictionary: true,
    bind: (call) => {
      const name = nameArgument(call, 0, "a dictionary");
      const opened =
        call.context.resources.dictionaries.byName.get(name) ??
        fail("BAD_ARGUMENTS", `Dictionary ${name} does not exist`);
      const binding = bind({ ...call, shape: opened.shape, dictionary: () => loadedOf(opened) });
      return { ...binding, isPending: !opened.loaded };
    },
  };
}

export function nameArgument(call: Call, index: number, ofWhat: string): string {
  const { type, constant } = call.args[index];
  if (baseType(type).kind !== "String" || typeof constant !== "string")
    badArgument(call, index, `the constant name of ${ofWhat}`);
  return byteStringToText(constant);
}

/** A value that the type cannot hold is an error. Under a NULL, it gives some value of the type. */
export function keyCaster(from: DataType, to: DataType): Caster {
  // Cast as a Nullable, text that cannot be read would become NULL.
  const cast = caster(baseType(from), to, { accurate: true });
  return (column) => {
    const [nulls, values] = [nullMask(column), withoutNullMask(column)];
    if (!nulls) return cast(values);
    const present = rowsWhereNot(nulls);
    if (present.length === 0) return defaultColumn(to, nulls.length);
    return spread(cast(values.take(present)), present, nulls.length);
  };
}

/**
 * Gives the dictionary's row for each row of the arguments. The key is argument `index`, a range's point
 * comes next, and `later` more end the call.
 */
export function bindLookUp(
  call: DictionaryCall,
  index: number,
  later = 0,
): (args: readonly Column[]) => Uint32Array {
  const { shape, args, name } = call;
  const [bound] = shape.bounds;
  const count = index + (bound ? 2 : 1) + later;
  if (args.length !== count) {
    fail(
      "NUMBER_OF_ARGUMENTS_DOESNT_MATCH",
      `Function ${name} takes ${count} arguments for dictionary ${shape.name}, but was given ${args.length}`,
    );
  }
  const keysOf = bindKey(call, index);
  const pointOf = bound && bindPoint(call, index + 1, bound.type);
  return (columns) =>
    call.dictionary().find([...keysOf(columns[index]), ...(pointOf ? [pointOf(columns[index + 1])] : [])]);
}

function bindKey(call: DictionaryCall, index: number): (key: Column) => Column[] {
  const { keys, isComplex, layout, name } = call.shape;
  const { type } = call.args[index];
  const members = isComplex && type.kind === "Tuple" ? type.elements.map(withoutLowCardinality) : undefined;
  if (!members && keys.length > 1) badArgument(call, index, `a tuple of ${keys.length} values`);
  if (members && members.length !== keys.length)
    fail("TYPE_MISMATCH", `The key of dictionary ${name} has ${keys.length} columns, not ${members.length}`);
  const casts = (members ?? [type]).map((from, i) => {
    const to = layout === "ip_trie" ? addressType(from) : keys[i].type;
    return members ? caster(from, to, { accurate: true }) : keyCaster(from, to);
  });
  return (key) => (members ? fieldsOf(key) : [key]).map((column, i) => casts[i](column));
}

function addressType(given: DataType): DataType {
  const type = baseType(given);
  if (["IPv4", "UInt32", "IPv6", "FixedString(16)"].includes(type.name)) return type;
  fail("TYPE_MISMATCH", `An address must be IPv4, UInt32, IPv6 or FixedString(16), not ${given.name}`);
}

function bindPoint(call: Call, index: number, to: DataType): Caster {
  const { type } = call.args[index];
  if (!isNumber(type) && !isTemporal(type) && type.kind !== "Enum") {
    fail("ILLEGAL_COLUMN", `The point in a range must be a number, a date or a time, not ${type.name}`);
  }
  return caster(type, to, { accurate: !isTemporal(to) });
}
