/**
 * Any aggregate function as a window function.
 *
 * Each distinct frame becomes a group. Adding all its rows would take quadratic time for long frames, so
 * the rows are first summed up in a tree of states, and a frame merges the few nodes that cover it, from
 * left to right.
 */
import { BLOCK_ROWS } from "../../columns/block.ts";
import type { Column } from "../../columns/column.ts";
import { concatColumns } from "../../columns/concat.ts";
import { Machine } from "../../kernels/machine.ts";
import type { Accumulator, BoundAggregate } from "../aggregate/function.ts";
import type { BoundWindow, Spans } from "./function.ts";

const FAN_OUT = 8;
/** Up to this many frames a row, on average, a tree costs more than it saves. */
const DIRECT_COVER = 32;

export function overFrames(bound: BoundAggregate): BoundWindow {
  return { type: bound.type, run: ({ frame, count }, args) => aggregateSpans(bound, args, count, frame) };
}

/** The aggregate of each of one or more spans of the `count` rows. */
export function aggregateSpans(
  bound: BoundAggregate,
  args: readonly Column[],
  count: number,
  spans: Spans,
): Column {
  // States that hold lists can be as large as their frames, so fewer of them are alive at once.
  const batch = bound.stateType.name.includes("Array") ? 512 : BLOCK_ROWS;
  const { frames, frameOfRow } = distinctFrames(spans);
  const tree = new StateTree(bound, args, count, nodeCount(frames) > DIRECT_COVER * count);
  const results: Column[] = [];
  for (let at = 0; at < frames.starts.length; at += batch) {
    results.push(
      tree.results({ starts: frames.starts.slice(at, at + batch), ends: frames.ends.slice(at, at + batch) }),
    );
  }
  return concatColumns(results).take(frameOfRow);
}

function nodeCount({ starts, ends }: Spans): number {
  return ends.reduce((total, end, i) => total + end - starts[i], 0);
}

function distinctFrames({ starts, ends }: Spans): { frames: Spans; frameOfRow: Uint32Array } {
  const frames = { starts: new Uint32Array(starts.length), ends: new Uint32Array(starts.length) };
  const frameOfRow = new Uint32Array(starts.length);
  let count = 0;
  for (let row = 0; row < starts.length; row++) {
    if (row === 0 || starts[row] !== starts[row - 1] || ends[row] !== ends[row - 1]) {
      frames.starts[count] = starts[row];
      frames.ends[count++] = ends[row];
    }
    frameOfRow[row] = count - 1;
  }
  return {
    frames: { starts: frames.starts.subarray(0, count), ends: frames.ends.subarray(0, count) },
    frameOfRow,
  };
}

class StateTree {
  readonly #bound: BoundAggregate;
  readonly #args: readonly Column[];
  /** Level 0 is the rows themselves. Node i of level n + 1 covers FAN_OUT nodes of level n. */
  readonly #levels: (Column | undefined)[] = [undefined];

  constructor(bound: BoundAggregate, args: readonly Column[], rows: number, isWorthBuilding: boolean) {
    this.#bound = bound;
    this.#args = args;
    for (
      let nodes = Math.floor(rows / FAN_OUT);
      isWorthBuilding && nodes > 0;
      nodes = Math.floor(nodes / FAN_OUT)
    ) {
      const starts = new Uint32Array(nodes).map((_, i) => i * FAN_OUT);
      const machine = new Machine();
      const accumulator = bound.create(machine);
      this.#feed(accumulator, this.#levels.length - 1, {
        starts,
        ends: starts.map((start) => start + FAN_OUT),
      });
      this.#levels.push(accumulator.states(nodes));
      machine.retire();
    }
  }

  results(frames: Spans): Column {
    const machine = new Machine();
    const accumulator = this.#bound.create(machine);
    this.#cover(accumulator, 0, frames);
    const results = accumulator.results(frames.starts.length);
    machine.retire();
    return results;
  }

  /** Takes the ragged edges from this level, and what lies between them from those above. */
  #cover(accumulator: Accumulator, level: number, { starts, ends }: Spans): void {
    if (level === this.#levels.length - 1) {
      this.#feed(accumulator, level, { starts, ends });
      return;
    }
    const middleStarts = starts.map((start, i) => Math.min(ends[i], Math.ceil(start / FAN_OUT) * FAN_OUT));
    const middleEnds = ends.map((end, i) => Math.max(middleStarts[i], end - (end % FAN_OUT)));
    this.#feed(accumulator, level, { starts, ends: middleStarts });
    const parentOf = (node: number): number => Math.floor(node / FAN_OUT);
    this.#cover(accumulator, level + 1, {
      starts: middleStarts.map(parentOf),
      ends: middleEnds.map(parentOf),
    });
    this.#feed(accumulator, level, { starts: middleEnds, ends });
  }

  /** Adds to each group its span of a level's nodes. */
  #feed(accumulator: Accumulator, level: number, { starts, ends }: Spans): void {
    const room = Math.min(BLOCK_ROWS, nodeCount({ starts, ends }));
    const [ids, nodes] = [new Uint32Array(room), new Uint32Array(room)];
    const states = this.#levels[level];
    let rows = 0;
    const flush = (): void => {
      const [groups, picks] = [{ rows, ids: ids.slice(0, rows), count: starts.length }, nodes.slice(0, rows)];
      if (states) accumulator.merge(groups, states.take(picks));
      else
        accumulator.add(
          groups,
          this.#args.map((column) => column.take(picks)),
        );
      rows = 0;
    };
    for (let group = 0; group < starts.length; group++) {
      for (let node = starts[group]; node < ends[group]; node++) {
        ids[rows] = group;
        nodes[rows++] = node;
        if (rows === room) flush();
      }
    }
    if (rows > 0) flush();
  }
}
