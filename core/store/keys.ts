import { textToByteString } from "../columns/bytes.ts";

/** The order of a listing, which is that of UTF-8 bytes and not of JavaScript's UTF-16 units. */
export function compareKeys(left: string, right: string): number {
  if (left === right) return 0;
  return textToByteString(left) < textToByteString(right) ? -1 : 1;
}

/** S3 and R2 list or delete at most this many keys in a request. */
export const KEYS_PER_REQUEST = 1000;

export function* batchesOf(keys: readonly string[]): Generator<string[]> {
  for (let start = 0; start < keys.length; start += KEYS_PER_REQUEST) {
    yield keys.slice(start, start + KEYS_PER_REQUEST);
  }
}
