import { databasePrefix } from "../catalog/keys.ts";
import type { NewPart, Part } from "../catalog/part.ts";
import { runsUpTo, sum } from "../lists.ts";
import { discardParts } from "../mergetree/part-files.ts";
import { allFinished } from "../mergetree/part-writer.ts";
import { bufferBytes } from "../mergetree/sizes.ts";
import type { QueryContext } from "./context.ts";

const MOST_AT_ONCE = 16;

/**
 * Uploads a new part for each, small ones several at a time. One that comes out empty is not in the
 * result. On failure, none is left in `database`.
 */
export async function rewriteEach(
  database: string,
  parts: readonly Part[],
  rewrite: (part: Part) => Promise<NewPart | undefined>,
  context: QueryContext,
): Promise<Map<Part, NewPart>> {
  const written = new Map<Part, NewPart>();
  const write = async (part: Part): Promise<void> => {
    const result = await rewrite(part);
    if (result) written.set(part, result);
  };
  const decodedBytes = ({ rows, columns }: Part): number => rows * sum(columns.map(([, width]) => width));
  const weights = parts.map((part) => Math.max(decodedBytes(part) / bufferBytes(context), 1 / MOST_AT_ONCE));
  try {
    for (const [start, end] of runsUpTo(weights, 1)) await allFinished(parts.slice(start, end).map(write));
    return written;
  } catch (thrown) {
    await discardParts(databasePrefix(database), [...written.values()], context);
    throw thrown;
  }
}
