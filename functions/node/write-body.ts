import type { Writable } from "node:stream";

/**
 * Copies chunks to a stream and leaves it open. Each one is flushed before the next is asked for, so a slow
 * reader slows the source, and what came before a failure is not lost when the stream is then destroyed.
 */
export async function writeBody(body: AsyncIterable<Uint8Array>, target: Writable): Promise<void> {
  for await (const chunk of body) await write(chunk, target);
}

function write(chunk: Uint8Array, target: Writable): Promise<void> {
  return new Promise((resolve, reject) => {
    const onClose = (): void => reject(new Error("The reader has gone"));
    target.once("close", onClose);
    target.write(chunk, (error) => {
      target.off("close", onClose);
      if (error) reject(error);
      else resolve();
    });
  });
}
