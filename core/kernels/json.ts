/** Checking JSON documents and finding where their values are. */
import { Machine } from "./machine.ts";
import type { Strings } from "./operand.ts";

interface Kernels {
  indexJson(bytes: number, offsets: number, rows: number, roots: number, tape: number): number;
}

/** The numbers are those of the Enum that JSONType returns. */
export const Kind = {
  Null: 0,
  String: 34,
  Array: 91,
  Bool: 98,
  Double: 100,
  Int64: 105,
  UInt64: 117,
  Object: 123,
} as const;

/** Added to the kind of a string that has escapes, or would have them if it were printed. */
export const ESCAPED = 256;
export const NODE_WORDS = 4;
/** Stands for a value that is not there, such as the root of a document that is not valid. */
export const NO_NODE = -1;
const MAX_DEPTH = 1024;

/**
 * `nodes` lists every value and key in the order of the text. A node is four words: its kind, where its
 * text starts and ends, and the position of the first node that is not inside it.
 */
export interface Tape {
  readonly nodes: Int32Array;
  readonly roots: Int32Array;
}

/** Has a machine of its own, so that a tape can be read where it lies while other kernels run. */
export class JsonIndexer {
  readonly #machine = new Machine<Kernels>();

  /** The tape is good only while `read` runs. */
  index({ bytes, offsets }: Strings, read: (tape: Tape) => void): void {
    const machine = this.#machine;
    const rows = offsets.length - 1;
    // A value takes two bytes with its comma or bracket, unless it is a root or is never closed.
    const mostNodes = (bytes.length >> 1) + rows + MAX_DEPTH;
    machine.run((kernels, scratch) => {
      const [roots, tape] = [scratch.reserve(4 * rows), scratch.reserve(4 * NODE_WORDS * mostNodes)];
      const words = kernels.indexJson(scratch.put(bytes), scratch.put(offsets), rows, roots, tape);
      read({ nodes: machine.view(Int32Array, tape, words), roots: machine.view(Int32Array, roots, rows) });
    });
  }
}
