import { type Part, partName } from "../catalog/part.ts";
import type { Block } from "../columns/block.ts";
import { runsUpTo } from "../lists.ts";
import { ByteCache } from "../store/byte-cache.ts";
import { PAGES, type Pages, pagesFromBlock, type SectionName } from "./index-format.ts";
import { checkFormat, readIndex } from "./index-reader.ts";
import { type CheckedRange, dataKey, readChecked } from "./part-files.ts";
import { isDirectory, listingsIn } from "./paths/directory.ts";
import { projectedParts } from "./projections/projection.ts";
import { bufferBytes } from "./sizes.ts";
import type { StorageContext } from "./table.ts";

/** Reads every index section and every page from the bucket. Fails, naming the part, if one is damaged or gone. */
export async function checkPart(prefix: string, part: Part, context: StorageContext): Promise<void> {
  checkFormat(part);
  const names = part.sections.map(([kind, subject]): SectionName => [kind, subject]);
  const index = await readIndex(prefix, part, names, { ...context, cache: new ByteCache(0) });
  const pages = names
    .flatMap((name) => pagesIn(name, index(...name) as Block))
    .flatMap(rangesIn)
    .sort((a, b) => a.offset - b.offset);
  const sizes = pages.map(({ length }) => length);
  for (const [start, end] of runsUpTo(sizes, bufferBytes(context))) {
    await readChecked(partName(part), dataKey(prefix, part.id), pages.slice(start, end), context);
  }
  for (const projected of (part.projections ?? []).flatMap((held) => projectedParts(part, held))) {
    await checkPart(prefix, projected, context);
  }
}

function pagesIn(name: SectionName, section: Block): Pages[] {
  if (isDirectory(name)) return listingsIn(section, () => true).map(({ pages }) => pages);
  return name[0] === PAGES ? [pagesFromBlock(section)] : [];
}

function rangesIn({ offsets, lengths, checksums }: Pages): CheckedRange[] {
  const ranges = Array.from(offsets, (offset, i) => ({ offset, length: lengths[i], checksum: checksums[i] }));
  return ranges.filter(({ length }) => length > 0);
}
