/**
 * Finds how much of each file an earlier run has stored.
 *
 * A batch's deduplication token names its file and the piece at which it ends, and batches are committed in
 * order. So the latest token that the table remembers says where to go on, whatever the size of the batches
 * and however many tokens before it are forgotten. The token is committed with its rows, and goes with them
 * in TRUNCATE and DROP, which a record kept anywhere else would not.
 */
import { Digest } from "../../core/columns/digest.ts";
import { quoteString } from "../../core/columns/quote.ts";
import { DEDUPLICATION_WINDOW, TOKEN } from "../../core/statements/inserts/insert-ids.ts";
import type { Destination } from "./destination.ts";
import type { ImportOptions } from "./options.ts";
import type { Source } from "./source.ts";

export interface Bookmark {
  readonly storedPieces: number;
  /** For the batch after which this many pieces are stored. */
  token(pieces: number): string;
}

export async function findBookmarks(
  sources: readonly Source[],
  destination: Destination,
  { table, label }: ImportOptions,
): Promise<Bookmark[]> {
  const rows = await destination.rows(
    `SELECT id FROM system.insert_ids WHERE database = currentDatabase() AND table = ${quoteString(table)}`,
  );
  const known = new Set(rows.map(([id]) => id).filter((id) => id.startsWith(TOKEN)));
  const copies = new Map<string, number>();
  const bookmarks = sources.map(({ file, pieceRows }) => {
    // Two days' files may well be equal, and both belong in the table.
    const identity = `${label} ${file.path.replace(/^.*[/\\]/s, "")} ${file.hash}`;
    const copy = (copies.get(identity) ?? 0) + 1;
    copies.set(identity, copy);
    const token = (pieces: number): string => `import ${identity} ${copy} ${pieces}`;
    let storedPieces = known.size === 0 ? 0 : pieceRows.length;
    while (storedPieces > 0 && !known.has(TOKEN + new Digest([token(storedPieces)]))) storedPieces--;
    return { storedPieces, token };
  });
  if (known.size >= DEDUPLICATION_WINDOW) refuseForgotten(sources, bookmarks);
  return bookmarks;
}

/** A file without a token that comes before one with a token may be new, or stored and forgotten. */
function refuseForgotten(sources: readonly Source[], bookmarks: readonly Bookmark[]): void {
  const unknown = sources.findIndex(({ pieceRows }, i) => pieceRows.length > 0 && !bookmarks[i].storedPieces);
  const later = bookmarks.findIndex(({ storedPieces }, i) => i > unknown && storedPieces > 0);
  if (unknown < 0 || later < 0) return;
  const [doubtful, remembered] = [unknown, later].map((i) => sources[i].file.path);
  throw new Error(
    `The table remembers only its last ${DEDUPLICATION_WINDOW} batches. They include ${remembered}, so ` +
      `${doubtful} may be stored too. To go on with an interrupted import, name only the files from ` +
      `${remembered} on. Import any new file by itself`,
  );
}
