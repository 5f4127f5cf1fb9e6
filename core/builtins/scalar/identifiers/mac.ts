/** MAC addresses, written as AA:BB:CC:DD:EE:FF. */
import { Str, UInt64 } from "../../../columns/types.ts";
import { scalar } from "../declare.ts";
import { ofType } from "../parameters.ts";
import { hexPairAt } from "./hex-pairs.ts";

export const MACNumToString = scalar({
  name: "MACNumToString",
  summary: "Writes the low 48 bits of a UInt64 as a MAC address.",
  examples: [["MACNumToString(1250999896491)", "01:23:45:67:89:AB"]],
  args: [ofType<bigint>(UInt64)],
  returns: Str,
  row: (address) =>
    BigInt.asUintN(48, address)
      .toString(16)
      .toUpperCase()
      .padStart(12, "0")
      .replace(/..(?!$)/g, "$&:"),
});

function leadingBytes(text: string, count: number): number {
  if (text.length < 3 * count - 1 || text.length > 17) return 0;
  let number = 0;
  for (let i = 0; i < count; i++) number = 256 * number + hexPairAt(text, 3 * i);
  return number;
}

export const MACStringToNum = scalar({
  name: "MACStringToNum",
  summary: "A MAC address as a number, or 0 if the text has the wrong length.",
  examples: [["MACStringToNum('00:00:00:00:01:0a')", "266"]],
  args: [ofType<string>(Str)],
  returns: UInt64,
  row: (text) => leadingBytes(text, 6),
});

export const MACStringToOUI = scalar({
  name: "MACStringToOUI",
  summary: "The first three bytes of a MAC address, which name its maker, as a number.",
  examples: [["MACStringToOUI('00:01:0a:ff:ff:ff')", "266"]],
  args: [ofType<string>(Str)],
  returns: UInt64,
  row: (text) => leadingBytes(text, 3),
});
