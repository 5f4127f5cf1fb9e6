/**
 * The stored form of a state, which is a value of type AggregateFunction: a version byte, then the
 * accumulator's state as columns/packed-rows.ts packs it. The empty string, which is the type's default,
 * is the state that has seen no rows.
 *
 * Users keep these for good. tests/core/builtins/aggregate/stored-states.test.ts reads old ones.
 */
import {
  type Column,
  mapEntriesOf,
  NumberColumn,
  type PlainColumn,
  plain,
  type StringColumn,
  TupleColumn,
} from "../../columns/column.ts";
import { concatPlain } from "../../columns/concat.ts";
import { packRows, unpackRows } from "../../columns/packed-rows.ts";
import { type DataType, tuple, UInt8 } from "../../columns/types.ts";
import { fail, withPlace } from "../../errors.ts";
import { Machine } from "../../kernels/machine.ts";
import { rowsWhere } from "../../kernels/select.ts";
import type { BoundAggregate } from "./function.ts";
import { forwarding, selectRows } from "./rows.ts";

const VERSION = 1;

/** `states` is a column of `stateType`. */
export function encodeStates({ stateType }: Pick<BoundAggregate, "stateType">, states: Column): StringColumn {
  const versions = new NumberColumn(new Uint8Array(states.length).fill(VERSION));
  return packRows(tuple([UInt8, stateType]), new TupleColumn([versions, plain(states)], states.length));
}

/** Gives a column of `bound.stateType`. A constant is decoded once. */
export function decodeStates(bound: BoundAggregate, encoded: Column): Column {
  return mapEntriesOf(encoded.kind === "dictionary" ? plain(encoded) : encoded, (entries) => {
    const filled = filledRows(entries as StringColumn);
    if (filled.length === entries.length) return unpack(bound.stateType, entries as StringColumn);
    const states = unpack(bound.stateType, entries.take(filled) as StringColumn);
    const sources = new Uint32Array(entries.length).fill(filled.length);
    for (let i = 0; i < filled.length; i++) sources[filled[i]] = i;
    return concatPlain([states, plain(bound.create(new Machine()).states(1))]).take(sources);
  });
}

/** The same aggregate, whose one argument is its own encoded states. */
export function takingStates(bound: BoundAggregate): BoundAggregate {
  return forwarding(bound, (inner) => ({
    add: (groups, [column]) => {
      const encoded = plain(column) as StringColumn;
      const [owners, [filled]] = selectRows(groups, [encoded], filledRows(encoded));
      if (owners.rows > 0) inner.merge(owners, unpack(bound.stateType, filled as StringColumn));
    },
  }));
}

function filledRows({ offsets, length }: StringColumn): Uint32Array {
  const isFilled = new Uint8Array(length);
  for (let row = 0; row < length; row++) isFilled[row] = offsets[row + 1] > offsets[row] ? 1 : 0;
  return rowsWhere(isFilled);
}

function unpack(stateType: DataType, encoded: StringColumn): PlainColumn {
  for (let row = 0; row < encoded.length; row++) {
    const version = encoded.bytes[encoded.offsets[row]];
    if (version !== VERSION) {
      fail(
        "UNKNOWN_FORMAT_VERSION",
        `An aggregate state has format version ${version}, but only ${VERSION} is known`,
      );
    }
  }
  const read = (): PlainColumn => unpackRows(tuple([UInt8, stateType]), encoded);
  return (withPlace(() => "in an aggregate state", read) as TupleColumn).fields[1];
}
