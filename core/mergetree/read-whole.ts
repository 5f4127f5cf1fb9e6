import type { Part } from "../catalog/part.ts";
import type { Blocks } from "../columns/block.ts";
import { checkFormat, readIndex } from "./index-reader.ts";
import { positions } from "./lists.ts";
import { locateGranules, locatingSections } from "./locate.ts";
import { readParts } from "./read.ts";
import type { StorageContext, TableLayout } from "./table.ts";

/**
 * Every row of the parts in turn, with the layout's columns, whatever the query's settings say of indexes.
 * `writePart` turns such blocks into a part again.
 */
export async function* readWhole(
  layout: TableLayout,
  parts: readonly Part[],
  context: StorageContext,
): Blocks {
  const { prefix, columns } = layout;
  const locate = async (part: Part) => {
    checkFormat(part);
    const index = await readIndex(prefix, part, locatingSections(columns), context);
    return locateGranules(prefix, { part, index, granules: positions(0, part.granules) }, columns, context);
  };
  const reads = (await Promise.all(parts.map(locate))).flat();
  yield* readParts({ layout, columns }, reads, context, { readRows: 0, readBytes: 0 });
}
