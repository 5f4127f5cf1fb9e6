/** Arrow and ArrowStream input. A file holds a stream and then an index, so both are read from front to back. */
import { byteStringOf } from "../../columns/bytes.ts";
import type { PlainColumn } from "../../columns/column.ts";
import { concatPlain } from "../../columns/concat.ts";
import { fail } from "../../errors.ts";
import type { Codecs } from "../../runtime.ts";
import { ChunkReader, littleEndian, oneChunk } from "../chunk-reader.ts";
import { decompressed } from "../compression.ts";
import type { Describer, InputBlock, InputFormat, ReadOptions } from "../format.ts";
import { withNullability } from "../infer/settle.ts";
import { type Match, matchFields } from "../rows/names.ts";
import { inSlices } from "../rows/retry.ts";
import { type BatchParts, BatchReader, tooLarge } from "./batch-reader.ts";
import { FlatTable, malformed } from "./flatbuffers.ts";
import { CONTINUATION, FILE_MAGIC, MESSAGES, METADATA_V4 } from "./protocol.ts";
import { nameOf, type Shape, Shapes } from "./schema.ts";

interface Message {
  readonly kind: (typeof MESSAGES)[number] | undefined;
  readonly header: FlatTable;
  readonly body: Uint8Array;
}

const describe: Describer = async (input, { settings, memoryBytes }) => {
  for await (const message of readMessages(input, memoryBytes)) {
    const shapes = new Shapes();
    return fieldsOf(message).map((field) => ({
      name: nameOf(field),
      type: withNullability(shapes.of(field, undefined).type, settings, "declared"),
    }));
  }
  return [];
};

export const arrowInputs: InputFormat[] = ["Arrow", "ArrowStream"].map((name) => ({ name, read, describe }));

async function* read(input: AsyncIterable<Uint8Array>, options: ReadOptions): AsyncIterable<InputBlock> {
  let decoder: Decoder | undefined;
  for await (const message of readMessages(input, options.memoryBytes)) {
    if (!decoder) decoder = new Decoder(fieldsOf(message), options);
    else if (message.kind === "DictionaryBatch") await decoder.addDictionary(message);
    else if (message.kind === "RecordBatch") yield* inSlices(await decoder.block(message));
    else malformed("a message is of an unexpected kind");
  }
}

function fieldsOf({ kind, header }: Message): FlatTable[] {
  if (kind !== "Schema") malformed("it does not start with a schema");
  if (header.number(0, 2) !== 0) fail("NOT_IMPLEMENTED", "Big-endian Arrow data is not supported");
  return header.tables(1);
}

const cutShort = (): never => fail("CANNOT_READ_ALL_DATA", "The Arrow data is cut short");

async function* readMessages(input: AsyncIterable<Uint8Array>, memoryBytes: number): AsyncIterable<Message> {
  const reader = new ChunkReader(input, cutShort);
  const take = (size: number): Promise<Uint8Array> =>
    4 * size > memoryBytes ? tooLarge() : reader.bytes(size);
  try {
    if (!(await reader.hasMore())) return;
    const start = await reader.bytes(4);
    const isFile = FILE_MAGIC.startsWith(byteStringOf(start));
    let word = isFile ? await skipMagic(reader) : littleEndian(start);
    for (;;) {
      // Old writers put no marker before the length.
      const size = word === CONTINUATION ? await reader.unsigned(4) : word;
      if (size === 0) break;
      if (size >= 2 ** 28) malformed("it does not have the form of a message");
      const message = FlatTable.root(await take(size));
      if (message.number(0, 2) < METADATA_V4) malformed("it is of a version before the fourth");
      const header = message.table(2) ?? malformed("a message is empty");
      yield { kind: MESSAGES[message.number(1, 1)], header, body: await take(message.number(3, 8)) };
      // A stream may end without saying so.
      word = isFile || (await reader.hasMore()) ? await reader.unsigned(4) : 0;
    }
    if (isFile) await skipFooter(reader);
    else if (await reader.hasMore()) malformed("other bytes follow its end");
  } finally {
    await reader.close();
  }
}

/** Gives the first word after the rest of the magic and its padding. */
async function skipMagic(reader: ChunkReader): Promise<number> {
  await reader.skip(4);
  for (let words = 0; words < 16; words++) {
    const word = await reader.unsigned(4);
    if (word !== 0) return word;
  }
  return malformed("it does not start with a schema");
}

async function skipFooter(reader: ChunkReader): Promise<void> {
  let end = "";
  while (await reader.hasMore())
    end = (end + byteStringOf((await reader.some(Infinity)).subarray(-8))).slice(-8);
  if (!end.endsWith(FILE_MAGIC)) cutShort();
}

class Decoder {
  readonly #options: ReadOptions;
  readonly #shapes = new Shapes();
  readonly #columns: readonly Shape[];
  readonly #matches: readonly Match[];
  readonly #dictionaries = new Map<number, PlainColumn>();

  constructor(fields: readonly FlatTable[], options: ReadOptions) {
    const names = fields.map(nameOf);
    this.#options = options;
    this.#matches = matchFields(names, options);
    if (this.#matches.length === 0)
      fail(
        "THERE_IS_NO_COLUMN",
        `The Arrow data has none of the expected columns. It has: ${names.join(", ")}`,
      );
    const expected = new Map(this.#matches.map(({ index, type }) => [index, type]));
    this.#columns = fields.map((field, i) => this.#shapes.of(field, expected.get(i)));
  }

  async addDictionary({ header, body }: Message): Promise<void> {
    const id = header.number(0, 8);
    const shape = this.#shapes.dictionaries.get(id) ?? malformed("a dictionary belongs to no column");
    const entries = shape.read(await this.#open(header.table(1) ?? malformed("a dictionary is empty"), body));
    const earlier = header.number(2, 1) ? this.#dictionaries.get(id) : undefined;
    this.#dictionaries.set(id, earlier ? concatPlain([earlier, entries]) : entries);
  }

  async block({ header, body }: Message): Promise<InputBlock> {
    const [batch, rows] = [await this.#open(header, body), header.number(0, 8)];
    const columns = this.#columns.map((shape) => shape.read(batch));
    if (columns.some(({ length }) => length !== rows)) malformed("a column is not as long as its batch");
    return {
      rows,
      fields: this.#matches.map(({ name, index }) => ({ name, type: this.#columns[index].type })),
      columns: this.#matches.map(({ index }) => columns[index]),
    };
  }

  async #open(header: FlatTable, body: Uint8Array): Promise<BatchReader> {
    const held = [...this.#dictionaries.values()].reduce((total, { byteSize }) => total + byteSize, 0);
    const spareBytes = this.#options.memoryBytes / 2 - held;
    const stored = header
      .structs(2, 2)
      .map(([start, size]) =>
        start + size <= body.length
          ? body.subarray(start, start + size)
          : malformed("a buffer lies outside its batch"),
      );
    const method = header.table(3)?.number(0, 1);
    const buffers =
      method === undefined
        ? stored
        : await unpackAll(stored, method === 0 ? "lz4" : "zstd", this.#options.codecs, spareBytes / 2);
    const parts: BatchParts = {
      nodes: header.structs(1, 2),
      buffers,
      viewBuffers: header.structs(4, 1).flat(),
    };
    return new BatchReader(parts, this.#dictionaries, spareBytes);
  }
}

/** Each buffer starts with its size once decompressed, or with -1 if it is stored as it is. */
async function unpackAll(
  buffers: readonly Uint8Array[],
  method: "lz4" | "zstd",
  codecs: Codecs,
  memoryBytes: number,
): Promise<Uint8Array[]> {
  const unpacked: Uint8Array[] = [];
  let total = 0;
  for (const buffer of buffers) {
    const [size, bytes] = [littleEndian(buffer.subarray(0, 8)), buffer.subarray(8)];
    const isPacked = size > 0 && size < 2 ** 63;
    total += isPacked ? size : 0;
    if (total > memoryBytes) tooLarge();
    if (!isPacked) unpacked.push(bytes);
    else
      unpacked.push(
        method === "zstd" ? codecs.decompress(method, bytes, size) : await unpackLz4(bytes, size, codecs),
      );
  }
  return unpacked;
}

async function unpackLz4(bytes: Uint8Array, size: number, codecs: Codecs): Promise<Uint8Array> {
  const wrongSize = (): never => malformed("a buffer is not of its stated size");
  const reader = new ChunkReader(
    decompressed("lz4", oneChunk(bytes), codecs, { max_decompression_ratio: 0 }),
    wrongSize,
  );
  const unpacked = await reader.bytes(size);
  return (await reader.hasMore()) ? wrongSize() : unpacked;
}
