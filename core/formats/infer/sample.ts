/** Reads as much of the start of some data as it takes to tell its columns. */
import { concatBytes } from "../../columns/bytes.ts";
import type { Field } from "../../columns/types.ts";
import { fail, isBadInput, QueryError } from "../../errors.ts";
import type { Settings } from "../../settings/index.ts";
import type { DescribeOptions, Describer } from "../format.ts";
import { Cursor, UNFINISHED } from "../text/cursor.ts";

/** Starts afresh each time that it runs out of bytes. */
export type Surveyor = (cursor: Cursor, options: DescribeOptions) => readonly Field[];

const FIRST_BYTES = 256 << 10;

export function sampling(survey: Surveyor): Describer {
  return async (input, options) => {
    const pieces: Uint8Array[] = [];
    let [size, wanted] = [0, FIRST_BYTES];
    for await (const chunk of input) {
      pieces.push(chunk);
      size += chunk.length;
      if (size < wanted) continue;
      const fields = attempt(survey, concatBytes(pieces), false, options);
      if (fields) return fields;
      if (2 * size > options.memoryBytes)
        fail(
          "MEMORY_LIMIT_EXCEEDED",
          `The first ${size} bytes do not tell the columns. Is a quote left open?`,
        );
      const enough = sampleBytes(options) + FIRST_BYTES;
      wanted = size < enough ? Math.min(8 * size, enough) : 2 * size;
    }
    return attempt(survey, concatBytes(pieces), true, options) ?? [];
  };
}

function attempt(
  survey: Surveyor,
  bytes: Uint8Array,
  isLast: boolean,
  options: DescribeOptions,
): readonly Field[] | undefined {
  try {
    return survey(new Cursor(bytes, 0, bytes.length, isLast), options);
  } catch (cause) {
    if (cause === UNFINISHED) return undefined;
    if (!isBadInput(cause)) throw cause;
    throw new QueryError("CANNOT_EXTRACT_TABLE_STRUCTURE", `Cannot infer the columns: ${cause.message}`, {
      cause,
    });
  }
}

function sampleBytes({ settings, memoryBytes }: DescribeOptions): number {
  return Math.min(settings.input_format_max_bytes_to_read_for_schema_inference, memoryBytes / 8);
}

/** Calls `surveyRow` until it gives false or the sample is large enough. `skipRow` steps over a bad row. */
export function eachSampledRow(
  cursor: Cursor,
  options: DescribeOptions,
  surveyRow: () => boolean,
  skipRow?: (cursor: Cursor) => void,
): void {
  const { settings } = options;
  const [rows, bytes] = [settings.input_format_max_rows_to_read_for_schema_inference, sampleBytes(options)];
  for (let row = 1; row === 1 || (row <= rows && cursor.at < bytes); row++) {
    try {
      if (!surveyRow()) return;
    } catch (thrown) {
      if (!(thrown instanceof QueryError)) throw thrown;
      if (!skipRow || !allowsErrors(settings)) throw thrown.at(`at row ${row}`);
      skipRow(cursor);
    }
  }
}

/** The bad rows are counted when the data is read. */
function allowsErrors(settings: Settings): boolean {
  return settings.input_format_allow_errors_num > 0 || settings.input_format_allow_errors_ratio > 0;
}
