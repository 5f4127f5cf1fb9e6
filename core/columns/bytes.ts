/**
 * Bytes, byte strings and text.
 *
 * A SQL String holds arbitrary bytes. Outside a column it is a *byte string*: a JavaScript string with
 * one character, 0 to 255, for each byte. That compares, slices and keys a Map just as the bytes would.
 * *Text* is ordinary Unicode: SQL source, names and messages.
 *
 * Converting between them loses nothing: a byte that is not UTF-8 becomes a lone surrogate in text.
 */

const encoder = new TextEncoder();
const strictDecoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const laxDecoder = new TextDecoder("utf-8", { ignoreBOM: true });

const NOT_ASCII = /[\u0080-\uffff]/;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;
const ESCAPE_BASE = 0xdc00;
const SEVERAL_BYTES =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf])[\x80-\xbf]/
    .source;
const UTF8_CHARACTER_OR_STRAY_BYTE = new RegExp(`${SEVERAL_BYTES}|[\\x80-\\xff]`, "g");
/** Bounded, because each repetition takes room on the stack. */
const UTF8_RUN = new RegExp(`(?:[^\\x80-\\xff]|${SEVERAL_BYTES}){1,1000}`, "y");

export function byteStringOf(bytes: Uint8Array, start = 0, end = bytes.length): string {
  if (end - start > 16) return longByteString(bytes.subarray(start, end));
  let result = "";
  for (let i = start; i < end; i++) result += String.fromCharCode(bytes[i]);
  return result;
}

function longByteString(bytes: Uint8Array): string {
  const decoded = laxDecoder.decode(bytes);
  const isAscii = decoded.length === bytes.length && !decoded.includes("\ufffd");
  if (isAscii) return decoded;
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length; start += 8192) {
    pieces.push(Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + 8192)));
  }
  return pieces.join("");
}

export function bytesOf(byteString: string): Uint8Array {
  const bytes = new Uint8Array(byteString.length);
  // Only ASCII fits.
  if (bytes.length > 64 && encoder.encodeInto(byteString, bytes).read === bytes.length) return bytes;
  for (let i = 0; i < bytes.length; i++) bytes[i] = byteString.charCodeAt(i);
  return bytes;
}

export function textToByteString(text: string): string {
  if (!NOT_ASCII.test(text)) return text;
  const encodePiece = (piece: string, index: number): string =>
    index % 2 ? String.fromCharCode(piece.charCodeAt(0) - ESCAPE_BASE) : byteStringOf(encoder.encode(piece));
  return text.split(ESCAPED_BYTE).map(encodePiece).join("");
}

export function isValidUtf8(byteString: string): boolean {
  UTF8_RUN.lastIndex = 0;
  while (UTF8_RUN.lastIndex < byteString.length) if (!UTF8_RUN.test(byteString)) return false;
  return true;
}

export function byteStringToText(byteString: string): string {
  return NOT_ASCII.test(byteString) ? decodeText(bytesOf(byteString)) : byteString;
}

export function encodeText(text: string): Uint8Array {
  return ESCAPED_BYTE.test(text) ? bytesOf(textToByteString(text)) : encoder.encode(text);
}

export function decodeText(bytes: Uint8Array): string {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return byteStringOf(bytes).replace(UTF8_CHARACTER_OR_STRAY_BYTE, (match) =>
      match.length > 1
        ? strictDecoder.decode(bytesOf(match))
        : String.fromCharCode(ESCAPE_BASE + match.charCodeAt(0)),
    );
  }
}

/** The same memory, seen as bytes. */
export function asBytes(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/** Little-endian 32-bit words. */
export function wordBytes(...words: number[]): Uint8Array {
  return asBytes(new Uint32Array(words));
}

export function concatBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(pieces.reduce((total, piece) => total + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
}

/** A growing run of bytes. A hot loop may `reserve`, write to `buffer` and move `length` itself. */
export class ByteWriter {
  buffer: Uint8Array;
  length = 0;

  constructor(capacity = 256) {
    this.buffer = new Uint8Array(capacity);
  }

  reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const larger = new Uint8Array(Math.max(this.length + count, 2 * this.buffer.length));
    larger.set(this.buffer.subarray(0, this.length));
    this.buffer = larger;
  }

  byte(value: number): void {
    this.reserve(1);
    this.buffer[this.length++] = value;
  }

  bytes(source: Uint8Array, start = 0, end = source.length): void {
    this.reserve(end - start);
    const { buffer, length } = this;
    // A subarray costs more than copying a few bytes by hand.
    if (end - start > 32) buffer.set(source.subarray(start, end), length);
    else for (let i = start, at = length; i < end; i++) buffer[at++] = source[i];
    this.length = length + end - start;
  }

  byteString(value: string): void {
    this.reserve(value.length);
    const { buffer, length } = this;
    for (let i = 0; i < value.length; i++) buffer[length + i] = value.charCodeAt(i);
    this.length += value.length;
  }

  /** Unsigned LEB128, up to 2^53. */
  varint(value: number): void {
    let rest = value;
    for (; rest >= 0x80; rest = Math.floor(rest / 0x80)) this.byte((rest % 0x80) | 0x80);
    this.byte(rest);
  }

  finish(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }
}
