/** Addresses that share their leading bits. */

import { bytesOf } from "../../../columns/bytes.ts";
import { IPv4, IPv6, Str, tuple, UInt8 } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import { parseIPv4, parseIPv6, printIPv6 } from "../../../formats/text/addresses.ts";
import { MAPPED_PREFIX } from "../../cast/identifiers.ts";
import { scalar } from "../declare.ts";
import { badArgument } from "../function.ts";
import { ofKind, Text } from "../parameters.ts";
import { Address4, Address6, Byte } from "./arguments.ts";

/** The mask of the bits after a prefix. */
const hostBits = (prefix: number): number => (prefix >= 32 ? 0 : -1 >>> prefix);

/** An IPv6 address whose bits after a prefix are those of `filler`, which is 0 or 255. */
function filledAfter(address: string, prefix: number, filler: number): string {
  const mask = (i: number): number => 255 >> Math.min(Math.max(prefix - 8 * i, 0), 8);
  return String.fromCharCode(...bytesOf(address).map((byte, i) => (byte & ~mask(i)) | (filler & mask(i))));
}

export const IPv4CIDRToRange = scalar({
  name: "IPv4CIDRToRange",
  summary: "The first and last address of the IPv4 network that has an address and a prefix length.",
  examples: [["IPv4CIDRToRange(toIPv4('10.1.2.3'), 16)", "('10.1.0.0','10.1.255.255')"]],
  args: [Address4, Byte],
  returns: tuple([IPv4, IPv4]),
  row: (address, prefix) => [(address & ~hostBits(prefix)) >>> 0, (address | hostBits(prefix)) >>> 0],
});

export const IPv6CIDRToRange = scalar({
  name: "IPv6CIDRToRange",
  summary: "The first and last address of the IPv6 network that has an address and a prefix length.",
  examples: [["IPv6CIDRToRange(toIPv6('fe80::1234'), 120)", "('fe80::1200','fe80::12ff')"]],
  args: [Address6, Byte],
  returns: tuple([IPv6, IPv6]),
  row: (address, prefix) => [filledAfter(address, prefix, 0), filledAfter(address, prefix, 255)],
});

export const cutIPv6 = scalar({
  name: "cutIPv6",
  summary:
    "The text of an IPv6 address with its last bytes zeroed. The second count is for addresses that stand for IPv4, and the first for all others.",
  examples: [["cutIPv6(toIPv6('::ffff:10.1.2.3'), 8, 1)", "::ffff:10.1.2.0"]],
  args: [Address6, Byte, Byte],
  returns: Str,
  prepare: (call) => {
    for (const i of [1, 2]) {
      if (!((call.args[i].constant as number) <= 16)) badArgument(call, i, "a constant from 0 to 16");
    }
    return (address, forIPv6, forIPv4) =>
      printIPv6(filledAfter(address, 128 - 8 * (address.startsWith(MAPPED_PREFIX) ? forIPv4 : forIPv6), 0));
  },
});

/** Gives a number for IPv4 and 16 bytes for IPv6, as the two types hold them. */
function parseAddress(text: string): number | string {
  const bytes = bytesOf(text);
  return (
    parseIPv4(bytes, 0, bytes.length) ??
    parseIPv6(bytes, 0, bytes.length) ??
    fail("CANNOT_PARSE_TEXT", `'${text}' is not an IP address`)
  );
}

function networkTest(text: string): (address: Value) => boolean {
  const [, base, digits] =
    /^([^/]*)\/(\d+)$/.exec(text) ??
    fail("CANNOT_PARSE_TEXT", `'${text}' is not an address with a prefix length`);
  const [network, prefix] = [parseAddress(base), Number(digits)];
  if (prefix > (typeof network === "number" ? 32 : 128))
    fail("CANNOT_PARSE_TEXT", `The prefix of '${text}' is too long`);
  if (typeof network === "number") {
    return (address) => typeof address === "number" && ((address ^ network) & ~hostBits(prefix)) === 0;
  }
  const [first, last] = [filledAfter(network, prefix, 0), filledAfter(network, prefix, 255)];
  return (address) => typeof address === "string" && address >= first && address <= last;
}

export const isIPAddressInRange = scalar({
  name: "isIPAddressInRange",
  summary: "Tells whether an address lies in a network of the same IP version, written in CIDR notation.",
  examples: [["isIPAddressInRange('10.1.2.3', '10.0.0.0/8')", "1"]],
  args: [ofKind("an address or its text", "String", "IPv4", "IPv6"), Text],
  returns: UInt8,
  prepare: ({ args: [{ type }, { constant }] }) => {
    const known = constant === undefined ? undefined : networkTest(constant as string);
    return (address, network) =>
      Number(
        (known ?? networkTest(network))(type.kind === "String" ? parseAddress(address as string) : address),
      );
  },
});
