/** Sends a file's pieces in batches, each of them one INSERT. */
import { backquote } from "../../core/columns/quote.ts";
import type { Destination } from "./destination.ts";
import { RequestTooLarge } from "./host.ts";
import type { Bookmark } from "./resume.ts";
import type { Upload } from "./source.ts";

/** A file that is not sorted by its partition key has rows of many partitions in every batch. */
const PARTITIONS_PER_BATCH = 1000;

export class Loader {
  readonly #destination: Destination;
  #batchBytes: number;

  constructor(destination: Destination, batchBytes: number) {
    this.#destination = destination;
    this.#batchBytes = batchBytes;
  }

  /** Yields the number of the file's pieces that are stored, after each batch. */
  async *load(upload: Upload, columns: readonly string[], bookmark: Bookmark): AsyncIterable<number> {
    const sql = `INSERT INTO ${this.#destination.table} (${columns.map(backquote)}) FORMAT ${upload.format}`;
    const waiting: Uint8Array[] = [];
    let waitingBytes = 0;
    let stored = bookmark.storedPieces;

    const sendBatch = async (): Promise<number> => {
      const batch = this.#firstBatch(waiting);
      const settings = {
        ...upload.settings,
        insert_deduplication_token: bookmark.token(stored + batch.length),
        max_partitions_per_insert_block: String(PARTITIONS_PER_BATCH),
      };
      try {
        await this.#destination.run({ sql, settings, data: inTurn(batch) });
      } catch (thrown) {
        if (!(thrown instanceof RequestTooLarge) || batch.length === 1) throw thrown;
        this.#batchBytes = sizeOf(batch) / 2;
        return stored;
      }
      waitingBytes -= sizeOf(waiting.splice(0, batch.length));
      stored += batch.length;
      return stored;
    };

    let seen = 0;
    for await (const piece of upload.pieces()) {
      if (seen++ < bookmark.storedPieces) continue;
      waiting.push(piece);
      waitingBytes += piece.length;
      while (waitingBytes > this.#batchBytes) yield await sendBatch();
    }
    while (waiting.length > 0) yield await sendBatch();
  }

  /** As many pieces as fit, and at least one. */
  #firstBatch(pieces: readonly Uint8Array[]): Uint8Array[] {
    let size = 0;
    const overflow = pieces.findIndex((piece) => {
      size += piece.length;
      return size > this.#batchBytes;
    });
    return pieces.slice(0, overflow < 0 ? undefined : Math.max(1, overflow));
  }
}

async function* inTurn(pieces: readonly Uint8Array[]): AsyncIterable<Uint8Array> {
  yield* pieces;
}

function sizeOf(pieces: readonly Uint8Array[]): number {
  return pieces.reduce((size, piece) => size + piece.length, 0);
}
