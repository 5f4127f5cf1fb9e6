import { textToByteString } from "../columns/bytes.ts";

/** The order of a listing, which is that of UTF-8 bytes and not of JavaScript's UTF-16 units. */
export function compareKeys(left: string, right: string): number {
  if (left === right) return 0;
  return textToByteString(left) < textToByteString(right) ? -1 : 1;
}
