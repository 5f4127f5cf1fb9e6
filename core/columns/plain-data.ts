/** JSON that also carries bigints, NaN, infinities and -0, so that plans and values survive a round trip. */
import { decodeText, encodeText } from "./bytes.ts";

export function stringifyData(data: unknown): string {
  return JSON.stringify(data, (_key, value: unknown) => {
    if (typeof value === "bigint") return { $integer: String(value) };
    if (Object.is(value, -0)) return { $float: "-0" };
    return typeof value === "number" && !Number.isFinite(value) ? { $float: String(value) } : value;
  });
}

export function encodeData(data: unknown): Uint8Array {
  return encodeText(stringifyData(data));
}

/** Objects must not use users' names as keys, which could be mistaken for the tags. */
export function decodeData(bytes: Uint8Array): unknown {
  return revive(JSON.parse(decodeText(bytes)));
}

// A walk of our own is several times faster than a reviver.
function revive(data: unknown): unknown {
  if (typeof data !== "object" || data === null) return data;
  const record = data as Record<string, unknown>;
  if (typeof record.$integer === "string") return BigInt(record.$integer);
  if (typeof record.$float === "string") return Number(record.$float);
  if (Array.isArray(data)) return data.map(revive);
  for (const key in record) record[key] = revive(record[key]);
  return record;
}
