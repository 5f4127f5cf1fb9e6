/** Reads every row and column of some parts, whatever the query's settings say of indexes. */
import type { Part } from "../catalog/part.ts";
import type { Blocks } from "../columns/block.ts";
import { checkFormat } from "./index-reader.ts";
import { locateGranules, openPart } from "./locate.ts";
import type { PartRead } from "./part-read.ts";
import { readParts } from "./read.ts";
import type { StorageContext, TableLayout } from "./table.ts";

export async function locateWhole(
  layout: TableLayout,
  parts: readonly Part[],
  context: StorageContext,
): Promise<PartRead[]> {
  parts.forEach(checkFormat);
  const opened = await Promise.all(parts.map((part) => openPart(layout, part, layout.columns, [], context)));
  return opened.flatMap((each) => locateGranules(layout.prefix, each, context));
}

/** Each part in turn, with the layout's columns. `writePart` turns such blocks into a part again. */
export async function* readWhole(
  layout: TableLayout,
  parts: readonly Part[],
  context: StorageContext,
): Blocks {
  const reads = await locateWhole(layout, parts, context);
  yield* readParts({ layout, columns: layout.columns }, reads, context, { readRows: 0, readBytes: 0 });
}
