import { fail, toQueryError } from "../errors.ts";
import { Extremes } from "../exec/extremes.ts";
import type { OutputFormat } from "../formats/format.ts";
import type { QueryContext, Rows } from "./context.ts";
import { wholeResult } from "./whole-result.ts";

/** The bytes of a result. Its closing piece is written only once every row has been. `end` runs last. */
export async function* writeResult(
  rows: Rows,
  format: OutputFormat,
  context: QueryContext,
  end: () => Promise<void>,
): AsyncIterable<Uint8Array> {
  try {
    const chunks = counted(pieces(rows, format, context), context);
    yield* context.settings.http_wait_end_of_query ? wholeResult(chunks, context) : chunks;
  } catch (thrown) {
    throw toQueryError(thrown);
  } finally {
    await end();
  }
}

async function* counted(chunks: AsyncIterable<Uint8Array>, context: QueryContext): AsyncIterable<Uint8Array> {
  for await (const bytes of chunks) {
    context.progress.resultBytes += bytes.length;
    const { max_result_bytes: most } = context.settings;
    if (most > 0 && context.progress.resultBytes > most)
      fail("TOO_MANY_ROWS_OR_BYTES", `The result has more bytes than max_result_bytes, ${most}`);
    if (bytes.length > 0) yield bytes;
  }
}

async function* pieces(rows: Rows, format: OutputFormat, context: QueryContext): AsyncIterable<Uint8Array> {
  const { settings, progress, clock, startedAt } = context;
  const writer = format.open(rows.fields, context);
  const extremes = settings.extremes ? new Extremes(rows.fields) : undefined;
  yield writer.start();
  for await (const block of rows.blocks) {
    progress.resultRows += block.rows;
    if (settings.max_result_rows > 0 && progress.resultRows > settings.max_result_rows) {
      fail(
        "TOO_MANY_ROWS_OR_BYTES",
        `The result has more rows than max_result_rows, ${settings.max_result_rows}`,
      );
    }
    extremes?.add(block);
    yield writer.write(block);
  }
  yield writer.finish({
    elapsedSeconds: (clock.now() - startedAt) / 1000,
    totals: rows.totals?.(),
    profile: rows.profile?.(),
    extremes: extremes?.block(),
    readRows: progress.readRows,
    readBytes: progress.readBytes,
    rowsBeforeLimit: rows.isLimited ? progress.rowsBeforeLimit : undefined,
  });
}
