/** Keeping or removing the part of each URL that a kernel has found. */
import { StringColumn } from "../../../columns/column.ts";
import type { Spans } from "../../../kernels/operand.ts";
import { joinRows } from "../offsets.ts";
import { piecesOf } from "../strings/text.ts";

export function kept({ bytes }: StringColumn, { starts, sizes }: Spans): StringColumn {
  return piecesOf(bytes, starts, sizes);
}

export function removed({ bytes, offsets, length }: StringColumn, spans: Spans): StringColumn {
  const [starts, sizes] = [new Uint32Array(2 * length), new Uint32Array(2 * length)];
  for (let row = 0; row < length; row++) {
    starts[2 * row] = offsets[row];
    sizes[2 * row] = spans.starts[row] - offsets[row];
    starts[2 * row + 1] = spans.starts[row] + spans.sizes[row];
    sizes[2 * row + 1] = offsets[row + 1] - starts[2 * row + 1];
  }
  const halves = piecesOf(bytes, starts, sizes);
  return new StringColumn(halves.bytes, joinRows(halves.offsets, 2));
}

/** Moves, in place, the start of each span that is not empty. */
export function advanced(spans: Spans, newStart: (start: number, end: number) => number): Spans {
  const { starts, sizes } = spans;
  for (let row = 0; row < starts.length; row++) {
    if (sizes[row] === 0) continue;
    const end = starts[row] + sizes[row];
    starts[row] = newStart(starts[row], end);
    sizes[row] = end - starts[row];
  }
  return spans;
}
