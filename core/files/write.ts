/** Writes rows to files as they come. No file appears before every row has been written. */
import { compileExprs } from "../builtins/evaluate.ts";
import type { Expr } from "../builtins/expr.ts";
import { type Block, type Blocks, blockBytes, takeRows } from "../columns/block.ts";
import { byteStringToText } from "../columns/bytes.ts";
import { groupRows } from "../columns/group-rows.ts";
import { KeyTable } from "../columns/key-table.ts";
import type { Field } from "../columns/types.ts";
import { fail } from "../errors.ts";
import { compressed } from "../formats/compression.ts";
import type { ResultWriter } from "../formats/format.ts";
import { outputFormat } from "../formats/registry.ts";
import type { Progress } from "../query.ts";
import { PART_BYTES } from "../store/multipart-upload.ts";
import type { Upload } from "../store/object-store.ts";
import { fileExists } from "../store/sources.ts";
import { compressionOf, type Encoding } from "./contents.ts";
import { hasGlobs } from "./glob.ts";
import { PARTITION_MARK } from "./list.ts";
import type { FileContext } from "./source.ts";
import { inOrder, type OpenVolume } from "./volume.ts";

/** What an open file is taken to hold besides its rows. */
const BYTES_PER_FILE = 64 << 10;
/** The budget from which each partition's format sizes its buffers, since many are open at once. */
const PARTITION_MEMORY_BYTES = 32 << 20;

export interface Export extends Encoding {
  readonly volume: OpenVolume;
  readonly fields: readonly Field[];
  /** A String over the fields, which takes the place of `{_partition_id}`. */
  readonly partitionId?: Expr;
}

export async function writeFiles(
  target: Export,
  blocks: Blocks,
  context: FileContext,
  progress: Progress,
): Promise<void> {
  const split = splitter(target, context);
  const writers = new Map<string, FileWriter>();
  try {
    for await (const block of blocks) {
      const written = inOrder(split(block), context.concurrentRequests, (piece) => {
        const writer = writers.get(piece.key) ?? new FileWriter(target, piece.key, context);
        writers.set(piece.key, writer);
        return writer.write(piece);
      });
      for await (const _ of written) checkMemory(writers, context);
      progress.writtenRows += block.rows;
      progress.writtenBytes += blockBytes(block);
    }
    const { pattern } = target.volume;
    if (writers.size === 0 && !target.partitionId)
      writers.set(pattern, new FileWriter(target, pattern, context));
    for (const writer of writers.values()) await writer.finish();
    for await (const _ of inOrder(writers.values(), context.concurrentRequests, (writer) =>
      writer.upload.complete(),
    ));
  } catch (thrown) {
    await Promise.all(Array.from(writers.values(), (writer) => writer.abort()));
    throw thrown;
  }
}

function checkMemory(writers: ReadonlyMap<string, FileWriter>, { memoryBytes }: FileContext): void {
  let held = 0;
  for (const { takenBytes } of writers.values())
    held += BYTES_PER_FILE + Math.min(takenBytes, 2 * PART_BYTES);
  if (writers.size > 1 && held > memoryBytes)
    fail(
      "MEMORY_LIMIT_EXCEEDED",
      `${writers.size} files are too many to write at once. Export fewer partitions at a time`,
    );
}

/** The function gives the rows of a block that go to each key. */
function splitter(
  { volume, fields, partitionId }: Export,
  context: FileContext,
): (block: Block) => (Block & { key: string })[] {
  const { pattern } = volume;
  if (!volume.upload) fail("NOT_IMPLEMENTED", "A URL cannot be written to");
  if (hasGlobs(pattern.replaceAll(PARTITION_MARK, "")))
    fail("DATABASE_ACCESS_DENIED", "A path with globs cannot be written to");
  if (pattern.includes(PARTITION_MARK) !== (partitionId !== undefined))
    fail("BAD_ARGUMENTS", `PARTITION BY and ${PARTITION_MARK} in the path go together`);
  if (!partitionId) return (block) => [{ ...block, key: pattern }];
  const evaluate = compileExprs([partitionId], fields, context);
  return (block) => {
    const table = new KeyTable([partitionId.type]);
    const { members, starts } = groupRows(table.insert(evaluate(block)), table.size);
    const [ids] = table.keys();
    return Array.from({ length: table.size }, (_, i) => ({
      ...takeRows(block, members.subarray(starts[i], starts[i + 1])),
      key: pattern.split(PARTITION_MARK).join(checkedId(byteStringToText(ids.get(i) as string))),
    }));
  };
}

/** An id comes from the data, so it must stay within the segment of the key that it is put in. */
function checkedId(id: string): string {
  if (!/^\.*$|[/\\{}*?\p{Cc}\ufffd]/u.test(id)) return id;
  return fail("BAD_ARGUMENTS", `The partition value ${JSON.stringify(id)} cannot be part of a file's name`);
}

class FileWriter {
  readonly upload: Upload;
  takenBytes = 0;
  readonly #format: ResultWriter;
  readonly #input: WritableStreamDefaultWriter<Uint8Array>;
  /** Settles when all that was put in has been handed to the upload. */
  readonly #copied: Promise<void>;

  constructor(target: Export, key: string, context: FileContext) {
    const { volume, fields, format } = target;
    const { codecs } = context;
    // A client's protocol version frames its own results, and would make a Native file unreadable.
    const settings = { ...context.settings, client_protocol_version: 0 };
    const { kind } = volume.address;
    const overwrites =
      kind === "file" ? settings.engine_file_truncate_on_insert : settings.s3_truncate_on_insert;
    const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
    const chunks = compressed(compressionOf(target, key), readable, codecs);
    const memoryBytes = Math.min(context.memoryBytes, target.partitionId ? PARTITION_MEMORY_BYTES : Infinity);
    this.#format = outputFormat(format).open(fields, { settings, codecs, memoryBytes });
    this.upload = volume.upload?.(key, overwrites) as Upload;
    this.#input = writable.getWriter();
    this.#input.write(this.#format.start()).catch(() => undefined);
    const copy = async (): Promise<void> => {
      const existing = !overwrites && (await volume.stat(key));
      if (existing) throw fileExists(existing.path, kind);
      for await (const chunk of chunks) await this.upload.write(chunk);
    };
    this.#copied = copy();
    this.#copied.catch(() => undefined);
  }

  write(block: Block): Promise<void> {
    this.takenBytes += blockBytes(block);
    return this.#put(this.#format.write(block));
  }

  async finish(): Promise<void> {
    await this.#put(this.#format.finish({ elapsedSeconds: 0, readRows: 0, readBytes: 0 }));
    await Promise.all([this.#input.close().catch(() => undefined), this.#copied]);
  }

  async abort(): Promise<void> {
    this.#input.abort(new Error("The export failed")).catch(() => undefined);
    await this.#copied.catch(() => undefined);
    await this.upload.abort();
  }

  /** If copying has failed, its error is the one to report. */
  #put(bytes: Uint8Array): Promise<void> {
    return Promise.race([this.#copied, this.#input.write(bytes).catch(() => this.#copied)]);
  }
}
