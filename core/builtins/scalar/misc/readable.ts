/** Numbers written for people to read. */
import { byteStringToText, textToByteString } from "../../../columns/bytes.ts";
import { quoteString } from "../../../columns/quote.ts";
import { Float64, nullable, Str, UInt8, UInt64 } from "../../../columns/types.ts";
import type { ErrorName } from "../../../error-codes.ts";
import { fail } from "../../../errors.ts";
import { printValue } from "../../../formats/text/print.ts";
import { withDigits } from "../conversion/to-string.ts";
import { scalar } from "../declare.ts";
import { constant, ofKind, ofType, optional, Real } from "../parameters.ts";

const PREFIXES = [..."KMGTPEZY"];
const ILLIONS =
  "m b tr quadr quint sext sept oct non dec undec duodec tredec quattuordec quindec sexdec septendec octodec novemdec vigint";

const SCALES = [
  {
    name: "formatReadableSize",
    aliases: ["FORMAT_BYTES"],
    wording: "a number of bytes in KiB, MiB and so on",
    step: 1024,
    units: [" B", ...PREFIXES.map((prefix) => ` ${prefix}iB`)],
    sample: "1.46 MiB",
  },
  {
    name: "formatReadableDecimalSize",
    wording: "a number of bytes in KB, MB and so on",
    step: 1000,
    units: [" B", ...PREFIXES.map((prefix) => ` ${prefix}B`)],
    sample: "1.54 MB",
  },
  {
    name: "formatReadableQuantity",
    wording: "a number in thousands, millions and so on",
    step: 1000,
    units: ["", " thousand", ...ILLIONS.split(" ").map((stem) => ` ${stem}illion`)],
    sample: "1.54 million",
  },
];

export const readableNumbers = SCALES.map(({ name, aliases, wording, step, units, sample }) =>
  scalar({
    name,
    aliases,
    summary: `Writes ${wording}, with two digits after the point or as many as asked for.`,
    examples: [[`${name}(1536000)`, sample]],
    args: [Real, optional(ofType<number>(UInt8))],
    returns: Str,
    row: (value, digits = 2) => {
      let [scaled, unit] = [value, 0];
      for (; Math.abs(scaled) >= step && unit < units.length - 1; unit++) scaled /= step;
      if (Math.abs(scaled) >= 1e60) return printValue(Float64, scaled, "plain") + units[unit];
      return (Object.is(value, -0) ? "-" : "") + withDigits(Float64, scaled, digits) + units[unit];
    },
  }),
);

/** A number of bytes, or the kind of fault in the text. */
function readSize(text: string): bigint | ErrorName {
  const [, digits, unit, rest] = /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*(\S*)(.*)$/is.exec(text) ?? [];
  if (digits === undefined) return "CANNOT_PARSE_NUMBER";
  if (Number(digits) < 0) return "BAD_ARGUMENTS";
  if (rest) return "UNEXPECTED_DATA_AFTER_PARSED_VALUE";
  const [known, prefix = "", binary] = /^(?:([KMGTPE])(I)?)?B$/.exec(unit.toUpperCase()) ?? [];
  if (!known) return "CANNOT_PARSE_TEXT";
  const size = Math.ceil(Number(digits) * (binary ? 1024 : 1000) ** (PREFIXES.indexOf(prefix) + 1));
  return size < 2 ** 64 ? BigInt(size) : "BAD_ARGUMENTS";
}

const ENDINGS = { "": "fails", OrZero: "gives 0", OrNull: "gives NULL" };

export const sizeParsers = Object.entries(ENDINGS).map(([ending, otherwise]) =>
  scalar({
    name: `parseReadableSize${ending}`,
    summary: `Reads a size such as 2.5 MB or 1 KiB as a number of bytes, and ${otherwise} if it cannot.`,
    examples: [[`parseReadableSize${ending}('1.5 KiB')`, "1536"]],
    args: [ofKind<string>("a String", "String")],
    returns: ending === "OrNull" ? nullable(UInt64) : UInt64,
    row: (text) => {
      const size = readSize(text);
      if (typeof size === "bigint") return size;
      if (ending) return ending === "OrNull" ? null : 0n;
      return fail(
        size,
        `${quoteString(byteStringToText(text))} is not a size under 16 EiB, such as '2.5 MB'`,
      );
    },
  }),
);

const EIGHTHS = ["", ..."▏▎▍▌▋▊▉█"].map(textToByteString);

export const bar = scalar({
  name: "bar",
  summary:
    "Draws a value, between a least and a greatest, as a bar of up to 80 characters or as many as asked for.",
  examples: [["bar(5, 0, 8, 4)", "██▌"]],
  args: [Real, Real, Real, optional(constant(Real))],
  returns: Str,
  row: (value, low, high, most = 80) => {
    if (!(most >= 1 && most <= 1000))
      fail("ARGUMENT_OUT_OF_BOUND", `A bar's width must be from 1 to 1000, not ${most}`);
    if (Number.isNaN(value) || value <= low) return "";
    const width = value >= high ? most : ((value - low) / (high - low)) * most;
    if (!Number.isFinite(width)) fail("BAD_ARGUMENTS", "The bounds of a bar must be finite");
    return EIGHTHS[8].repeat(width) + EIGHTHS[Math.floor(8 * (width % 1))];
  },
});
