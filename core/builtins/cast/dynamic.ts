/** Conversions to and from Dynamic, Variant and JSON. */
import { isMixed, type MixedType } from "../../columns/dynamic-types.ts";
import {
  baseType,
  type DataType,
  innerTypes,
  isString,
  type JsonType,
  Str,
  type VariantType,
} from "../../columns/types.ts";
import { fail, QueryError } from "../../errors.ts";
import { memberIndex } from "../../formats/dynamic/binary.ts";
import { gathered, type Member, membersOf, type Scattered, toMixed } from "../../formats/dynamic/mixed.ts";
import { JsonStyle } from "../../formats/json/print.ts";
import { printIn } from "../../formats/text/compose.ts";
import { rowsWhereNot } from "../../kernels/select.ts";
import { defaultSettings, type Settings } from "../../settings/index.ts";
import { findCommonType } from "./common-type.ts";
import {
  type CastOptions,
  type Conversion,
  chain,
  type Inner,
  impossible,
  type Reject,
  unchanged,
} from "./conversion.ts";
import { fromText } from "./text.ts";

/** One of the types is a Dynamic or a Variant. Their NULL becomes the default of a type that has none. */
export function mixedConversion(
  from: DataType,
  to: DataType,
  options: CastOptions,
  inner: Inner,
): Conversion {
  if (!isMixed(from)) return intoMixed(from, to as MixedType, options);
  if (to.kind === "Dynamic") return unchanged;
  if (from.kind === "Variant" && to.kind === "Variant") {
    return from.members.every((member) => isMember(to, member))
      ? unchanged
      : impossible(from, to, "CANNOT_CONVERT_TYPE");
  }
  const known = new Map<string, Conversion>();
  const convert = ({ type, rows, values }: Member, reject: Reject): Scattered[] => {
    try {
      if (!known.has(type.name))
        known.set(
          type.name,
          to.kind === "Variant" && isMember(to, type) ? (own) => toMixed(type, own) : inner(type, to),
        );
    } catch (thrown) {
      if (!(thrown instanceof QueryError)) throw thrown;
      const raise = (): never => {
        throw thrown;
      };
      if (!options.orNull) for (const row of rows) reject(row, raise);
      return [];
    }
    return [
      { rows, values: (known.get(type.name) as Conversion)(values, (i, raise) => reject(rows[i], raise)) },
    ];
  };
  return (column, reject) =>
    gathered(
      to,
      membersOf(column).flatMap((member) => convert(member, reject)),
      column.length,
    );
}

const isMember = ({ members }: VariantType, type: DataType): boolean => memberIndex(members, type) >= 0;

/** Text is read as whichever member it spells, unless the conversion is only to a common type. */
function intoMixed(from: DataType, to: MixedType, options: CastOptions): Conversion {
  const base = baseType(from);
  const infers =
    to.kind === "Variant"
      ? options.settings || !isMember(to, base)
      : options.settings?.cast_string_to_dynamic_use_inference;
  if (isString(base) && infers) return aroundNulls(to, fromText(base, to, options));
  if (to.kind === "Variant" && base.kind !== "Nothing" && !isMember(to, base))
    impossible(from, to, "CANNOT_CONVERT_TYPE");
  return (column) => toMixed(from, column);
}

function aroundNulls(to: MixedType, convert: Conversion): Conversion {
  return (column, reject) => {
    if (column.kind !== "nullable") return convert(column, reject);
    const rows = rowsWhereNot(column.nulls);
    const values = convert(column.inner.take(rows), (i, raise) => reject(rows[i], raise));
    return gathered(to, [{ rows, values }], column.length);
  };
}

/** As in ClickHouse it goes by way of text, so the types of the paths are inferred anew. */
export function jsonConversion(from: DataType, to: JsonType, options: CastOptions): Conversion {
  if (isString(from)) return fromText(from, to, options);
  if (!["JSON", "Map", "Tuple"].includes(from.kind)) impossible(from, to, "TYPE_MISMATCH");
  const style = new JsonStyle(defaultSettings);
  return chain((column) => printIn(style, from, column), fromText(Str, to, options));
}

/** Which of two such members a text or a literal becomes is hard to foresee. */
export function checkVariants(type: DataType, settings: Settings): void {
  for (const inner of innerTypes(baseType(type))) checkVariants(inner, settings);
  if (type.kind !== "Variant" || settings.allow_suspicious_variant_types) return;
  for (const [i, a] of type.members.entries()) {
    const alike = type.members
      .slice(i + 1)
      .find((b) => a.kind !== "Bool" && b.kind !== "Bool" && findCommonType([a, b]));
    if (!alike) continue;
    fail(
      "ILLEGAL_COLUMN",
      `${type.name} has the similar types ${a.name} and ${alike.name}, which needs the setting allow_suspicious_variant_types`,
    );
  }
}
