/** UUIDs and IP addresses, to and from the few other types that they convert to without text. */
import { byteStringOf, bytesOf } from "../../columns/bytes.ts";
import { type StringColumn, WideColumn } from "../../columns/column.ts";
import type { DataType } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { byValue, type Conversion, impossible, unchanged } from "./conversion.ts";
import { numberConversion } from "./numbers.ts";

/** The start of an IPv6 address that stands for an IPv4 one. */
export const MAPPED_PREFIX = `${"\0".repeat(10)}\xff\xff`;

export function mappedToIPv6(address: number): string {
  return (
    MAPPED_PREFIX +
    String.fromCharCode(address >>> 24, (address >>> 16) & 255, (address >>> 8) & 255, address & 255)
  );
}

export function isIdentifier(type: DataType): boolean {
  return type.kind === "UUID" || type.kind === "IPv4" || type.kind === "IPv6";
}

/** A FixedString of an IPv6's or a UUID's size is taken as its bytes, not as text. */
export function isRawIdentifier(from: DataType, to: DataType): boolean {
  return from.name === "FixedString(16)" && (to.kind === "IPv6" || to.kind === "UUID");
}

export function identifierConversion(from: DataType, to: DataType, accurate = false): Conversion {
  switch (`${from.name} to ${to.name}`) {
    case "FixedString(16) to IPv6":
      return unchanged;
    case "FixedString(16) to UUID":
      return (column) => new WideColumn((column as StringColumn).bytes, 16, false);
    case "UUID to UInt128":
      return byValue<bigint>(to, (uuid) => (uuid << 64n) | (uuid >> 64n));
    case "IPv6 to UInt128":
      return byValue(to, fromBigEndian);
    case "UInt128 to IPv6":
      return byValue<bigint>(to, (value) => toBigEndian(value, 16));
    case "IPv4 to IPv6":
      return byValue<number>(to, mappedToIPv6);
    case "IPv6 to IPv4":
      return byValue(to, mappedAddress, () =>
        fail("CANNOT_CONVERT_TYPE", "Only an IPv6 address in ::ffff:0:0/96 converts to IPv4"),
      );
  }
  const isToAddress = to.kind === "IPv4" && /^(Bool|UInt(8|16|32|64))$/.test(from.name);
  const isFromAddress = from.kind === "IPv4" && /^UInt(32|64|128|256)$/.test(to.name);
  if (isToAddress || isFromAddress) return numberConversion(from, to, accurate);
  const hasParameters = to.kind === "Decimal" || to.kind === "DateTime64" || to.kind === "Enum";
  return impossible(from, to, hasParameters ? "CANNOT_CONVERT_TYPE" : "NOT_IMPLEMENTED");
}

function mappedAddress(address: string): bigint | undefined {
  return address.startsWith(MAPPED_PREFIX) ? fromBigEndian(address.slice(MAPPED_PREFIX.length)) : undefined;
}

function fromBigEndian(byteString: string): bigint {
  return bytesOf(byteString).reduce((value, byte) => (value << 8n) | BigInt(byte), 0n);
}

function toBigEndian(value: bigint, width: number): string {
  return byteStringOf(
    new Uint8Array(width).map((_, i) => Number((value >> BigInt(8 * (width - 1 - i))) & 255n)),
  );
}
