/**
 * The tree that a HIERARCHICAL attribute makes. Its nodes are the dictionary's rows, and then the parents
 * that have no row. A walk visits no node twice, so a cycle in the data does no harm.
 */
import { ArrayColumn, type Column, NumberColumn, type PlainColumn, plain } from "../../columns/column.ts";
import { concatPlain } from "../../columns/concat.ts";
import { columnOf } from "../../columns/convert.ts";
import { type GroupedRows, groupRows } from "../../columns/group-rows.ts";
import { ABSENT } from "../../columns/key-table.ts";
import { nullMask, withoutNullMask } from "../../columns/nulls.ts";
import { UInt64 } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import { fail } from "../../errors.ts";
import { type KeyIds, numberKeys } from "./keyed.ts";

/** In the lists of one block of rows. */
const MOST_LISTED = 1 << 24;

export class Hierarchy {
  readonly #nodes: KeyIds;
  /** The key of each node, and then the 0 that stands for none. */
  readonly #keys: PlainColumn;
  /** For each row. ABSENT for a root. */
  readonly #parents: Uint32Array;
  readonly #children: GroupedRows;
  /** The walk that last met each node. */
  readonly #visits: Float64Array;
  #walk = 0;

  /** A row whose parent is NULL or `noParent` is a root, though it still counts among that key's children. */
  constructor(keys: PlainColumn, parents: PlainColumn, noParent: Value) {
    const all = concatPlain([keys, plain(withoutNullMask(parents))]);
    const [nodes, ids] = numberKeys([UInt64], [all]);
    const sources = new Uint32Array(nodes.size + 1).fill(all.length);
    for (let i = 0; i < ids.length; i++) sources[ids[i]] = i;
    this.#nodes = nodes;
    this.#keys = concatPlain([all, columnOf(UInt64, [0])]).take(sources);
    this.#visits = new Float64Array(nodes.size);

    const nulls = nullMask(parents);
    const links = ids.subarray(keys.length).map((node, row) => (nulls?.[row] ? nodes.size : node));
    this.#children = groupRows(links, nodes.size + 1);
    const [above] = noParent === null ? [ABSENT] : nodes.find([columnOf(UInt64, [noParent])]);
    this.#parents = links.map((node) => (node === nodes.size || node === above ? ABSENT : node));
  }

  get byteSize(): number {
    return this.#nodes.byteSize + 20 * this.#nodes.size + 8 * this.#parents.length;
  }

  /** Each key that has a row, and then its ancestors from the nearest on. */
  lineages(keys: Column): PlainColumn {
    return this.#lists(keys, (node, list) => this.#climb(node, ABSENT, list));
  }

  roots(keys: Column): PlainColumn {
    const roots = this.#nodes
      .find([keys])
      .map((node) => Math.min(this.#climb(node, ABSENT), this.#nodes.size));
    return this.#keys.take(roots);
  }

  areWithin(keys: Column, ancestors: Column): PlainColumn {
    const [nodes, sought] = [keys, ancestors].map((column) => this.#nodes.find([column]));
    const answers = new Uint8Array(nodes.length);
    for (let row = 0; row < nodes.length; row++) {
      if (sought[row] !== ABSENT && this.#climb(nodes[row], sought[row]) === sought[row]) answers[row] = 1;
    }
    return new NumberColumn(answers);
  }

  /** Those exactly `level` steps down, or all of them for 0. */
  descendants(keys: Column, level: number): PlainColumn {
    const { starts, members } = this.#children;
    return this.#lists(keys, (top, list) => {
      const walk = ++this.#walk;
      const waiting = top === ABSENT ? [] : [[top, 1]];
      for (let next = waiting.pop(); next; next = waiting.pop()) {
        const [node, depth] = next;
        if (this.#visits[node] === walk) continue;
        this.#visits[node] = walk;
        for (let at = starts[node]; at < starts[node + 1]; at++) {
          if (level === 0 || depth === level) list.push(members[at]);
          if (depth !== level) waiting.push([members[at], depth + 1]);
        }
      }
    });
  }

  /** Goes up from a row as far as `goal` or the root, and gives the node at which it stops. Else ABSENT. */
  #climb(from: number, goal: number, path?: number[]): number {
    const parents = this.#parents;
    if (from >= parents.length) return ABSENT;
    const walk = ++this.#walk;
    for (let node = from; ; node = parents[node]) {
      this.#visits[node] = walk;
      path?.push(node);
      if (node === goal || node >= parents.length) return node;
      if (parents[node] === ABSENT || this.#visits[parents[node]] === walk) return node;
    }
  }

  #lists(keys: Column, append: (node: number, list: number[]) => void): PlainColumn {
    const nodes = this.#nodes.find([keys]);
    const offsets = new Uint32Array(nodes.length + 1);
    const list: number[] = [];
    for (let row = 0; row < nodes.length; row++) {
      append(nodes[row], list);
      if (list.length > MOST_LISTED) {
        fail("MEMORY_LIMIT_EXCEEDED", `A block of rows would list more than ${MOST_LISTED} keys`);
      }
      offsets[row + 1] = list.length;
    }
    return new ArrayColumn(this.#keys.take(Uint32Array.from(list)), offsets);
  }
}
