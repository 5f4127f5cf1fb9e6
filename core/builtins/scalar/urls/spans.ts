/** Keeping or removing one part of each URL. */
import type { StringColumn } from "../../../columns/column.ts";
import { textColumn } from "../../../formats/text/compose.ts";
import type { Spans } from "../../../kernels/operand.ts";
import { copyUrlParts, type Sought } from "../../../kernels/urls.ts";

export function kept(urls: StringColumn, sought: Sought): StringColumn {
  return textColumn(copyUrlParts(urls, sought, "part"));
}

export function removed(urls: StringColumn, sought: Sought): StringColumn {
  return textColumn(copyUrlParts(urls, sought, "rest"));
}

/** Moves the start of each span that is not empty. */
export function advance({ starts, sizes }: Spans, newStart: (start: number, end: number) => number): void {
  for (let row = 0; row < starts.length; row++) {
    if (sizes[row] === 0) continue;
    const end = starts[row] + sizes[row];
    starts[row] = newStart(starts[row], end);
    sizes[row] = end - starts[row];
  }
}
