/** What the text of a number, a string or a quoted name stands for. */
import { byteStringToText, textToByteString } from "../columns/bytes.ts";
import { Float64, integer } from "../columns/types.ts";
import type { TypedValue } from "../columns/value.ts";
import { fail } from "../errors.ts";

const INTEGER = /^(\d+|0x[\da-f]+|0b[01]+)$/i;
const HEX_FLOAT = /^0x([\da-f]+)\.?([\da-f]*)(?:p(.+))?$/i;

/** An integer gets the smallest type that holds it. One beyond 64 bits is a Float64. */
export function readNumber(written: string, negative: boolean): TypedValue {
  const text = written.replaceAll("_", "");
  if (!INTEGER.test(text)) return float(readFloat(text), negative);
  const magnitude = BigInt(text);
  return smallestInteger(negative ? -magnitude : magnitude) ?? float(Number(magnitude), negative);
}

const float = (value: number, negative: boolean): TypedValue => ({
  type: Float64,
  value: negative ? -value : value,
});

function readFloat(text: string): number {
  if (/^inf/i.test(text)) return Infinity;
  const hex = HEX_FLOAT.exec(text);
  if (!hex) return Number(text);
  const [, whole, fraction, exponent = "0"] = hex;
  return Number(`0x${whole}${fraction}`) * 2 ** (Number(exponent) - 4 * fraction.length);
}

function smallestInteger(value: bigint): TypedValue | undefined {
  const signed = value < 0n;
  const wrap = signed ? BigInt.asIntN : BigInt.asUintN;
  const bits = ([8, 16, 32, 64] as const).find((width) => wrap(width, value) === value);
  return bits && { type: integer(bits, signed), value: bits === 64 ? value : Number(value) };
}

/** Gives a byte string. */
export function readString(written: string): string {
  const first = written[0].toLowerCase();
  if (first === "x") return readDigits(written.slice(2, -1), 2, 16);
  if (first === "b") return readDigits(written.slice(2, -1), 8, 2);
  if (first !== "$") return unquote(written);
  const tagLength = written.indexOf("$", 1) + 1;
  return textToByteString(written.slice(tagLength, -tagLength));
}

export function readQuotedName(written: string): string {
  return byteStringToText(unquote(written));
}

function readDigits(digits: string, digitsPerByte: number, radix: number): string {
  const padded = digits.padStart(Math.ceil(digits.length / digitsPerByte) * digitsPerByte, "0");
  let bytes = "";
  for (let i = 0; i < padded.length; i += digitsPerByte) {
    bytes += String.fromCharCode(Number.parseInt(padded.slice(i, i + digitsPerByte), radix));
  }
  return bytes;
}

const ESCAPES: Record<string, string> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  0: "\0",
  N: "",
};

function unquote(written: string): string {
  const quote = written[0];
  const body = textToByteString(written.slice(1, -1));
  if (quote === "‘" || quote === "“") return body;
  return body.replace(/\\x[\da-fA-F]{2}|\\.|''|""|``/gs, (sequence) => {
    if (sequence[0] === "\\") return readEscape(sequence);
    return sequence[0] === quote ? quote : sequence;
  });
}

/** Undoes the backslashes of a byte string that has no quotes around it. */
export function unescaped(byteString: string): string {
  return byteString.replace(/\\x[\da-fA-F]{2}|\\./gs, readEscape);
}

/** An unknown escape keeps its backslash, so that `'\d'` and `'\%'` work in patterns. */
function readEscape(sequence: string): string {
  if (sequence.length === 4) return String.fromCharCode(Number.parseInt(sequence.slice(2), 16));
  const character = sequence[1];
  if (character === "x") fail("SYNTAX_ERROR", "Syntax error: the escape \\x needs two hexadecimal digits");
  return ESCAPES[character] ?? ("\\'\"`/=".includes(character) || character < " " ? character : sequence);
}
