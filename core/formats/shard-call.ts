/**
 * The body of a request from another deployment: a zero byte, with which no SQL begins, a line of JSON, and
 * streams of GranaryBlocks. It holds only SQL and rows, so it can do nothing that its user could not do anyway.
 */

import { concatBytes, decodeText, encodeText } from "../columns/bytes.ts";
import { fail } from "../errors.ts";
import type { SettingChange } from "../sql/ast/expression.ts";
import { followedBy, oneChunk } from "./chunk-reader.ts";
import { NEWLINE } from "./text/ascii.ts";

const VERSION = 1;
const MARK = 0;
const LONGEST_LINE = 2 << 20;

/** The way by which a statement has come. */
export interface Route {
  /** How many calls led here. */
  readonly depth: number;
  /** The ids of Distributed tables that it has passed, and that it could meet again only by going in a circle. */
  readonly via: readonly string[];
}

export interface ShardCall extends Route {
  readonly sql: string;
  /**
   * `rows` and `states`: a SELECT, followed by one row of constants and then by the `tables`. With `states`, its
   * aggregates stop short of their results. `statement`: anything else, followed by its data.
   */
  readonly wants: "rows" | "states" | "statement";
  readonly tables: readonly string[];
  readonly settings: readonly SettingChange[];
}

export interface ReceivedCall extends ShardCall {
  readonly data: AsyncIterable<Uint8Array>;
}

export function encodeCall(call: ShardCall, data: readonly Uint8Array[] = []): Uint8Array {
  const line = encodeText(`${JSON.stringify({ version: VERSION, ...call })}\n`);
  return concatBytes([Uint8Array.of(MARK), line, ...data]);
}

/** Gives a request's statement, with the data of an INSERT, and the call that it came in if there is one. */
export async function unwrapCall(
  request: AsyncIterable<Uint8Array>,
): Promise<{ body: AsyncIterable<Uint8Array>; call?: ReceivedCall }> {
  const chunks = request[Symbol.asyncIterator]();
  const first = (await chunks.next()).value ?? new Uint8Array(0);
  if (first[0] !== MARK) return { body: followedBy(first, chunks) };
  const head = await readLine(first, chunks);
  const end = head.indexOf(NEWLINE);
  const data = followedBy(head.subarray(end + 1), chunks);
  const call = { ...parseCall(decodeText(head.subarray(1, end))), data };
  const sql = encodeText(`${call.sql}\n`);
  return {
    call,
    body: call.wants === "statement" ? followedBy(sql, data[Symbol.asyncIterator]()) : oneChunk(sql),
  };
}

/** Reads on until a line has ended. */
async function readLine(first: Uint8Array, chunks: AsyncIterator<Uint8Array>): Promise<Uint8Array> {
  const pieces = [first];
  for (let size = first.length; !pieces[pieces.length - 1].includes(NEWLINE); ) {
    const next = await chunks.next();
    if (next.done || size > LONGEST_LINE) malformed();
    pieces.push(next.value);
    size += next.value.length;
  }
  return concatBytes(pieces);
}

function parseCall(line: string): ShardCall {
  let given: ShardCall & { readonly version: number };
  try {
    given = { ...JSON.parse(line) };
  } catch {
    malformed();
  }
  const { version, sql, wants, tables, settings, depth, via } = given;
  if (version !== VERSION) fail("UNKNOWN_FORMAT_VERSION", "The call comes from another release");
  const isTexts = (list: unknown): boolean =>
    Array.isArray(list) && list.every((each) => typeof each === "string");
  const isKnown = ["rows", "states", "statement"].includes(wants) && Number.isInteger(depth) && depth > 0;
  if (!isKnown || !Array.isArray(settings) || ![[sql], tables, via, ...settings].every(isTexts)) malformed();
  return { sql, wants, tables, settings, depth, via };
}

function malformed(): never {
  fail("SYNTAX_ERROR", "The request is neither SQL nor a call from another deployment");
}
