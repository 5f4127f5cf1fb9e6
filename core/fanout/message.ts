/**
 * Tasks and replies as bytes: the block lists that they hold, then the rest as JSON, then their length and a
 * marker. Only a message that ends so is believed, which keeps a broken connection from passing for a short answer.
 */
import { BlockList } from "../columns/block-list.ts";
import { asBytes, concatBytes } from "../columns/bytes.ts";
import { decodeData, encodeData } from "../columns/plain-data.ts";
import { fail } from "../errors.ts";

const END_MARKER = 0x32444e45;
const TRAILER_BYTES = 12;

export function encodeMessage(message: unknown): Uint8Array {
  const attached = new BlockList();
  const json = encodeData(message, (value) => {
    if (!(value instanceof BlockList)) return value;
    attached.append(value);
    return { $blocks: [attached.byteLength - value.byteLength, attached.byteLength] };
  });
  const { chunks, byteLength } = attached;
  const trailer = Uint32Array.of(byteLength, byteLength + json.length + TRAILER_BYTES, END_MARKER);
  return concatBytes([...chunks, json, asBytes(trailer)]);
}

export function decodeMessage(bytes: Uint8Array): unknown {
  const trailer = new Uint8Array(TRAILER_BYTES);
  trailer.set(bytes.subarray(-TRAILER_BYTES));
  const [jsonAt, length, marker] = new Uint32Array(trailer.buffer);
  if (marker !== END_MARKER || length !== bytes.length)
    fail("NETWORK_ERROR", "A scan task or its reply was cut short");
  return decodeData(bytes.subarray(jsonAt, -TRAILER_BYTES), ({ $blocks }) =>
    Array.isArray($blocks) ? BlockList.of(bytes.subarray($blocks[0], $blocks[1])) : undefined,
  );
}
