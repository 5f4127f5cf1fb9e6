import { concatBytes } from "../../columns/bytes.ts";
import { fail } from "../../errors.ts";

export interface FileBytes {
  readonly size: number;
  /** The range must lie within the file. */
  read(start: number, end: number): Uint8Array;
}

const SEGMENT = 1 << 20;

/** Holds a whole stream in segments, because joining them would take twice the memory for a moment. */
export async function bufferFile(input: AsyncIterable<Uint8Array>, memoryBytes: number): Promise<FileBytes> {
  const segments: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of input) {
    if (size + chunk.length > memoryBytes) {
      fail(
        "MEMORY_LIMIT_EXCEEDED",
        `A Parquet file has to fit in memory, and this one has more than ${memoryBytes} bytes. Split it, or use a format that streams`,
      );
    }
    for (let done = 0; done < chunk.length; ) {
      const at = size % SEGMENT;
      if (at === 0) segments.push(new Uint8Array(SEGMENT));
      const piece = chunk.subarray(done, done + SEGMENT - at);
      segments[segments.length - 1].set(piece, at);
      done += piece.length;
      size += piece.length;
    }
  }
  return { size, read: (start, end) => readSegments(segments, start, end) };
}

function readSegments(segments: readonly Uint8Array[], start: number, end: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  for (let i = Math.floor(start / SEGMENT); i * SEGMENT < end; i++) {
    pieces.push(segments[i].subarray(Math.max(0, start - i * SEGMENT), end - i * SEGMENT));
  }
  return pieces.length === 1 ? pieces[0] : concatBytes(pieces);
}

/** A file of which only some pieces are at hand. A read stops at the end of the piece that it begins in. */
export function sparseFile(
  size: number,
  pieces: readonly { offset: number; bytes: Uint8Array }[],
): FileBytes {
  const read = (start: number, end: number): Uint8Array => {
    const piece = pieces.find(({ offset, bytes }) => offset <= start && start < offset + bytes.length);
    return piece?.bytes.subarray(start - piece.offset, end - piece.offset) ?? new Uint8Array(0);
  };
  return { size, read };
}
