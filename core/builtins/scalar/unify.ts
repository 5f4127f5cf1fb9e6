import type { Column } from "../../columns/column.ts";
import { type DataType, Int64, sameType, UInt64 } from "../../columns/types.ts";
import type { Settings } from "../../settings/index.ts";
import { caster } from "../cast/cast.ts";
import { commonType, findCommonType, variantOf } from "../cast/common-type.ts";
import type { Argument } from "./function.ts";

export interface Unified {
  readonly type: DataType;
  convert(columns: readonly Column[]): Column[];
}

/** Brings several arguments to one type, by default the least that holds them all. */
export function unify(args: readonly Argument[], type = commonTypeOf(args)): Unified {
  const casts = args.map((arg) => caster(arg.type, type));
  return { type, convert: (columns) => columns.map((column, i) => casts[i](column)) };
}

/**
 * A large literal is a UInt64, which no type shares with a signed integer. It may stand as an Int64 instead.
 * Given the settings, the last resort may be a Variant.
 */
export function commonTypeOf(args: readonly Argument[], settings?: Settings): DataType {
  const types = args.map(({ type }) => type);
  const signedIfPossible = ({ type, constant }: Argument): DataType =>
    sameType(type, UInt64) && constant !== undefined && (constant as bigint) < 2n ** 63n ? Int64 : type;
  return (
    findCommonType(types) ??
    findCommonType(args.map(signedIfPossible)) ??
    (settings ? variantOf(types, settings) : commonType(types))
  );
}
