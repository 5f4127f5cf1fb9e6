/** States that are a group's events: times, each with a bit for every condition that held then. */

import { type ArrayColumn, type Column, NumberColumn, plain, TupleColumn } from "../../../columns/column.ts";
import { columnOf, eachRow } from "../../../columns/convert.ts";
import { ownersOf } from "../../../columns/offsets.ts";
import { sortOrder } from "../../../columns/sort.ts";
import { truthMask } from "../../../columns/truth.ts";
import { type DataType, tuple, UInt32 } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { rowsWhere } from "../../../kernels/select.ts";
import { doublesOf } from "../../cast/conversion.ts";
import { type AggregateCall, type BoundAggregate, badArgument, isUnsignedTime } from "../function.ts";
import { fieldsOf, preparing, selectRows } from "../rows.ts";
import { bindLists } from "./lists.ts";

export const MAX_CONDITIONS = 32;

/** In the order of their times, and for equal times in that of their arrival. */
export interface Events {
  /** Only their differences mean anything. */
  readonly times: Float64Array;
  readonly masks: Uint32Array;
}

export function checkConditions(call: AggregateCall, first: number): void {
  for (const [i, { name }] of call.args.entries()) {
    if (i >= first && name !== "UInt8" && name !== "Bool") badArgument(call, i, "a condition of type UInt8");
  }
}

export function masksOf(conditions: readonly Column[]): Uint32Array {
  const masks = new Uint32Array(conditions[0].length);
  for (const [bit, truths] of conditions.map(truthMask).entries()) {
    for (let row = 0; row < masks.length; row++) if (truths[row]) masks[row] |= 1 << bit;
  }
  return masks;
}

export interface EventsDeclaration {
  readonly type: DataType;
  /** Keeps the rows in which no condition holds. */
  readonly keepsOthers?: boolean;
  result(events: Events): Value;
}

/** The call's arguments are a time and the conditions. */
export function bindEvents(
  call: AggregateCall,
  { type, keepsOthers, result }: EventsDeclaration,
): BoundAggregate {
  if (!isUnsignedTime(call.args[0])) badArgument(call, 0, "an unsigned integer, a Date or a DateTime");
  checkConditions(call, 1);
  const lists = bindLists({
    type,
    element: tuple([call.args[0], UInt32], ["time", "conditions"]),
    results: (events) => columnOf(type, eachRow(events.length, eventReader(events, result))),
  });
  return preparing(lists, (groups, [times, ...conditions]) => {
    const masks = new NumberColumn(masksOf(conditions));
    const events = [new TupleColumn([plain(times), masks], groups.rows)];
    return keepsOthers ? [groups, events] : selectRows(groups, events, rowsWhere(truthMask(masks)));
  });
}

function eventReader(
  { elements, offsets }: ArrayColumn,
  result: (events: Events) => Value,
): (group: number) => Value {
  const order = sortOrder([
    { column: new NumberColumn(ownersOf(offsets)) },
    { column: fieldsOf(elements)[0] },
  ]);
  const [stamps, masks] = fieldsOf(elements.take(order)) as NumberColumn[];
  const doubles = doublesOf(stamps);
  const timesBetween = (start: number, end: number): Float64Array => {
    if (!(doubles[end - 1] >= 2 ** 53)) return doubles.subarray(start, end);
    const exact = stamps.values.subarray(start, end) as BigUint64Array;
    return Float64Array.from(exact, (time) => Number(time - exact[0]));
  };
  return (group) => {
    const [start, end] = [offsets[group], offsets[group + 1]];
    return result({
      times: timesBetween(start, end),
      masks: masks.values.subarray(start, end) as Uint32Array,
    });
  };
}
