/** Between addresses and their text. */

import { NumberColumn, type StringColumn } from "../../../columns/column.ts";
import { stringsOf, valuesOf } from "../../../columns/convert.ts";
import { fixedString, IPv4, IPv6, nullable, Str, UInt8, UInt32 } from "../../../columns/types.ts";
import { printIPv4, printIPv6 } from "../../../formats/text/addresses.ts";
import { COLON } from "../../../formats/text/ascii.ts";
import { parseColumn, parseFailure } from "../../../formats/text/parse.ts";
import { findSubstring } from "../../../kernels/string-search.ts";
import { mappedToIPv6 } from "../../cast/identifiers.ts";
import { scalar } from "../declare.ts";
import { ofStrings } from "../strings/rows.ts";
import { Address4, Address6 } from "./arguments.ts";

export const IPv4NumToString = scalar({
  name: "IPv4NumToString",
  aliases: ["INET_NTOA"],
  summary: "The dotted text of an IPv4 address given as a number.",
  examples: [["IPv4NumToString(167772161)", "10.0.0.1"]],
  args: [Address4],
  returns: Str,
  row: printIPv4,
});

export const IPv4NumToStringClassC = scalar({
  name: "IPv4NumToStringClassC",
  summary: "The dotted text of an IPv4 address, with `xxx` for its last byte.",
  examples: [["IPv4NumToStringClassC(167772161)", "10.0.0.xxx"]],
  args: [Address4],
  returns: Str,
  row: (address) => `${printIPv4(address & ~255).slice(0, -1)}xxx`,
});

export const IPv6NumToString = scalar({
  name: "IPv6NumToString",
  aliases: ["INET6_NTOA"],
  summary: "The text of an IPv6 address given as 16 bytes.",
  examples: [["IPv6NumToString(IPv6StringToNum('2001:0DB8:0:0:0:0:0:1'))", "2001:db8::1"]],
  args: [Address6],
  returns: Str,
  row: printIPv6,
});

export const IPv4ToIPv6 = scalar({
  name: "IPv4ToIPv6",
  summary: "The IPv6 address that stands for an IPv4 address. A number gives a FixedString(16).",
  examples: [["IPv4ToIPv6(toIPv4('10.0.0.1'))", "::ffff:10.0.0.1"]],
  args: [Address4],
  returns: ([type]) => (type.kind === "IPv4" ? IPv6 : fixedString(16)),
  row: mappedToIPv6,
});

const VERSIONS = [
  {
    type: IPv4,
    stored: UInt32,
    alias: "INET_ATON",
    form: "a number",
    sample: "10.0.0.1",
    digits: "0A000001",
  },
  {
    type: IPv6,
    stored: fixedString(16),
    alias: "INET6_ATON",
    form: "16 bytes",
    sample: "fe80::1",
    digits: "FE800000000000000000000000000001",
  },
];

/** A FixedString is read up to its padding. */
function unpadded(strings: StringColumn): StringColumn {
  if (!strings.bytes.includes(0)) return strings;
  return stringsOf((valuesOf(strings) as string[]).map((text) => text.split("\0", 1)[0]));
}

export const addressParsers = VERSIONS.flatMap(({ type, stored, alias, form, sample, digits }) => {
  const described = (suffix: string, otherwise: string) => ({
    name: `${type.name}StringToNum${suffix}`,
    summary: `The text of an ${type.name} address as ${form}. Any other text gives ${otherwise}.`,
    examples: [[`hex(${type.name}StringToNum${suffix}('${sample}'))`, digits] as const],
  });
  const parse = (strings: StringColumn) => parseColumn(type, unpadded(strings));
  return [
    ofStrings({
      ...described("", "an error"),
      aliases: [alias],
      returns: stored,
      run: (strings) => {
        const { inner, nulls } = parse(strings);
        return nulls.includes(1) ? parseFailure(type, strings.get(nulls.indexOf(1))) : inner;
      },
    }),
    ofStrings({ ...described("OrDefault", "zero"), returns: stored, run: (strings) => parse(strings).inner }),
    ofStrings({ ...described("OrNull", "NULL"), returns: nullable(stored), run: parse }),
    ofStrings({
      name: `is${type.name}String`,
      summary: `Tells whether a string is the text of an ${type.name} address.`,
      examples: [[`is${type.name}String('${sample}')`, "1"]],
      returns: UInt8,
      refusesFixed: "ILLEGAL_TYPE_OF_ARGUMENT",
      run: (strings) => {
        // The parser of IPv6 takes IPv4 too, which has no colon.
        const colons = type === IPv6 ? findSubstring(strings, Uint8Array.of(COLON)) : undefined;
        return new NumberColumn(
          parse(strings).nulls.map((isNull, row) => Number(!isNull && colons?.[row] !== 0)),
        );
      },
    }),
  ];
});
