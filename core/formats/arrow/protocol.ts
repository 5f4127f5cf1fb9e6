/** What Arrow's readers and writers have to agree on. */
export const FILE_MAGIC = "ARROW1";
/** Comes before the length of each message. */
export const CONTINUATION = 0xffffffff;
export const METADATA_V4 = 3;
export const METADATA_V5 = 4;
export const EXTENSION_KEY = "ARROW:extension:name";
export const UUID_EXTENSION = "arrow.uuid";

export const MESSAGES = ["None", "Schema", "DictionaryBatch", "RecordBatch"] as const;

export const TYPES = [
  ...(["None", "Null", "Int", "FloatingPoint", "Binary", "Utf8", "Bool", "Decimal", "Date", "Time"] as const),
  ...([
    "Timestamp",
    "Interval",
    "List",
    "Struct",
    "Union",
    "FixedSizeBinary",
    "FixedSizeList",
    "Map",
  ] as const),
  ...([
    "Duration",
    "LargeBinary",
    "LargeUtf8",
    "LargeList",
    "RunEndEncoded",
    "BinaryView",
    "Utf8View",
  ] as const),
  ...(["ListView", "LargeListView"] as const),
];
export type ArrowType = (typeof TYPES)[number];

/** Each has three more digits than the one before. */
export const TIME_UNITS = ["Second", "Millisecond", "Microsecond", "Nanosecond"] as const;

/** Makes little-endian integers wider or narrower. One that is too large keeps its low bytes. */
export function resized(bytes: Uint8Array, from: number, to: number): Uint8Array {
  if (from === to) return bytes;
  const out = new Uint8Array((bytes.length / from) * to);
  for (let at = 0, target = 0; at < bytes.length; at += from, target += to) {
    const sign = bytes[at + from - 1] >= 0x80 ? 0xff : 0;
    for (let i = 0; i < to; i++) out[target + i] = i < from ? bytes[at + i] : sign;
  }
  return out;
}

/** Turns UUIDs in the order of their text into ours, and back. */
export function swappedUuids(bytes: Uint8Array): Uint8Array {
  const out = new Uint8Array(bytes.length);
  for (let i = 0; i < bytes.length; i++) out[i] = bytes[i ^ 7];
  return out;
}
