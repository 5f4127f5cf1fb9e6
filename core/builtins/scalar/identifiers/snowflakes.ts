/** A Snowflake id is 41 bits of milliseconds, 10 that name a machine and 12 that count. */
import { NumberColumn } from "../../../columns/column.ts";
import { dateTime, dateTime64, UInt64 } from "../../../columns/types.ts";
import type { Random } from "../../../runtime.ts";
import { scaleOf } from "../../cast/conversion.ts";
import { scalar } from "../declare.ts";
import { type Binding, badArgument, constantArgument, type ScalarFunction } from "../function.ts";
import { isMachineUnsigned, powerOfTen } from "../operators/numeric.ts";
import { constant, Exact, ofKind, ofType, optional, type Parameter, Text } from "../parameters.ts";
import { Dice } from "../random/dice.ts";
import { zoneArgument } from "../time/arguments.ts";

const TIME_SHIFT = 22n;
const COUNTER_BITS = 12n;

const Unsigned: Parameter<bigint> = {
  ...Exact,
  expected: "an unsigned integer",
  accepts: isMachineUnsigned,
};
const EPOCH = "An optional epoch is in milliseconds since 1970.";

export const snowflakeTimes = [false, true].map((isPrecise) => {
  const name = `snowflakeIDToDateTime${isPrecise ? 64 : ""}`;
  return scalar({
    name,
    summary: `The time in a Snowflake id, to the ${isPrecise ? "millisecond" : "second"}. ${EPOCH} A zone may follow it.`,
    examples: [[`${name}(7100000000123456789)`, `2023-08-23 06:25:11${isPrecise ? ".650" : ""}`]],
    args: [ofType<bigint>(UInt64), optional(constant(Unsigned)), optional(constant(Text))],
    returns: (_types, call) =>
      isPrecise ? dateTime64(3, zoneArgument(call, 2)) : dateTime(zoneArgument(call, 2)),
    row: (id, epoch = 0n) => ((id >> TIME_SHIFT) + epoch) / (isPrecise ? 1n : 1000n),
  });
});

export const firstSnowflakes = (["DateTime", "DateTime64"] as const).map((kind) => {
  const name = `d${kind.slice(1)}ToSnowflakeID`;
  return scalar({
    name,
    summary: `The first Snowflake id of a ${kind}. ${EPOCH}`,
    examples: [[`${name}(toDateTime(1)::${kind})`, "4194304000"]],
    args: [ofKind<number | bigint>(`a ${kind}`, kind), optional(constant(Unsigned))],
    returns: UInt64,
    prepare: ({ args: [{ type }] }) => {
      const ticksPerSecond = powerOfTen(scaleOf(type));
      return (ticks, epoch = 0n) => ((BigInt(ticks) * 1000n) / ticksPerSecond - epoch) << TIME_SHIFT;
    },
  });
});

/** For each host, known by its source of randomness: its machine number, and its next time and count. */
const hosts = new WeakMap<Random, { readonly machine: bigint; next: bigint }>();

export const generateSnowflakeID: ScalarFunction = {
  name: "generateSnowflakeID",
  summary:
    "A new Snowflake id for each row. The first argument only tells calls apart. The second is the machine's number, which is otherwise picked at random for each running instance.",
  examples: [["abs(snowflakeIDToDateTime(generateSnowflakeID()) - now()) < 60", "1"]],
  arity: [0, 2],
  volatile: true,
  sequential: true,
  seesNulls: true,
  bind: (call) => {
    const { random, startedAt } = call.context;
    if (call.args[1] && !Unsigned.accepts(call.args[1].type)) badArgument(call, 1, Unsigned.expected);
    const chosen = call.args[1] && BigInt.asUintN(10, BigInt(constantArgument(call, 1) as number | bigint));
    const run: Binding["run"] = (_args, rows) => {
      const host = hosts.get(random) ?? { machine: BigInt(new Dice(random).below(1024)), next: 0n };
      hosts.set(random, host);
      const earliest = BigInt(Math.floor(startedAt)) << COUNTER_BITS;
      if (host.next < earliest) host.next = earliest;
      const machine = (chosen ?? host.machine) << COUNTER_BITS;
      const spell = (serial: bigint): bigint =>
        ((serial >> COUNTER_BITS) << TIME_SHIFT) | machine | (serial & 0xfffn);
      return new NumberColumn(new BigUint64Array(rows).map(() => spell(host.next++)));
    };
    return { type: UInt64, run };
  },
};
