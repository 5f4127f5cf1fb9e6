/** How ClickHouse reports a failure after the status has gone: a block marked with a tag from the headers. */
import { byteStringOf, concatBytes, decodeText, encodeText } from "../../core/columns/bytes.ts";

const MARK = "__exception__";
/** Clients look for the block in the last 16 KiB of a response. */
export const LARGEST_BLOCK = 16 << 10;
const LONGEST_MESSAGE = LARGEST_BLOCK - 128;

export function newExceptionTag(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return String.fromCharCode(...bytes.map((byte) => "a".charCodeAt(0) + (byte % 26)));
}

function blockOpening(tag: string): string {
  return `\r\n${MARK}\r\n${tag}\r\n`;
}

export function exceptionBlock(tag: string, message: string): Uint8Array {
  const text = encodeText(message).subarray(0, LONGEST_MESSAGE);
  const closing = `\n${text.length + 1} ${tag}\r\n${MARK}\r\n`;
  return concatBytes([encodeText(blockOpening(tag)), text, encodeText(closing)]);
}

/** Holds back the tail of a result, so that an exception block there is thrown instead of printed. */
export async function* untilException(
  body: AsyncIterable<Uint8Array>,
  tag: string | null,
): AsyncGenerator<Uint8Array> {
  let tail: Uint8Array = new Uint8Array(0);
  let brokeOff = false;
  try {
    for await (const chunk of body) {
      const bytes = concatBytes([tail, chunk]);
      tail = bytes.subarray(-LARGEST_BLOCK);
      yield bytes.subarray(0, -LARGEST_BLOCK);
    }
  } catch {
    brokeOff = true;
  }

  const start = tag ? byteStringOf(tail).indexOf(blockOpening(tag)) : -1;
  yield start < 0 ? tail : tail.subarray(0, start);
  if (tag && start >= 0) {
    const block = decodeText(tail.subarray(start + blockOpening(tag).length));
    throw new Error(block.slice(0, block.lastIndexOf("\n", block.lastIndexOf(tag))));
  }
  if (brokeOff) throw new Error("The connection broke before the end of the result");
}
