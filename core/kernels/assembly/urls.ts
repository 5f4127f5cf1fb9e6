/** Finds one part of each URL by ClickHouse's rules, which are looser than the standard's and never fail. */
import { copyShort, get, set } from "./lib/element";

const HASH = 0x23;
const AMPERSAND = 0x26;
const DOT = 0x2e;
const SLASH = 0x2f;
const COLON = 0x3a;
const EQUALS = 0x3d;
const QUESTION = 0x3f;
const AT = 0x40;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;

/** The classes of bytes, as bits of the table that the caller passes. */
const LETTER = 1;
const IN_SCHEME = 2;
const ENDS_HOST = 4;
const UNSAFE = 8;
const ONLY_IN_USER = 16;
const NOT_IN_HOST = UNSAFE | ONLY_IN_USER;
const PUNCTUATES_HOST = 32;

/** How far `://` may be from the start. */
const SCHEME_ROOM: usize = 16;

let classes: usize = 0;
let partStart: usize = 0;
let partEnd: usize = 0;

/** `part` is a position in the wrapper's list. A part that is missing is empty, at the start of its URL. */
export function findUrlParts(
  part: i32,
  bytes: usize,
  offsets: usize,
  rows: usize,
  table: usize,
  name: usize,
  nameSize: usize,
  starts: usize,
  sizes: usize,
): void {
  classes = table;
  for (let row: usize = 0; row < rows; row++) {
    const start = bytes + get<u32>(offsets, row);
    const end = bytes + get<u32>(offsets, row + 1);
    found(start, start);
    if (part === 0) findProtocol(start, end);
    else if (part === 1) findHost(afterScheme(start, end), end);
    else if (part === 2) findHostByRfc(afterScheme(start, end), end);
    else if (part === 3) findNetloc(afterScheme(start, end), end);
    else if (part === 4) findWww(start, end);
    else if (part === 5) foundUpTo(pathStart(start, end), end, QUESTION, HASH);
    else if (part === 6) found(pathStart(start, end), end);
    else if (part === 7) foundUpTo(find(start, end, QUESTION, QUESTION), end, HASH, HASH);
    else if (part === 8) found(find(start, end, HASH, HASH), end);
    else if (part === 9) findQueryAndFragment(start, end);
    else findParameter(start, end, name, nameSize);
    set<usize>(starts, row, partStart - bytes);
    set<usize>(sizes, row, partEnd - partStart);
  }
}

/** Copies each row's span, or else all of the row but that. */
export function copyUrlParts(
  keeps: bool,
  bytes: usize,
  offsets: usize,
  rows: usize,
  starts: usize,
  sizes: usize,
  out: usize,
  outOffsets: usize,
): void {
  let at = out;
  for (let row: usize = 0; row < rows; row++) {
    const start = get<u32>(starts, row);
    const end = start + get<u32>(sizes, row);
    if (!keeps) at = inline.always(append(at, bytes, get<u32>(offsets, row), start));
    at = inline.always(append(at, bytes, keeps ? start : end, keeps ? end : get<u32>(offsets, row + 1)));
    set<usize>(outOffsets, row + 1, at - out);
  }
}

function append(out: usize, bytes: usize, start: u32, end: u32): usize {
  inline.always(copyShort(out, bytes + start, end - start));
  return out + (end - start);
}

function found(start: usize, end: usize): void {
  partStart = start;
  partEnd = end;
}

function foundUpTo(start: usize, end: usize, a: i32, b: i32): void {
  found(start, find(start, end, a, b));
}

function classAt(at: usize): i32 {
  return load<u8>(classes + load<u8>(at));
}

/** The first of either byte, or `end`. */
function find(start: usize, end: usize, a: i32, b: i32): usize {
  for (let at = start; at < end; at += 16) {
    const chunk = v128.load(at);
    const hits = i8x16.bitmask(
      v128.or(i8x16.eq(chunk, i8x16.splat(i8(a))), i8x16.eq(chunk, i8x16.splat(i8(b)))),
    );
    if (hits) return min(at + ctz(hits), end);
  }
  return end;
}

function hasTwoSlashes(at: usize, end: usize): bool {
  return at + 2 <= end && load<u16>(at) === SLASH * 0x101;
}

function schemeEnd(start: usize, end: usize): usize {
  let at = start + 1;
  while (at < end && classAt(at) & IN_SCHEME) at++;
  return at;
}

function findProtocol(start: usize, end: usize): void {
  const colon = schemeEnd(start, end);
  if (colon + 4 <= end && classAt(start) & LETTER && load<u8>(colon) === COLON) found(start, colon);
}

/** Where the user or the host begins, or `end` if the URL cannot have one. */
function afterScheme(start: usize, end: usize): usize {
  if (hasTwoSlashes(start, end)) return start + 2;
  const limit = min(end, start + SCHEME_ROOM);
  const at = schemeEnd(start, limit);
  if (at >= limit) return start;
  if (classAt(at) & NOT_IN_HOST) return end;
  return load<u8>(at) === COLON && hasTwoSlashes(at + 1, limit) ? at + 3 : start;
}

/** A host has a dot that is not its last byte. */
function foundHost(start: usize, dot: usize, end: usize): void {
  if (dot && start < end && dot + 1 !== end) found(start, end);
}

function findHost(from: usize, end: usize): void {
  let start = from;
  let dot: usize = 0;
  let at = from;
  for (; at < end; at++) {
    const kind = classAt(at);
    if (!(kind & (PUNCTUATES_HOST | ENDS_HOST | NOT_IN_HOST))) continue;
    if (kind & NOT_IN_HOST) return;
    if (load<u8>(at) === DOT) dot = at;
    else if (load<u8>(at) === AT) start = at + 1;
    else break;
  }
  foundHost(start, dot, at);
}

/** Also knows passwords and IPv6 addresses. */
function findHostByRfc(from: usize, end: usize): void {
  if (from < end && load<u8>(from) === OPEN_BRACKET) findBracketedHost(from + 1, end);
  else findNamedHost(from, end);
}

function findBracketedHost(start: usize, end: usize): void {
  let at = start;
  while (at < end && !(classAt(at) & (ENDS_HOST | NOT_IN_HOST)) && load<u8>(at) !== DOT) at++;
  if (at < end && load<u8>(at) === CLOSE_BRACKET) found(start, at);
}

function findNamedHost(from: usize, end: usize): void {
  let start = from;
  let dot: usize = 0;
  let colon: usize = 0;
  let seen = 0;
  let at = from;
  for (; at < end && !(classAt(at) & ENDS_HOST); at++) {
    const byte = load<u8>(at);
    const hasUser = start > from;
    seen |= classAt(at);
    if (seen & UNSAFE && (!colon || byte === AT)) return;
    if (byte === DOT && (hasUser || !colon)) dot = at;
    if ((byte === COLON && (hasUser || colon)) || (byte === AT && hasUser)) break;
    if (byte === COLON) colon = at;
    if (byte !== AT) continue;
    start = at + 1;
    seen = 0;
  }
  if (!(seen & ONLY_IN_USER)) foundHost(start, dot, colon && start === from ? colon : at);
}

/** A slash or a question mark before an `@` is taken for part of a password. */
function findNetloc(start: usize, end: usize): void {
  let stop = start;
  while (stop < end && !(classAt(stop) & NOT_IN_HOST) && load<u8>(stop) !== HASH) stop++;
  const user = find(start, stop, AT, AT);
  found(start, find(user < stop ? user : start, stop, SLASH, QUESTION));
}

function findWww(start: usize, end: usize): void {
  const slash = find(start, end, SLASH, SLASH);
  findProtocol(start, end);
  const followsProtocol = slash === start || slash === partEnd + 1;
  found(start, start);
  if (!followsProtocol || !hasTwoSlashes(slash, end)) return;
  let host = slash + 2;
  for (let at = host; at < end && !(classAt(at) & ENDS_HOST) && load<u8>(at) !== COLON; at++) {
    if (load<u8>(at) === AT) host = at + 1;
  }
  // The bytes of "www.".
  if (host + 4 < end && load<u32>(host) === 0x2e777777) found(host, host + 4);
}

function pathStart(start: usize, end: usize): usize {
  const slash = find(start, end, SLASH, SLASH);
  return hasTwoSlashes(slash, end) ? find(slash + 2, end, SLASH, SLASH) : slash;
}

function findQueryAndFragment(start: usize, end: usize): void {
  const query = find(start, end, QUESTION, QUESTION);
  found(query < end ? query : find(start, end, HASH, HASH), end);
}

/** The first `name=value`. */
function findParameter(start: usize, end: usize, name: usize, size: usize): void {
  const first = find(start, end, QUESTION, HASH) + 1;
  for (let at = find(first + size, end, EQUALS, EQUALS); at < end; at = find(at + 1, end, EQUALS, EQUALS)) {
    const before = load<u8>(at - size - 1);
    const beginsName = before === AMPERSAND || before === QUESTION || before === HASH;
    if (!beginsName || memory.compare(at - size, name, size)) continue;
    found(at - size, find(at, end, AMPERSAND, HASH));
    return;
  }
}
