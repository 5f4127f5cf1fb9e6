import type { ArrayColumn, Column } from "../../../columns/column.ts";
import { type DataType, sameType } from "../../../columns/types.ts";
import { bitmapType, decodeBitmaps, encodeBitmaps, memberTypeOf } from "../../aggregate/states/bitmaps.ts";
import { type Binding, badArgument, type Call } from "../function.ts";

/** The first `count` arguments must be bitmaps of one type. */
export function memberOf(call: Call, count: number): DataType {
  const member = memberTypeOf(call.args[0].type) ?? badArgument(call, 0, "a bitmap");
  for (let i = 1; i < count; i++) {
    const other = memberTypeOf(call.args[i].type);
    if (!other || !sameType(other, member)) badArgument(call, i, `a bitmap of ${member.name}`);
  }
  return member;
}

/** `run` gets the first `count` arguments, which are bitmaps, as arrays of their members. */
export function bindOnMembers(
  call: Call,
  count: number,
  type: DataType,
  run: (args: readonly Column[], member: DataType) => Column,
): Binding {
  const member = memberOf(call, count);
  const decode = (column: Column, i: number): Column => (i < count ? decodeBitmaps(member, column) : column);
  return { type, run: (args) => run(args.map(decode), member) };
}

/** Like `bindOnMembers`, for a function that gives a bitmap as the arrays of its distinct members. */
export function bindBitmapOf(
  call: Call,
  count: number,
  make: (args: readonly Column[], member: DataType) => ArrayColumn,
): Binding {
  const type = bitmapType(memberOf(call, count));
  return bindOnMembers(call, count, type, (args, member) => encodeBitmaps(member, make(args, member)));
}
