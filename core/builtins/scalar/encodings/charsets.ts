/** Character sets. The host's TextDecoder knows the legacy ones, and their encoders are made by running it backwards. */
import { byteStringOf, bytesOf, textToByteString } from "../../../columns/bytes.ts";
import { Str } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { scalar } from "../declare.ts";
import { constant, Text } from "../parameters.ts";
import { constantString } from "../strings/text.ts";

/** Between byte strings and text. */
interface Charset {
  decode(bytes: string): string;
  encode(text: string): string;
}

const REPLACEMENT = "\ufffd";
/** What stands for a character that a legacy set lacks. */
const SUBSTITUTE = "\x1a";

function decoderFor(label: string): (bytes: string) => string {
  const decoder = new TextDecoder(label, { ignoreBOM: true });
  // Outside a stream, some versions of Node take windows-1252 for ISO 8859-1.
  return (bytes) => decoder.decode(bytesOf(bytes), { stream: true }) + decoder.decode();
}

/** Covers the characters of one or two bytes. */
function legacy(decode: Charset["decode"]): Charset {
  let spellings: Map<string, string> | undefined;
  const encode = (text: string): string => {
    spellings ??= invert(decode);
    return Array.from(text, (character) => spellings?.get(character) ?? SUBSTITUTE).join("");
  };
  return { decode, encode };
}

function invert(decode: Charset["decode"]): Map<string, string> {
  const bytes = Array.from({ length: 256 }, (_, byte) => String.fromCharCode(byte));
  const leads = bytes.filter((byte) => decode(byte) === REPLACEMENT);
  const sequences = [...bytes, ...leads.flatMap((lead) => bytes.map((byte) => lead + byte))];
  // Reversed, so that the first spelling of a character wins.
  const spellings = new Map(sequences.reverse().map((sequence) => [decode(sequence), sequence]));
  spellings.delete(REPLACEMENT);
  return spellings;
}

/** UTF-16 or UTF-32. Without a stated byte order it writes a mark, and reads one or else takes big-endian. */
function wide(size: 2 | 4, order?: string): Charset {
  const write = (text: string, isLittle: boolean): string => {
    const units = size === 2 ? text.split("") : [...text];
    const view = new DataView(new ArrayBuffer(size * units.length));
    for (const [i, unit] of units.entries()) {
      view[size === 2 ? "setUint16" : "setUint32"](size * i, unit.codePointAt(0) as number, isLittle);
    }
    return byteStringOf(new Uint8Array(view.buffer));
  };
  const read = (bytes: string, isLittle: boolean): string =>
    size === 2 ? decoderFor(isLittle ? "utf-16le" : "utf-16be")(bytes) : readUtf32(bytes, isLittle);
  if (order)
    return { decode: (bytes) => read(bytes, order === "le"), encode: (text) => write(text, order === "le") };
  return {
    decode: (bytes) => read(bytes, bytes.startsWith("\xff\xfe")).replace(/^\ufeff/, ""),
    encode: (text) => text && write(`\ufeff${text}`, true),
  };
}

function readUtf32(bytes: string, isLittle: boolean): string {
  const view = new DataView(bytesOf(bytes).buffer);
  let text = "";
  for (let at = 0; at < bytes.length; at += 4) {
    const code = at + 4 <= bytes.length ? view.getUint32(at, isLittle) : Infinity;
    text += code > 0x10ffff || code >> 11 === 0x1b ? REPLACEMENT : String.fromCodePoint(code);
  }
  return text;
}

function charsetNamed(name: string): Charset {
  const key = name.toLowerCase().replace(/[-_ ]/g, "");
  if (key === "utf8") return { decode: decoderFor("utf-8"), encode: textToByteString };
  const [, bits, order] = /^utf(16|32)(le|be)?$/.exec(key) ?? [];
  if (bits) return wide(bits === "16" ? 2 : 4, order);
  // TextDecoder takes these names to mean windows-1252.
  if (["latin1", "l1", "iso88591"].includes(key)) return legacy((bytes) => bytes);
  if (["ascii", "usascii"].includes(key))
    return legacy((bytes) => bytes.replace(/[\x80-\xff]/g, REPLACEMENT));
  try {
    return legacy(decoderFor(name));
  } catch {
    return fail("CANNOT_CREATE_CHARSET_CONVERTER", `The character set '${name}' is not known`);
  }
}

export const convertCharset = scalar({
  name: "convertCharset",
  summary:
    "Converts a string from one character set to another: UTF-8, UTF-16, UTF-32, or a legacy set of the Web.",
  examples: [["hex(convertCharset('é', 'UTF-8', 'ISO-8859-1'))", "E9"]],
  args: [Text, constant(Text), constant(Text)],
  returns: Str,
  prepare: (call) => {
    const [from, to] = [1, 2].map((i) => charsetNamed(constantString(call, i)));
    return (bytes) => to.encode(from.decode(bytes));
  },
});
