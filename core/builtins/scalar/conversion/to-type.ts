/** The functions named after the type they convert to, each with its OrZero, OrNull and OrDefault forms. */
import {
  Bool,
  baseType,
  type DataType,
  Date16,
  Date32,
  dateTime,
  dateTime64,
  decimal,
  Float32,
  Float64,
  IPv4,
  IPv6,
  integer,
  isDateTime,
  isInteger,
  isNullable,
  isString,
  isTemporal,
  maxDecimalPrecision,
  Null,
  nullable,
  sameType,
  UUID,
} from "../../../columns/types.ts";
import { zoneNameOf } from "../../cast/timeline.ts";
import { type Binding, badArgument, type Call, constantResult, type ScalarFunction } from "../function.ts";
import { integerArgument, zoneArgument } from "../time/arguments.ts";
import { bindCast, bindCastOrDefault } from "./cast.ts";

interface Target {
  /** What follows `to` in the functions' names. */
  readonly name: string;
  readonly aliases?: readonly string[];
  /** The least and the most arguments after the value. */
  readonly parameters: readonly [number, number];
  type(call: Call): DataType;
  /** Arguments that convert, and what they give. */
  readonly sample: readonly [string, string];
  /** What the type's default looks like. */
  readonly zero: string;
}

function simple(type: DataType, sample: string, zero: string): Target {
  return { name: type.name, parameters: [0, 0], type: () => type, sample: [`'${sample}'`, sample], zero };
}

function date(type: DataType, zero: string, aliases?: string[]): Target {
  return { ...simple(type, "2024-02-29", zero), parameters: [0, 1], aliases };
}

function zoneAt(call: Call, index: number): string | undefined {
  return zoneArgument(call, index) ?? zoneNameOf(baseType(call.args[0].type));
}

/** Given a scale other than 0, `toDateTime` makes a DateTime64. */
function dateTimeType(call: Call): DataType {
  if (call.args.length < 2 || !isInteger(call.args[1].type)) return dateTime(zoneAt(call, 1));
  const scale = integerArgument(call, 1);
  return scale ? dateTime64(scale, zoneAt(call, 2)) : dateTime(zoneAt(call, 2));
}

const dateTimeTarget: Target = {
  name: "DateTime",
  aliases: ["toDateTime32"],
  parameters: [0, 2],
  type: dateTimeType,
  sample: ["'2024-02-29 13:47:58'", "2024-02-29 13:47:58"],
  zero: "1970-01-01 00:00:00",
};

const dateTime64Target: Target = {
  name: "DateTime64",
  parameters: [1, 2],
  type: (call) => dateTime64(call.args.length > 1 ? integerArgument(call, 1) : 3, zoneAt(call, 2)),
  sample: ["'2024-02-29 13:47:58.25', 3", "2024-02-29 13:47:58.250"],
  zero: "1970-01-01 00:00:00.000",
};

const integerTargets = ([8, 16, 32, 64, 128, 256] as const).flatMap((bits) => [
  simple(integer(bits, false), "42", "0"),
  simple(integer(bits, true), "-42", "0"),
]);

const decimalTargets = Object.entries(maxDecimalPrecision).map(
  ([bits, precision]): Target => ({
    name: `Decimal${bits}`,
    parameters: [1, 1],
    type: (call) => decimal(precision, integerArgument(call, 1)),
    sample: ["'1.239', 2", "1.23"],
    zero: "0",
  }),
);

const targets: Target[] = [
  ...integerTargets,
  ...decimalTargets,
  simple(Float32, "1.5", "0"),
  simple(Float64, "1.5", "0"),
  date(Date16, "1970-01-01", ["DATE"]),
  date(Date32, "1900-01-01"),
  dateTimeTarget,
  dateTime64Target,
  simple(UUID, "61f0c404-5cb3-11e7-907b-a6006ad3dba0", "00000000-0000-0000-0000-000000000000"),
  simple(IPv4, "10.0.0.1", "0.0.0.0"),
  simple(IPv6, "2001:db8::1", "::"),
];

/** A date has no zone to put in its type, so the one named after the value goes to the cast. */
function zoneOption(call: Call, to: DataType): string | undefined {
  return isTemporal(to) && !isDateTime(to) ? zoneArgument(call, 1) : zoneNameOf(to);
}

/** A Nullable value is converted to a Nullable type, which makes NULL of text that cannot be read. */
function bindToType(call: Call, to: DataType, zone?: string): Binding {
  const from = call.args[0].type;
  if (sameType(from, Null)) return constantResult(Null, null);
  return bindCast(call, isNullable(from) ? nullable(to) : to, { zone });
}

function strictForm({ name, aliases, parameters: [least, most], type, sample }: Target): ScalarFunction {
  return {
    name: `to${name}`,
    aliases,
    summary: `Converts a value to ${name}, and fails on text that cannot be read as one.`,
    examples: [[`to${name}(${sample[0]})`, sample[1]]],
    arity: [1 + least, 1 + most],
    seesNulls: true,
    bind: (call) => bindToType(call, type(call), zoneOption(call, type(call))),
  };
}

function unreadable({ sample }: Target): string {
  return sample[0].replace(/'.*'/, "'?'");
}

function forgivingForm(target: Target, suffix: "OrZero" | "OrNull"): ScalarFunction {
  const name = `to${target.name}${suffix}`;
  const isNull = suffix === "OrNull";
  return {
    name,
    summary: `Reads text as ${target.name}, and gives ${isNull ? "NULL" : target.zero} if it cannot.`,
    examples: [
      [`${name}(${target.sample[0]})`, target.sample[1]],
      [`${name}(${unreadable(target)})`, isNull ? "\\N" : target.zero],
    ],
    arity: [target === dateTime64Target ? 1 : 1 + target.parameters[0], 1 + target.parameters[1]],
    bind: (call) => {
      const [from, to] = [call.args[0].type, target.type(call)];
      if (!isString(from) && !(isInteger(from) && isTemporal(to))) badArgument(call, 0, "a string");
      return bindCast(call, isNull ? nullable(to) : to, { orNull: true, zone: zoneOption(call, to) });
    },
  };
}

/** The default comes last, after any scale and zone. */
function defaultingForm(target: Target): ScalarFunction {
  const name = `to${target.name}OrDefault`;
  const [least, most] = target.parameters;
  const fallback = `to${target.name}(${target.sample[0]})`;
  return {
    name,
    summary: `Converts a value to ${target.name}, and gives a default if it cannot without loss.`,
    examples: [[`${name}(${unreadable(target)}, ${fallback})`, target.sample[1]]],
    arity: [1 + least, 2 + most],
    seesNulls: true,
    bind: (call) => {
      const hasZone = most > least && call.args.length > 1 + least && isString(call.args[1 + least].type);
      const count = 1 + least + Number(hasZone);
      const converted = { ...call, args: call.args.slice(0, count) };
      const to = target.type(converted);
      return bindCastOrDefault(call, to, count, zoneOption(converted, to));
    },
  };
}

export const toTypes: ScalarFunction[] = targets.flatMap((target) => [
  strictForm(target),
  forgivingForm(target, "OrZero"),
  forgivingForm(target, "OrNull"),
  defaultingForm(target),
]);

export const toBool: ScalarFunction = {
  name: "toBool",
  summary: "Converts a number, or a word such as 'yes' or 'off', to Bool.",
  examples: [["toBool('yes')", "true"]],
  arity: [1, 1],
  seesNulls: true,
  bind: (call) => bindCast(call, isNullable(call.args[0].type) ? nullable(Bool) : Bool),
};
