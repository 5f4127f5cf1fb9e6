/** C's `printf`, where each conversion must suit the type of its argument. */
import { stringsOf, valuesOf } from "../../../columns/convert.ts";
import { type DataType, isString, Str } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import { badArgument, type ScalarFunction } from "../function.ts";
import { isMachineNumber } from "../operators/numeric.ts";
import { charactersOf } from "./characters.ts";
import { spellFloat } from "./printf-floats.ts";
import { remembering } from "./regex.ts";
import { checkString } from "./text.ts";

interface Conversion {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly letter: string;
  /** How much of an integer is printed. */
  readonly bits: number;
}

/** Gives a piece of the result from a row's arguments. */
type Piece = (values: readonly Value[]) => string;

const PIECE = /%%|%([-+ #0]*)(\d*)(?:\.(\d*))?(hh|ll|[hljztL]?)(.?)|[^%]+/gs;
/** For widths and precisions. */
const LARGEST = 10_000;
const RADIXES: Record<string, number> = { d: 10, i: 10, u: 10, o: 8, x: 16, X: 16 };

export const printf: ScalarFunction = {
  name: "printf",
  summary:
    "Formats numbers and strings by a pattern, as C does: `%d`, `%x`, `%f`, `%e`, `%g`, `%s` and so on.",
  examples: [["printf('%s: %05.1f%%', 'rye', 7.25)", "rye: 007.2%"]],
  arity: [1, Infinity],
  bind: (call) => {
    checkString(call, 0);
    const types = call.args.map(({ type }) => type);
    for (const [i, type] of types.entries()) {
      if (!isString(type) && !isMachineNumber(type)) badArgument(call, i, "a number or a string");
    }
    const piecesOf = remembering((pattern) => parsePattern(pattern, types));
    return {
      type: Str,
      run: (args) => {
        const columns = args.map(valuesOf);
        const printRow = (pattern: Value, row: number): string => {
          const values = columns.map((column) => column[row]);
          return piecesOf(pattern as string).reduce((text, piece) => text + piece(values), "");
        };
        return stringsOf(columns[0].map(printRow));
      },
    };
  },
};

/** The pattern is argument 0. */
function parsePattern(pattern: string, types: readonly DataType[]): Piece[] {
  const matches = [...pattern.matchAll(PIECE)];
  const needed = matches.filter(([, flags]) => flags !== undefined).length;
  if (needed !== types.length - 1) {
    fail(
      "NUMBER_OF_ARGUMENTS_DOESNT_MATCH",
      `The pattern '${pattern}' takes ${needed} values, but was given ${types.length - 1}`,
    );
  }
  let used = 0;
  return matches.map(([text, flags, width, precision, size, letter]): Piece => {
    if (flags === undefined) return () => (text === "%%" ? "%" : text);
    const index = ++used;
    if (Number(width) > LARGEST || Number(precision) > LARGEST)
      fail("BAD_ARGUMENTS", `The width or precision of ${text} is above ${LARGEST}`);
    const conversion = {
      flags,
      width: Number(width),
      precision: precision === undefined ? undefined : Number(precision),
      letter,
      bits: { hh: 8, h: 16 }[size] ?? 64,
    };
    const print =
      printerFor(conversion, types[index]) ??
      fail("BAD_ARGUMENTS", `${text} cannot print a value of type ${types[index].name}`);
    return (values) => print(values[index]);
  });
}

function printerFor(conversion: Conversion, type: DataType): ((value: Value) => string) | undefined {
  const { letter, precision } = conversion;
  if (isString(type)) {
    if (letter !== "s") return undefined;
    return (value) => aligned(charactersOf(value as string).slice(0, precision), conversion);
  }
  if (type.kind === "Float")
    return /[aefg]/i.test(letter) ? (value) => printFloat(value as number, conversion) : undefined;
  if (letter === "c")
    return (value) =>
      aligned([String.fromCharCode(Number(BigInt.asUintN(8, BigInt(value as number))))], conversion);
  return letter in RADIXES
    ? (value) => printInteger(BigInt(value as number | bigint), conversion)
    : undefined;
}

function aligned(characters: readonly string[], { flags, width }: Conversion): string {
  const gap = " ".repeat(Math.max(width - characters.length, 0));
  return flags.includes("-") ? characters.join("") + gap : gap + characters.join("");
}

/** Zeros that fill the width go between the prefix and the digits. */
function padded(prefix: string, digits: string, conversion: Conversion): string {
  const { flags, width } = conversion;
  const takesZeros = flags.includes("0") && !flags.includes("-");
  return aligned([...(prefix + digits.padStart(takesZeros ? width - prefix.length : 0, "0"))], conversion);
}

function signOf(isNegative: boolean, { flags }: Conversion): string {
  if (isNegative) return "-";
  return ["+", " "].find((flag) => flags.includes(flag)) ?? "";
}

/** Only `%d` and `%i` are signed. */
function printInteger(given: bigint, conversion: Conversion): string {
  const { flags, letter, bits, precision = 0 } = conversion;
  const value = letter === "d" || letter === "i" ? BigInt.asIntN(bits, given) : BigInt.asUintN(bits, given);
  const digits = (value < 0 ? -value : value).toString(RADIXES[letter]).padStart(precision, "0");
  const marksRadix = flags.includes("#") && value !== 0n;
  const radixMark = { 8: digits[0] === "0" ? "" : "0", 16: "0x" }[RADIXES[letter]] ?? "";
  const text = padded(signOf(value < 0, conversion) + (marksRadix ? radixMark : ""), digits, conversion);
  return letter === "X" ? text.toUpperCase() : text;
}

function printFloat(value: number, conversion: Conversion): string {
  const { flags, letter, precision } = conversion;
  const sign = signOf(value < 0 || Object.is(value, -0), conversion);
  const style = letter.toLowerCase();
  const text = Number.isFinite(value)
    ? padded(sign, spellFloat(Math.abs(value), style, precision, flags.includes("#")), conversion)
    : aligned([...sign, ...(Number.isNaN(value) ? "nan" : "inf")], conversion);
  return letter === style ? text : text.toUpperCase();
}
