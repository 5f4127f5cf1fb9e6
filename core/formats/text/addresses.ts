/** The text of IPv4 and IPv6 addresses. An IPv4 is a number, and an IPv6 a byte string of 16. */
import { byteStringOf } from "../../columns/bytes.ts";
import { DOT, digitAt } from "./ascii.ts";

export function printIPv4(address: number): string {
  return `${address >>> 24}.${(address >>> 16) & 255}.${(address >>> 8) & 255}.${address & 255}`;
}

export function parseIPv4(
  bytes: Uint8Array,
  start: number,
  end: number,
  allowsPadding = false,
): number | undefined {
  let address = 0;
  let at = start;
  for (let part = 0; part < 4; part++) {
    if (part > 0 && (at === end || bytes[at++] !== DOT)) return undefined;
    const first = at;
    let octet = 0;
    for (; at < end && digitAt(bytes, at) <= 9; at++) octet = 10 * octet + digitAt(bytes, at);
    if (at === first || at > first + 3 || octet > 255) return undefined;
    if (!allowsPadding && at > first + 1 && digitAt(bytes, first) === 0) return undefined;
    address = 256 * address + octet;
  }
  return at === end ? address : undefined;
}

const GROUPS = 8;

/** The first of the longest runs of zeros. */
function longestZeros(groups: readonly number[]): { start: number; length: number } {
  let longest = { start: 0, length: 0 };
  for (let i = 0, length = 0; i < GROUPS; i++) {
    length = groups[i] === 0 ? length + 1 : 0;
    if (length > longest.length) longest = { start: i + 1 - length, length };
  }
  return longest;
}

export function printIPv6(address: string): string {
  const groupAt = (i: number): number => 256 * address.charCodeAt(2 * i) + address.charCodeAt(2 * i + 1);
  const groups = Array.from({ length: GROUPS }, (_, i) => groupAt(i));
  const { start, length } = longestZeros(groups);
  const holdsIPv4 = start === 0 && (length === 6 || (length === 5 && groups[5] === 0xffff));
  if (holdsIPv4) return `::${length === 5 ? "ffff:" : ""}${printIPv4(65536 * groups[6] + groups[7])}`;
  const hex = groups.map((group) => group.toString(16));
  return length < 2
    ? hex.join(":")
    : `${hex.slice(0, start).join(":")}::${hex.slice(start + length).join(":")}`;
}

const LONGEST_IPV6 = 45;

/** The same address in nothing but hexadecimal groups. A bare IPv4 address is mapped into IPv6. */
function withoutDots(bytes: Uint8Array, start: number, end: number): string {
  const text = byteStringOf(bytes, start, end);
  const tail = text.lastIndexOf(":") + 1;
  const ipv4 = parseIPv4(bytes, start + tail, end);
  if (ipv4 === undefined) return text;
  return `${text.slice(0, tail) || "::ffff:"}${(ipv4 >>> 16).toString(16)}:${(ipv4 & 0xffff).toString(16)}`;
}

export function parseIPv6(bytes: Uint8Array, start: number, end: number): string | undefined {
  if (end - start > LONGEST_IPV6) return undefined;
  const halves = withoutDots(bytes, start, end).split("::");
  const [head, tail = []] = halves.map((half) => (half ? half.split(":") : []));
  const missing = GROUPS - head.length - tail.length;
  if (halves.length === 1 ? missing !== 0 : halves.length > 2 || missing < 1) return undefined;
  const groups = [...head, ...new Array<string>(missing).fill("0"), ...tail];
  if (!groups.every((group) => /^[\da-f]{1,4}$/i.test(group))) return undefined;
  const numbers = groups.map((group) => Number.parseInt(group, 16));
  return String.fromCharCode(...numbers.flatMap((number) => [number >> 8, number & 255]));
}
