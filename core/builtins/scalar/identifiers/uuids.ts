/** Making UUIDs and taking them apart. Byte i of a UUID's text is stored at `i ^ 7`. */
import { plain, StringColumn, WideColumn } from "../../../columns/column.ts";
import { valuesOf } from "../../../columns/convert.ts";
import { evenOffsets } from "../../../columns/offsets.ts";
import { dateTime64, fixedString, isInteger, Str, UUID } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { printUuids } from "../../../formats/text/uuid.ts";
import type { Random } from "../../../runtime.ts";
import { scalar } from "../declare.ts";
import { type Binding, badArgument, type Call, constantArgument, type ScalarFunction } from "../function.ts";
import { numberOperand, stringOperand } from "../operands.ts";
import { constant, ofType, optional, Text } from "../parameters.ts";
import { Dice, randomBytes } from "../random/dice.ts";
import { zoneArgument } from "../time/arguments.ts";
import { hexPairAt } from "./hex-pairs.ts";

const Bytes16 = fixedString(16);

/** `fill` may overwrite the random bytes of each row. The version and the variant are set afterwards. */
function newUuids(
  random: Random,
  rows: number,
  version: number,
  fill?: (uuid: DataView, at: number, row: number) => void,
): WideColumn {
  const bytes = randomBytes(random, 16 * rows);
  const view = new DataView(bytes.buffer);
  for (let row = 0, at = 0; row < rows; row++, at += 16) {
    fill?.(view, at, row);
    bytes[at + (6 ^ 7)] = (bytes[at + (6 ^ 7)] & 0x0f) | (version << 4);
    bytes[at + (8 ^ 7)] = (bytes[at + (8 ^ 7)] & 0x3f) | 0x80;
  }
  return new WideColumn(bytes, 16, false);
}

/** After the time comes a 42-bit counter, which starts at random and keeps one call's UUIDs in order. */
function timedUuids(random: Random): (rows: number, millisecondsAt: (row: number) => number) => WideColumn {
  let counter: number | undefined;
  return (rows, millisecondsAt) =>
    newUuids(random, rows, 7, (view, at, row) => {
      counter = (counter ?? new Dice(random).below(2 ** 41)) + 1;
      const milliseconds = millisecondsAt(row);
      view.setUint32(at + 4, milliseconds / 2 ** 16, true);
      view.setUint16(at + 2, milliseconds % 2 ** 16, true);
      view.setUint16(at, counter / 2 ** 30, true);
      view.setUint32(at + 12, counter % 2 ** 30, true);
    });
}

const generating = { arity: [0, 1], volatile: true, seesNulls: true } as const;

export const generateUUIDv4: ScalarFunction = {
  name: "generateUUIDv4",
  summary: "A random UUID for each row. An argument serves to tell calls apart.",
  examples: [["generateUUIDv4(1) = generateUUIDv4(2)", "0"]],
  ...generating,
  bind: ({ context }) => ({ type: UUID, run: (_args, rows) => newUuids(context.random, rows, 4) }),
};

export const generateUUIDv7: ScalarFunction = {
  name: "generateUUIDv7",
  summary:
    "A new UUID for each row, which begins with the time of the query. An argument serves to tell calls apart.",
  examples: [["UUIDv7ToDateTime(generateUUIDv7()) = now64()", "1"]],
  ...generating,
  bind: ({ context }) => {
    const generate = timedUuids(context.random);
    return { type: UUID, run: (_args, rows) => generate(rows, () => context.startedAt) };
  },
};

export const dateTimeToUUIDv7: ScalarFunction = {
  name: "dateTimeToUUIDv7",
  summary: "A new UUID for each row, which begins with a given time.",
  examples: [["UUIDv7ToDateTime(dateTimeToUUIDv7(toDateTime(60)))", "1970-01-01 00:01:00.000"]],
  arity: [1, 1],
  volatile: true,
  bind: (call) => {
    if (call.args[0].type.kind !== "DateTime") badArgument(call, 0, "a DateTime");
    const generate = timedUuids(call.context.random);
    const run: Binding["run"] = ([column], rows) => {
      const seconds = numberOperand(plain(column)) as Uint32Array;
      return generate(rows, (row) => 1000 * seconds[row]);
    };
    return { type: UUID, run };
  },
};

export const UUIDv7ToDateTime = scalar({
  name: "UUIDv7ToDateTime",
  summary:
    "The time at the start of a version 7 UUID, optionally in a zone. Other versions give the Unix epoch.",
  examples: [["UUIDv7ToDateTime(toUUID('018f4d2e-9c7b-7a11-8123-456789abcdef'))", "2024-05-06 09:14:11.451"]],
  args: [ofType<bigint>(UUID), optional(constant(Text))],
  returns: (_types, call) => dateTime64(3, zoneArgument(call, 1)),
  row: (uuid) => (((uuid >> 12n) & 15n) === 7n ? BigInt.asUintN(48, uuid >> 16n) : 0n),
});

/** Microsoft's variant has the bytes of the first three groups reversed. */
const MICROSOFT_ORDER = [3, 2, 1, 0, 5, 4, 7, 6];
const VARIANTS = "A second argument of 2 picks Microsoft's byte order.";

/** For each of the 16 bytes, which byte of the text it is. */
function byteOrder(call: Call): number[] {
  if (call.args[1] && !isInteger(call.args[1].type)) badArgument(call, 1, "an integer");
  const variant = call.args[1] ? Number(constantArgument(call, 1)) : 1;
  if (variant !== 1 && variant !== 2)
    fail("ARGUMENT_OUT_OF_BOUND", `The variant of a UUID is 1 or 2, not ${variant}`);
  return Array.from({ length: 16 }, (_, i) => (variant === 2 && i < 8 ? MICROSOFT_ORDER[i] : i));
}

const reordered = (bytes: Uint8Array, order: readonly number[]): Uint8Array =>
  bytes.map((_, at) => bytes[(at & ~15) + order[at & 15]]);

const SAMPLE = "00112233-4455-6677-8899-aabbccddeeff";

export const UUIDToNum: ScalarFunction = {
  name: "UUIDToNum",
  summary: `The 16 bytes of a UUID. ${VARIANTS}`,
  examples: [[`hex(UUIDToNum(toUUID('${SAMPLE}'), 2))`, "33221100554477668899AABBCCDDEEFF"]],
  arity: [1, 2],
  bind: (call) => {
    if (call.args[0].type.kind !== "UUID") badArgument(call, 0, "a UUID");
    const order = byteOrder(call).map((i) => i ^ 7);
    return {
      type: Bytes16,
      run: ([column], rows) =>
        new StringColumn(reordered((plain(column) as WideColumn).bytes, order), evenOffsets(rows, 16)),
    };
  },
};

export const UUIDNumToString: ScalarFunction = {
  name: "UUIDNumToString",
  summary: `The text of a UUID that is given as a FixedString(16). ${VARIANTS}`,
  examples: [[`UUIDNumToString(UUIDStringToNum('${SAMPLE}'))`, SAMPLE]],
  arity: [1, 2],
  bind: (call) => {
    if (call.args[0].type.name !== Bytes16.name) badArgument(call, 0, "a FixedString(16)");
    const order = byteOrder(call).map((_, i, all) => all[i ^ 7]);
    return {
      type: Str,
      run: ([column]) => printUuids(new WideColumn(reordered(stringOperand(column).bytes, order), 16, false)),
    };
  },
};

/** Where each byte's digits are in the text. */
const DIGIT_POSITIONS = [0, 2, 4, 6, 9, 11, 14, 16, 19, 21, 24, 26, 28, 30, 32, 34];

export const UUIDStringToNum: ScalarFunction = {
  name: "UUIDStringToNum",
  summary: `The 16 bytes of a UUID that is given as text, or zeros if that does not have 36 characters. ${VARIANTS}`,
  examples: [[`hex(UUIDStringToNum('${SAMPLE}'))`, "00112233445566778899AABBCCDDEEFF"]],
  arity: [1, 2],
  bind: (call) => {
    if (![Str.name, "FixedString(36)"].includes(call.args[0].type.name))
      badArgument(call, 0, "a String or a FixedString(36)");
    const positions = byteOrder(call).map((i) => DIGIT_POSITIONS[i]);
    const run: Binding["run"] = ([column], rows) => {
      const texts = valuesOf(column) as string[];
      const bytes = new Uint8Array(16 * rows).map((_, at) =>
        texts[at >> 4].length === SAMPLE.length ? hexPairAt(texts[at >> 4], positions[at & 15]) : 0,
      );
      return new StringColumn(bytes, evenOffsets(rows, 16));
    };
    return { type: Bytes16, run };
  },
};
