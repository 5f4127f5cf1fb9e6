/** Works out which rows are in each row's partition, peer group and frame. */
import type { Spans } from "../../builtins/window/function.ts";
import { type Column, plain, TupleColumn } from "../../columns/column.ts";
import { valuesOf } from "../../columns/convert.ts";
import { ranksOf, type SortKey } from "../../columns/sort.ts";
import type { Frame } from "../../plan/plan.ts";

/** The runs of neighbours that are equal in every key. */
export function runsOf(keys: readonly Column[], rows: number): Spans {
  const [starts, ends] = [new Uint32Array(rows), new Uint32Array(rows).fill(rows)];
  if (keys.length === 0) return { starts, ends };
  const ranks = ranksOf({ column: keys.length === 1 ? keys[0] : new TupleColumn(keys.map(plain), rows) });
  for (let row = 1; row < rows; row++) starts[row] = ranks[row] === ranks[row - 1] ? starts[row - 1] : row;
  for (let row = rows - 2; row >= 0; row--)
    ends[row] = ranks[row] === ranks[row + 1] ? ends[row + 1] : row + 1;
  return { starts, ends };
}

export function frameOf({ unit, start, end }: Frame, partition: Spans, peers: Spans, order: SortKey): Spans {
  const edge = (offset: number, side: keyof Spans): Uint32Array => {
    if (!Number.isFinite(offset)) return offset < 0 ? partition.starts : partition.ends;
    if (unit === "ROWS") return rowsEdge(offset + Number(side === "ends"), partition);
    return offset === 0 ? peers[side] : rangeEdge(offset, side, partition, peers, order);
  };
  const starts = edge(start, "starts");
  return { starts, ends: edge(end, "ends").map((each, row) => Math.max(each, starts[row])) };
}

function rowsEdge(offset: number, { starts, ends }: Spans): Uint32Array {
  return starts.map((first, row) => Math.max(first, Math.min(ends[row], row + offset)));
}

/** The edge only moves forward within a partition, so one pass finds it for every row. */
function rangeEdge(
  offset: number,
  side: keyof Spans,
  partition: Spans,
  peers: Spans,
  order: SortKey,
): Uint32Array {
  const values = valuesOf(order.column) as (number | bigint | null)[];
  const hasPlace = (row: number): boolean => values[row] !== null && !Number.isNaN(values[row]);
  const sign = order.descending ? -1 : 1;
  const edges = new Uint32Array(values.length);
  for (let row = 0, edge = 0; row < values.length; row++) {
    edge = Math.max(edge, partition.starts[row]);
    // NULL and NaN are at no distance from their like, and infinitely far from everything else.
    const isBefore = (other: number): boolean => {
      if (!hasPlace(other) || !hasPlace(row)) return other < peers[side][row];
      const distance = sign * Number((values[other] as number) - (values[row] as number)) || 0;
      return side === "starts" ? distance < offset : distance <= offset;
    };
    while (edge < partition.ends[row] && isBefore(edge)) edge++;
    edges[row] = edge;
  }
  return edges;
}
