/** Bytes as text in base 32, 58 and 64. */
import { type ByteWriter, byteStringOf, bytesOf } from "../../../columns/bytes.ts";
import { Str } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { isSpace } from "../../../formats/text/ascii.ts";
import { base58 } from "../../../lazy-packages.cjs";
import { type Editor, editStrings, ofStrings } from "../strings/rows.ts";

interface Codec {
  readonly encode: Editor;
  /** Gives false, having written anything, for text that is not valid. */
  decode(bytes: Uint8Array, start: number, end: number, out: ByteWriter): boolean;
}

const EQUALS = 0x3d;
const CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const ALPHANUMERICS = `${CAPITALS}${CAPITALS.toLowerCase()}0123456789`;

/** RFC 4648. The first alphabet is written, and all are read. */
function groupCodec(alphabets: readonly string[], isPadded: boolean): Codec {
  const [alphabet] = alphabets;
  const bits = 31 - Math.clz32(alphabet.length);
  const groupSize = bits === 5 ? 8 : 4;
  const values = new Int8Array(256).fill(-1);
  for (const each of alphabets) for (let i = 0; i < each.length; i++) values[each.charCodeAt(i)] = i;

  const digitBytes = bytesOf(alphabet);
  const encode: Editor = (bytes, start, end, out) => {
    const count = Math.ceil((8 * (end - start)) / bits);
    const size = isPadded ? groupSize * Math.ceil(count / groupSize) : count;
    out.reserve(size);
    const { buffer, length } = out;
    for (let i = 0; i < count; i++) {
      const at = start + ((i * bits) >>> 3);
      const pair = (bytes[at] << 8) | (at + 1 < end ? bytes[at + 1] : 0);
      buffer[length + i] = digitBytes[(pair >> (16 - bits - ((i * bits) & 7))) & (digitBytes.length - 1)];
    }
    for (let i = count; i < size; i++) buffer[length + i] = EQUALS;
    out.length += size;
  };

  const decode: Codec["decode"] = (bytes, start, end, out) => {
    let [held, count, digits, pads] = [0, 0, 0, 0];
    for (let at = start; at < end; at++) {
      if (bytes[at] === EQUALS) pads++;
      if (bytes[at] === EQUALS || (bits === 6 && isSpace(bytes[at]))) continue;
      if (values[bytes[at]] < 0 || pads > 0) return false;
      held = (held << bits) | values[bytes[at]];
      count += bits;
      digits++;
      if (count < 8) continue;
      count -= 8;
      out.byte(held >> count);
    }
    const missing = -digits & (groupSize - 1);
    return count < bits && (isPadded ? pads === missing : pads <= missing);
  };
  return { encode, decode };
}

/** Base 58 takes time that grows with the square of the length. */
const LONGEST_BASE58 = 10_000;

function base58Codec(): Codec {
  const { toBase58, fromBase58 } = base58();
  return {
    encode: (bytes, start, end, out) => {
      if (end - start > LONGEST_BASE58)
        fail("TOO_LARGE_STRING_SIZE", `Base58 is limited to ${LONGEST_BASE58} bytes`);
      out.byteString(toBase58(bytes.subarray(start, end)));
    },
    decode: (bytes, start, end, out) => {
      const digits = byteStringOf(bytes, start, end);
      const isValid = digits.length <= 2 * LONGEST_BASE58 && !/[^1-9A-HJ-NP-Za-km-z]/.test(digits);
      if (isValid) out.bytes(fromBase58(digits));
      return isValid;
    },
  };
}

const BASES = [
  {
    base: "32",
    sample: "OJ4WKPY=",
    codec: () => groupCodec([`${CAPITALS}234567`, `${CAPITALS.toLowerCase()}234567`], true),
  },
  { base: "58", note: " with Bitcoin's alphabet", sample: "3viN6r", codec: base58Codec },
  {
    base: "64",
    sample: "cnllPw==",
    aliases: ["TO_BASE64", "FROM_BASE64"],
    codec: () => groupCodec([`${ALPHANUMERICS}+/`], true),
  },
  {
    base: "64URL",
    note: ", which has `-` and `_` and no padding",
    sample: "cnllPw",
    codec: () => groupCodec([`${ALPHANUMERICS}-_`, `${ALPHANUMERICS}+/`], false),
  },
];

function decoder({ decode }: Codec, onInvalid?: () => never): Editor {
  return (bytes, start, end, out) => {
    const before = out.length;
    if (decode(bytes, start, end, out)) return;
    onInvalid?.();
    out.length = before;
  };
}

export const baseCodecs = BASES.flatMap(({ base, note = "", sample, aliases = [], codec }) => [
  ofStrings({
    name: `base${base}Encode`,
    aliases: aliases.slice(0, 1),
    summary: `Writes a string's bytes in Base${base}${note}.`,
    examples: [[`base${base}Encode('rye?')`, sample]],
    returns: Str,
    run: (strings) => editStrings(strings, codec().encode),
  }),
  ofStrings({
    name: `base${base}Decode`,
    aliases: aliases.slice(1),
    summary: `Reads Base${base}${note}. Text that is not valid is an error.`,
    examples: [[`base${base}Decode('${sample}')`, "rye?"]],
    returns: Str,
    run: (strings) =>
      editStrings(
        strings,
        decoder(codec(), () => fail("INCORRECT_DATA", `A string is not valid Base${base}`)),
      ),
  }),
  ofStrings({
    name: `tryBase${base}Decode`,
    summary: `Reads Base${base}${note}. Text that is not valid gives an empty string.`,
    examples: [[`tryBase${base}Decode('${sample}!')`, ""]],
    returns: Str,
    run: (strings) => editStrings(strings, decoder(codec())),
  }),
]);
