/**
 * The ip_trie layout: the longest prefix that holds an address. IPv4 lies within IPv6, at ::ffff:0:0/96.
 *
 * Prefixes are sorted by first address and then by length. Two of them either nest or do not meet, so the
 * answer is the last one that starts at or before the address, or else one of those around that.
 */
import { byteStringOf, byteStringToText, bytesOf } from "../../columns/bytes.ts";
import {
  type Column,
  NumberColumn,
  type PlainColumn,
  plain,
  type StringColumn,
  takeFrom,
} from "../../columns/column.ts";
import { eachRow, stringsOf, valuesOf } from "../../columns/convert.ts";
import { ABSENT } from "../../columns/key-table.ts";
import { sortOrder } from "../../columns/sort.ts";
import { fail } from "../../errors.ts";
import { parseIPv6, printIPv4, printIPv6 } from "../../formats/text/addresses.ts";
import type { Index } from "./shape.ts";

const MAPPED_BITS = 96;
/** IPv4 is cut into this many equal zones, so that a search starts close to its answer. */
const ZONES = 1 << 16;

/** Four 32-bit words for each address, the most significant first. */
function addressWords(column: Column): Uint32Array {
  const addresses = plain(column);
  const words = new Uint32Array(4 * addresses.length);
  if (addresses.kind === "number") {
    const values = addresses.values as Uint32Array;
    for (let row = 0; row < values.length; row++) {
      words[4 * row + 2] = 0xffff;
      words[4 * row + 3] = values[row];
    }
    return words;
  }
  const { buffer, byteOffset, length } = (addresses as StringColumn).bytes;
  const view = new DataView(buffer, byteOffset, length);
  for (let i = 0; i < words.length; i++) words[i] = view.getUint32(4 * i);
  return words;
}

class Prefixes {
  readonly #words: Uint32Array;
  readonly #lengths: Uint8Array;
  /** The longest other prefix that holds each. */
  readonly #around: Uint32Array;
  /** How many prefixes start at or before each zone's first address, and lastly how many there are. */
  readonly #zones = new Uint32Array(ZONES + 1);

  constructor(words: Uint32Array, lengths: Uint8Array) {
    this.#words = words;
    this.#lengths = lengths;
    this.#around = new Uint32Array(lengths.length).fill(ABSENT);
    for (let row = 1; row < lengths.length; row++) this.#around[row] = this.#climb(row - 1, words, 4 * row);
    const first = Uint32Array.of(0, 0, 0xffff, 0);
    for (let zone = 0, row = 0; zone < ZONES; zone++) {
      first[3] = zone << 16;
      while (row < lengths.length && !this.#startsAfter(row, first, 0)) row++;
      this.#zones[zone] = row;
    }
    this.#zones[ZONES] = lengths.length;
  }

  get byteSize(): number {
    return (
      this.#words.byteLength + this.#lengths.byteLength + this.#around.byteLength + this.#zones.byteLength
    );
  }

  find(addresses: Uint32Array): Uint32Array {
    const rows = new Uint32Array(addresses.length / 4);
    for (let i = 0; i < rows.length; i++) {
      const isFour = addresses[4 * i + 2] === 0xffff && (addresses[4 * i] | addresses[4 * i + 1]) === 0;
      const zone = addresses[4 * i + 3] >>> 16;
      let past = this.#zones[isFour ? zone + 1 : ZONES];
      for (let low = isFour ? this.#zones[zone] : 0; low < past; ) {
        const middle = (low + past) >>> 1;
        if (this.#startsAfter(middle, addresses, 4 * i)) past = middle;
        else low = middle + 1;
      }
      rows[i] = past === 0 ? ABSENT : this.#climb(past - 1, addresses, 4 * i);
    }
    return rows;
  }

  #startsAfter(row: number, addresses: Uint32Array, at: number): boolean {
    let word = 0;
    while (word < 3 && this.#words[4 * row + word] === addresses[at + word]) word++;
    return this.#words[4 * row + word] > addresses[at + word];
  }

  #climb(from: number, addresses: Uint32Array, at: number): number {
    let row = from;
    while (row !== ABSENT && !this.#holds(row, addresses, at)) row = this.#around[row];
    return row;
  }

  #holds(row: number, addresses: Uint32Array, at: number): boolean {
    for (let word = 0; word < 4; word++) {
      const difference = this.#words[4 * row + word] ^ addresses[at + word];
      if (difference !== 0) return 32 * word + Math.clz32(difference) >= this.#lengths[row];
    }
    return true;
  }
}

/** The first address as 16 bytes, and the length in bits. */
function parsePrefix(text: string): [address: string, length: number] {
  const [, spelled = "", digits] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
  const isFour = !spelled.includes(":");
  const source = bytesOf(isFour ? `::ffff:${spelled}` : spelled);
  const address = isFour && !spelled.includes(".") ? undefined : parseIPv6(source, 0, source.length);
  const length = digits === undefined ? 128 : Number(digits) + (isFour ? MAPPED_BITS : 0);
  if (address === undefined || length > 128) {
    fail("CANNOT_PARSE_INPUT_ASSERTION_FAILED", `'${byteStringToText(text)}' is not an IP address or prefix`);
  }
  const bytes = bytesOf(address);
  if (length % 8 > 0) bytes[length >> 3] &= 0xff00 >> (length % 8);
  return [byteStringOf(bytes.fill(0, Math.ceil(length / 8))), length];
}

/** Of equal prefixes the first is kept. All are spelled anew: as IPv6, if any was given so. */
export function prefixIndex([given, ...attributes]: readonly PlainColumn[]): Index {
  const texts = valuesOf(given) as string[];
  const parsed = texts.map(parsePrefix);
  const addresses = stringsOf(parsed.map(([address]) => address));
  const allLengths = Uint8Array.from(parsed, ([, length]) => length);
  const order = sortOrder([{ column: addresses }, { column: new NumberColumn(allLengths) }]).filter(
    (row, i, all) => i === 0 || parsed[row].some((part, k) => part !== parsed[all[i - 1]][k]),
  );
  const words = addressWords(addresses.take(order));
  const lengths = takeFrom(allLengths, order);
  const hasSix = texts.some((text) => text.includes(":"));
  const spelled = eachRow(order.length, (i) =>
    hasSix
      ? `${printIPv6(parsed[order[i]][0])}/${lengths[i]}`
      : `${printIPv4(words[4 * i + 3])}/${lengths[i] - MAPPED_BITS}`,
  );
  const prefixes = new Prefixes(words, lengths);
  return {
    columns: [stringsOf(spelled), ...attributes.map((column) => column.take(order))],
    byteSize: prefixes.byteSize,
    find: ([sought]) => prefixes.find(addressWords(sought)),
  };
}
