/** Encoded blocks that are either at hand or in a temporary object. */
import { BLOCK_ROWS, type Block, type Blocks, blockBytes, concatBlocks } from "../../columns/block.ts";
import { BlockList } from "../../columns/block-list.ts";
import { concatBytes } from "../../columns/bytes.ts";
import { readAhead } from "../../mergetree/read-ahead.ts";
import type { Piece, StoredPiece } from "../../plan/plan.ts";
import { StoreError } from "../../store/object-store.ts";
import { checkLimits, type ExecContext } from "../context.ts";

export const MOST_READS_AHEAD = 6;
const SMALL_BLOCK_BYTES = 1 << 20;

export function pieceBytes(piece: Piece): number {
  return piece instanceof BlockList ? piece.byteLength : piece.length;
}

/** Writes the lists into one object, and tells where each lies. */
export async function storePieces(
  key: string,
  lists: readonly BlockList[],
  { store, codecs }: ExecContext,
): Promise<StoredPiece[]> {
  const bytes = concatBytes(lists.flatMap(({ chunks }) => chunks));
  let end = 0;
  const pieces = lists.map(({ byteLength: length }) => {
    end += length;
    return { key, offset: end - length, length, checksum: codecs.crc32(bytes.subarray(end - length, end)) };
  });
  await store.put(key, bytes);
  return pieces;
}

export async function fetchPiece(piece: Piece, { store, codecs }: ExecContext): Promise<Block[]> {
  if (piece instanceof BlockList) return piece.blocks();
  const { key, offset, length, checksum } = piece;
  const bytes = await store.get(key, { offset, length });
  if (bytes && codecs.crc32(bytes) === checksum) return BlockList.of(bytes).blocks();
  throw new StoreError(`Temporary object ${key} is missing or damaged`, false);
}

/** Joins small blocks, of which splitting by key makes many. */
export async function* readPieces(pieces: readonly Piece[], context: ExecContext): Blocks {
  const loads = pieces.map((piece) => ({ cost: pieceBytes(piece), start: () => fetchPiece(piece, context) }));
  const mostBytes = context.memoryBytes / 16;
  const held: Block[] = [];
  let [rows, bytes] = [0, 0];
  for await (const blocks of readAhead(loads, {
    loads: MOST_READS_AHEAD,
    firstBytes: mostBytes,
    mostBytes,
  })) {
    checkLimits(context);
    for (const block of blocks) {
      const size = blockBytes(block);
      if (held.length > 0 && (rows + block.rows > BLOCK_ROWS || bytes + size > SMALL_BLOCK_BYTES)) {
        yield concatBlocks(held.splice(0));
        [rows, bytes] = [0, 0];
      }
      held.push(block);
      rows += block.rows;
      bytes += size;
    }
  }
  if (held.length > 0) yield concatBlocks(held);
}
