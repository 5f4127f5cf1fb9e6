/** Writes one part from sorted rows, a row group at a time. */

import type { NewPart } from "../catalog/part.ts";
import { type Block, type Blocks, concatBlocks, sliceBlock } from "../columns/block.ts";
import { concatBytes } from "../columns/bytes.ts";
import type { Value } from "../columns/value.ts";
import { ParquetWriter } from "../parquet/writer.ts";
import { randomId } from "../runtime.ts";
import type { ByteRange } from "../store/object-store.ts";
import { IndexBuilder } from "./index-builder.ts";
import { ObjectWriter } from "./object-writer.ts";
import { dataKey, discardParts, indexKey } from "./part-files.ts";
import { partitionId } from "./partition.ts";
import { PathWriter } from "./paths/write.ts";
import { ProjectionsWriter } from "./projections/writer.ts";
import { BUFFER_ROWS, bufferBytes, plainBlockBytes } from "./sizes.ts";
import type { StorageContext, TableLayout } from "./table.ts";
import { type TtlDone, TtlRecorder } from "./ttl/recorder.ts";

/** Large row groups let a scan of one column make large requests. These only keep them manageable. */
const LARGEST_GROUP_BYTES = 64 << 20;
const MOST_GROUP_GRANULES = 1024;

interface RowGroup {
  readonly block: Block;
  readonly granuleEnds: readonly number[];
}

/** Resolves to undefined if there are no rows. On failure it leaves nothing behind. */
export async function writePart(
  layout: TableLayout,
  partition: readonly Value[],
  sorted: Blocks | Iterable<Block>,
  context: StorageContext,
  ttlDone?: TtlDone,
): Promise<NewPart | undefined> {
  const id = context.newPartId?.(layout.prefix) ?? randomId(context.random);
  const parquet = new ParquetWriter(layout.columns, context.codecs, layout.isForIceberg);
  const paths = new PathWriter(layout.columns, parquet);
  const index = new IndexBuilder(layout, context);
  const data = new ObjectWriter(context.store, dataKey(layout.prefix, id), layout.storageClass);
  const ttl = layout.ttl && new TtlRecorder(layout.ttl, layout.columns, context, ttlDone);
  const projector = layout.projections && new ProjectionsWriter(layout, id, context);
  try {
    for await (const group of rowGroups(layout, sorted, context)) {
      const written = paths.writeRowGroup(group.block, group.granuleEnds);
      const bytes = concatBytes(written.bytes);
      const bytesAt = ({ offset, length }: ByteRange): Uint8Array =>
        bytes.subarray(offset - data.size).subarray(0, length);
      index.add({ ...group, chunks: written.columns, bytesAt });
      ttl?.add(group.block);
      await data.write(bytes);
      await projector?.add(group.block);
    }
    if (data.size === 0) return undefined;

    await data.write(parquet.finish());
    const { bytes, summary } = index.finish(paths.sections(context.codecs));
    const projections = projector?.finish();
    await allFinished([data.complete(), context.store.put(indexKey(layout.prefix, id), bytes), projections]);
    const types = layout.partitionKey.map(({ type }) => type);
    return {
      id,
      createdAt: context.clock.now(),
      partitionId: partitionId(types, partition),
      partition,
      dataBytes: data.size,
      ...summary,
      ttl: ttl?.finish(),
      storageClass: layout.storageClass,
      projections: await projections,
      isForIceberg: layout.isForIceberg,
    };
  } catch (thrown) {
    await data.abort().catch(() => {});
    await projector?.abort();
    await discardParts(layout.prefix, [{ id }], context);
    throw thrown;
  }
}

/** Waits for every write even if one fails, so that none lands after the clean-up. */
export async function allFinished(writes: readonly (Promise<unknown> | undefined)[]): Promise<void> {
  await Promise.allSettled(writes);
  await Promise.all(writes);
}

/** Regroups rows so that only the last granule of the last group is short. */
async function* rowGroups(
  layout: TableLayout,
  blocks: Blocks | Iterable<Block>,
  context: StorageContext,
): AsyncGenerator<RowGroup> {
  const groupBytes = Math.min(bufferBytes(context), LARGEST_GROUP_BYTES);
  let pending: Block[] = [];
  let [rows, bytes] = [0, 0];

  function* cut(isEnd: boolean): Generator<RowGroup> {
    const width = Math.max(1, bytes / rows);
    const granule = granuleRows(layout, width);
    const granules = Math.floor(Math.min(BUFFER_ROWS, groupBytes / width) / granule);
    const size = granule * Math.max(1, Math.min(granules, MOST_GROUP_GRANULES));
    const end = isEnd ? rows : rows - (rows % size);
    if (end === 0) return;
    const all = concatBlocks(pending);
    pending = end < rows ? [sliceBlock(all, end, rows)] : [];
    rows -= end;
    bytes = rows * width;
    for (let start = 0; start < end; start += size) {
      const block = sliceBlock(all, start, Math.min(end, start + size));
      const length = Math.ceil(block.rows / granule);
      const granuleEnds = Array.from({ length }, (_, i) => Math.min(block.rows, (i + 1) * granule));
      yield { block, granuleEnds };
    }
  }

  for await (const block of blocks) {
    if (block.rows === 0) continue;
    pending.push(block);
    rows += block.rows;
    bytes += plainBlockBytes(block);
    yield* cut(false);
  }
  if (rows > 0) yield* cut(true);
}

function granuleRows({ granuleRows, granuleBytes }: TableLayout, width: number): number {
  if (granuleBytes === 0) return granuleRows;
  return Math.max(1, Math.min(granuleRows, Math.floor(granuleBytes / width)));
}
