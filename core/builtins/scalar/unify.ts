import type { Column } from "../../columns/column.ts";
import type { DataType } from "../../columns/types.ts";
import { caster } from "../cast/cast.ts";
import { commonType } from "../cast/common-type.ts";
import type { Argument } from "./function.ts";

export interface Unified {
  readonly type: DataType;
  convert(columns: readonly Column[]): Column[];
}

/** Brings several arguments to one type, by default the least that holds them all. */
export function unify(args: readonly Argument[], type = commonType(args.map((arg) => arg.type))): Unified {
  const casts = args.map((arg) => caster(arg.type, type));
  return { type, convert: (columns) => columns.map((column, i) => casts[i](column)) };
}
