/** JSON that also carries bigints, NaN, infinities and -0, so that plans and values survive a round trip. */
import { decodeText, encodeText } from "./bytes.ts";

type Replace = (value: unknown) => unknown;
/** Gives what a record stands for, if it is a tag of the caller's own. */
type Restore = (record: Record<string, unknown>) => unknown;

export function stringifyData(data: unknown, replace?: Replace): string {
  return JSON.stringify(data, (_key, value: unknown) => {
    if (typeof value === "object") return replace ? replace(value) : value;
    if (typeof value === "bigint") return { $integer: String(value) };
    if (Object.is(value, -0)) return { $float: "-0" };
    return typeof value === "number" && !Number.isFinite(value) ? { $float: String(value) } : value;
  });
}

export function encodeData(data: unknown, replace?: Replace): Uint8Array {
  return encodeText(stringifyData(data, replace));
}

/** Objects must not use users' names as keys, which could be mistaken for the tags. */
export function decodeData(bytes: Uint8Array, restore?: Restore): unknown {
  return revive(JSON.parse(decodeText(bytes)), restore);
}

// A walk of our own is several times faster than a reviver.
function revive(data: unknown, restore?: Restore): unknown {
  if (typeof data !== "object" || data === null) return data;
  const record = data as Record<string, unknown>;
  if (typeof record.$integer === "string") return BigInt(record.$integer);
  if (typeof record.$float === "string") return Number(record.$float);
  if (Array.isArray(data)) return data.map((each) => revive(each, restore));
  const restored = restore?.(record);
  if (restored) return restored;
  for (const key in record) record[key] = revive(record[key], restore);
  return record;
}
