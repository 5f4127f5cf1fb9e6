/** Reading checked JSON. A value is known by its node: its position on the tape (see kernels/json.ts). */
import { byteStringOf } from "../../columns/bytes.ts";
import type { StringColumn } from "../../columns/column.ts";
import { ESCAPED, JsonIndexer, Kind, NO_NODE, NODE_WORDS } from "../../kernels/json.ts";
import { spanEquals } from "../text/ascii.ts";
import { Cursor } from "../text/cursor.ts";
import { parseFloat64, parseInteger, type Whole } from "../text/parse-number.ts";
import { Span } from "../text/span.ts";
import { readString } from "./syntax.ts";

/** Rows are indexed this many bytes at a time, since a tape can be eight times the size of its text. */
const BATCH_BYTES = 1 << 16;

/** The root is NO_NODE for a row that is not valid JSON. */
export function eachDocument(
  strings: StringColumn,
  visit: (json: Json, root: number, row: number) => void,
): void {
  const { offsets, length } = strings;
  const indexer = new JsonIndexer();
  for (let first = 0, end = 1; first < length; first = end++) {
    while (end < length && offsets[end + 1] - offsets[first] <= BATCH_BYTES) end++;
    const batch = strings.slice(first, end);
    indexer.index(batch, ({ nodes, roots }) => {
      const json = new Json(batch.bytes, nodes);
      for (let i = 0; i < roots.length; i++) visit(json, roots[i], first + i);
    });
  }
}

export class Json {
  readonly bytes: Uint8Array;
  readonly #nodes: Int32Array;
  readonly #span: Span;

  /** Documents that are read one after another may share a `span`, and so its buffer. */
  constructor(bytes: Uint8Array, nodes: Int32Array, span = new Span()) {
    this.#span = span;
    this.bytes = bytes;
    this.#nodes = nodes;
  }

  kind(node: number): number {
    return this.#nodes[node] & ~ESCAPED;
  }

  isEscaped(node: number): boolean {
    return this.#nodes[node] >= ESCAPED;
  }

  isContainer(node: number): boolean {
    return this.#nodes[node] === Kind.Array || this.#nodes[node] === Kind.Object;
  }

  isInteger(node: number): boolean {
    return this.#nodes[node] === Kind.Int64 || this.#nodes[node] === Kind.UInt64;
  }

  start(node: number): number {
    return this.#nodes[node + 1];
  }

  end(node: number): number {
    return this.#nodes[node + 2];
  }

  integer(node: number): Whole {
    return parseInteger(this.bytes, this.start(node), this.end(node)) as Whole;
  }

  double(node: number): number {
    return parseFloat64(this.bytes, this.start(node), this.end(node)) as number;
  }

  /** 1 for true and 0 for false. */
  bool(node: number): number {
    return Number(this.end(node) - this.start(node) === "true".length);
  }

  /** The contents of a string, which are good until the next call. */
  text(node: number): Span {
    if (this.isEscaped(node))
      readString(new Cursor(this.bytes, this.start(node), this.end(node)), this.#span);
    else this.#span.set(this.bytes, this.start(node) + 1, this.end(node) - 1);
    return this.#span;
  }

  /** A value exactly as it is written. */
  source(node: number): string {
    return byteStringOf(this.bytes, this.start(node), this.end(node));
  }

  /** The elements of an array or the values of an object. Anything else has none. */
  children(node: number): number[] {
    const children: number[] = [];
    const keyWords = this.kind(node) === Kind.Object ? NODE_WORDS : 0;
    for (let at = node + NODE_WORDS; at < this.#after(node); at = this.#after(at + keyWords)) {
      children.push(at + keyWords);
    }
    return children;
  }

  /** The key of a value that is in an object. */
  keyOf(value: number): number {
    return value - NODE_WORDS;
  }

  /** The value of the first member with this key. */
  member(node: number, key: string): number {
    if (this.kind(node) !== Kind.Object) return NO_NODE;
    for (let at = node + NODE_WORDS, end = this.#after(node); at < end; at = this.#after(at + NODE_WORDS)) {
      if (this.#spells(at, key)) return at + NODE_WORDS;
    }
    return NO_NODE;
  }

  /** Positions count from 1, or back from the end if negative. */
  childAt(node: number, position: number): number {
    if (position === 0) return NO_NODE;
    return this.children(node).at(position > 0 ? position - 1 : position) ?? NO_NODE;
  }

  #spells(node: number, expected: string): boolean {
    if (this.isEscaped(node)) return this.text(node).byteString() === expected;
    return spanEquals(this.bytes, this.start(node) + 1, this.end(node) - 1, expected);
  }

  #after(node: number): number {
    return this.#nodes[node + 3];
  }
}
