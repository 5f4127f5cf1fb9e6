/** Addresses as arguments, in their own types or as the numbers and bytes that older tables hold. */
import type { Parameter } from "../parameters.ts";

export const Address4: Parameter<number> = {
  expected: "an IPv4 or an unsigned integer of at most 32 bits",
  accepts: (type) => type.kind === "IPv4" || (type.kind === "Integer" && !type.signed && type.bits <= 32),
};

export const Address6: Parameter<string> = {
  expected: "an IPv6 or a FixedString(16)",
  accepts: (type) => type.kind === "IPv6" || type.name === "FixedString(16)",
};

export const Byte: Parameter<number> = { expected: "a UInt8", accepts: (type) => type.name === "UInt8" };
