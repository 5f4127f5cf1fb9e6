import { encodeText } from "../columns/bytes.ts";
import { sipHash128 } from "../kernels/hashes.ts";

/** A short name for some JSON, by which a part remembers the rules that it was written under. */
export function signatureOfData(data: unknown): string {
  return new BigUint64Array(sipHash128(encodeText(JSON.stringify(data))).buffer)[0].toString(36);
}
