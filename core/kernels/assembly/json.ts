/**
 * Checks JSON documents strictly and lists their values (see ../json.ts for the tape).
 *
 * Each reader takes the address at which its piece begins, and gives the one after it, or FAILED.
 * None checks for the end of the document: a zero byte is put there, which no piece can hold.
 */
import { get, set } from "./lib/element";

const FAILED: usize = 0;
const NODE_SIZE: usize = 16;
const MAX_DEPTH = 1024;

const NULL = 0;
const STRING = 34;
const ARRAY = 91;
const BOOL = 98;
const DOUBLE = 100;
const INT64 = 105;
const UINT64 = 117;
const OBJECT = 123;
const ESCAPED = 256;

const QUOTE = 0x22;
const PLUS = 0x2b;
const COMMA = 0x2c;
const MINUS = 0x2d;
const DOT = 0x2e;
const ZERO = 0x30;
const COLON = 0x3a;
const BACKSLASH = 0x5c;
const LETTER_E = 0x65;
const LETTER_U = 0x75;

let textStart: usize = 0;

let tapeStart: usize = 0;
let tapeEnd: usize = 0;

/** Gives the number of words on the tape. The root of a document that is not valid is -1. */
export function indexJson(bytes: usize, offsets: usize, rows: usize, roots: usize, tape: usize): usize {
  textStart = bytes;
  tapeStart = tape;
  tapeEnd = tape;
  for (let row: usize = 0; row < rows; row++) {
    const root = tapeEnd;
    const start = bytes + get<u32>(offsets, row);
    const end = bytes + get<u32>(offsets, row + 1);
    const following = load<u8>(end);
    store<u8>(end, 0);
    const hasByteOrderMark = (load<u32>(start) & 0xffffff) === 0xbfbbef;
    const at = readValue(skipSpace(hasByteOrderMark ? start + 3 : start), 1);
    const isValid = at !== FAILED && skipSpace(at) === end;
    store<u8>(end, following);
    set<i32>(roots, row, isValid ? i32(root - tape) >> 2 : -1);
    if (!isValid) tapeEnd = root;
  }
  return (tapeEnd - tape) >> 2;
}

function peek(at: usize): i32 {
  return load<u8>(at);
}

function skipSpace(from: usize): usize {
  let at = from;
  for (; ; at++) {
    const byte = peek(at);
    if (byte > 0x20 || (byte !== 0x20 && byte !== 0x0a && byte !== 0x09 && byte !== 0x0d)) break;
  }
  return at;
}

function writeNode(node: usize, kind: i32, start: usize, end: usize): usize {
  store<i32>(node, kind);
  store<usize>(node, start - textStart, 4);
  store<usize>(node, end - textStart, 8);
  store<usize>(node, (tapeEnd - tapeStart) >> 2, 12);
  return end;
}

function addLeaf(kind: i32, start: usize, end: usize): usize {
  tapeEnd += NODE_SIZE;
  return inline.always(writeNode(tapeEnd - NODE_SIZE, kind, start, end));
}

function readValue(at: usize, depth: i32): usize {
  const first = peek(at);
  if (first === QUOTE) return readString(at);
  if (first < COLON) return readNumber(at);
  if (first === ARRAY || first === OBJECT) return readContainer(at, first, depth);

  // The first four bytes of null, true and false.
  const word = load<u32>(at);
  if (word === 0x6c6c756e) return addLeaf(NULL, at, at + 4);
  if (word === 0x65757274) return addLeaf(BOOL, at, at + 4);
  return word === 0x736c6166 && peek(at + 4) === LETTER_E ? addLeaf(BOOL, at, at + 5) : FAILED;
}

function readContainer(start: usize, kind: i32, depth: i32): usize {
  const node = tapeEnd;
  const close = kind + 2;
  tapeEnd += NODE_SIZE;
  let at = inline.always(skipSpace(start + 1));
  if (peek(at) === close) return writeNode(node, kind, start, at + 1);
  if (depth >= MAX_DEPTH) return FAILED;
  while (true) {
    if (kind === OBJECT) at = inline.always(readKey(at));
    if (at !== FAILED) at = inline.always(readValue(at, depth + 1));
    if (at === FAILED) return FAILED;
    at = inline.always(skipSpace(at));
    const next = peek(at);
    if (next !== COMMA) return next === close ? writeNode(node, kind, start, at + 1) : FAILED;
    at = inline.always(skipSpace(at + 1));
  }
}

function readKey(start: usize): usize {
  const end = peek(start) === QUOTE ? readString(start) : FAILED;
  if (end === FAILED) return FAILED;
  const colon = inline.always(skipSpace(end));
  return peek(colon) === COLON ? inline.always(skipSpace(colon + 1)) : FAILED;
}

function readString(start: usize): usize {
  let kind = STRING;
  for (let at = start + 1; at !== FAILED; ) {
    const chunk = v128.load(at);
    const marks = v128.or(
      i8x16.eq(chunk, i8x16.splat(i8(QUOTE))),
      i8x16.eq(chunk, i8x16.splat(i8(BACKSLASH))),
    );
    // Read as signed, the bytes above ASCII are below a space too.
    const stops = i8x16.bitmask(v128.or(marks, i8x16.lt_s(chunk, i8x16.splat(0x20))));
    at += ctz(stops | 0x10000);
    if (!stops) continue;
    const byte = peek(at);
    if (byte === QUOTE) return inline.always(addLeaf(kind, start, at + 1));
    const isLineSeparator = (load<u32>(at) & 0xfeffff) === 0xa880e2;
    if (byte === BACKSLASH || isLineSeparator) kind = STRING | ESCAPED;
    at = byte === BACKSLASH ? readEscape(at) : readWideCharacter(at, byte);
  }
  return FAILED;
}

function readEscape(at: usize): usize {
  const letter = peek(at + 1);
  const isControl =
    letter === 0x62 || letter === 0x66 || letter === 0x6e || letter === 0x72 || letter === 0x74;
  if (isControl || letter === QUOTE || letter === BACKSLASH || letter === 0x2f) return at + 2;
  const unit = escapedUnit(at);
  if (unit >> 10 === 0x36) return escapedUnit(at + 6) >> 10 === 0x37 ? at + 12 : FAILED;
  return unit < 0 || unit >> 10 === 0x37 ? FAILED : at + 6;
}

/** The UTF-16 unit that `\uXXXX` spells, or a negative number. */
function escapedUnit(at: usize): i32 {
  if (peek(at) !== BACKSLASH || peek(at + 1) !== LETTER_U) return -1;
  let unit = 0;
  for (let i: usize = 2; i < 6; i++) {
    const letter = (peek(at + i) | 0x20) - 0x61;
    unit = (unit << 4) | (isDigit(at + i) ? peek(at + i) - ZERO : u32(letter) < 6 ? letter + 10 : -1);
  }
  return unit;
}

function readWideCharacter(at: usize, lead: i32): usize {
  if (lead < 0xc2 || lead > 0xf4) return FAILED;
  // These bounds rule out overlong forms, surrogates and whatever lies beyond U+10FFFF.
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (peek(at + 1) < least || peek(at + 1) > most) return FAILED;
  const size: usize = clz(~(lead << 24));
  for (let i: usize = 2; i < size; i++) if (peek(at + i) >> 6 !== 0b10) return FAILED;
  return at + size;
}

function isDigit(at: usize): bool {
  return u32(peek(at) - ZERO) < 10;
}

/** Reads at least one. */
function readDigits(start: usize): usize {
  let at = start;
  while (inline.always(isDigit(at))) at++;
  return at === start ? FAILED : at;
}

function readNumber(start: usize): usize {
  const first = peek(start) === MINUS ? start + 1 : start;
  const point = inline.always(readDigits(first));
  if (point === FAILED || (point > first + 1 && peek(first) === ZERO)) return FAILED;
  const mark = peek(point) === DOT ? readDigits(point + 1) : point;
  if (mark === FAILED) return FAILED;
  if ((peek(mark) | 0x20) !== LETTER_E) {
    if (mark === point)
      return point - first < 19 ? addLeaf(INT64, start, point) : readLong(start, first, point);
    return point - first < 309 || fitsDouble(first, point, mark, 0) ? addLeaf(DOUBLE, start, mark) : FAILED;
  }
  const sign = peek(mark + 1);
  const digits = sign === PLUS || sign === MINUS ? mark + 2 : mark + 1;
  const end = readDigits(digits);
  let exponent: i64 = 0;
  for (let at = digits; at < end; at++) exponent = min(10 * exponent + peek(at) - ZERO, i64(1) << 40);
  if (end === FAILED || !fitsDouble(first, point, mark, sign === MINUS ? -exponent : exponent)) return FAILED;
  return addLeaf(DOUBLE, start, end);
}

/** An integer that fits neither Int64 nor UInt64 spoils its document. */
function readLong(start: usize, first: usize, end: usize): usize {
  let size: u64 = 0;
  for (let at = first; at < end; at++) {
    const digit = u64(peek(at) - ZERO);
    if (size > (u64.MAX_VALUE - digit) / 10) return FAILED;
    size = 10 * size + digit;
  }
  if (start === first) return addLeaf(size >> 63 ? UINT64 : INT64, start, end);
  return size > u64(1) << 63 ? FAILED : addLeaf(INT64, start, end);
}

/** Compares with the largest double, 1.7976931348623158e308, by the place and value of the leading digits. */
function fitsDouble(first: usize, point: usize, end: usize, exponent: i64): bool {
  let at = first;
  while (at < end && (at === point || peek(at) === ZERO)) at++;
  const place = i64(point) - i64(at) - i64(at < point) + exponent;
  if (at === end || place !== 308) return at === end || place < 308;
  let leading: i64 = 0;
  for (let count = 0; count < 17; count++, at++) {
    if (at === point) at++;
    leading = 10 * leading + (at < end ? peek(at) - ZERO : 0);
  }
  return leading <= i64(179769313) * 100000000 + 48623158;
}
