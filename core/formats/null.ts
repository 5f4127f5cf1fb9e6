/** Null: runs the query and writes nothing. */
import type { OutputFormat } from "./format.ts";

const nothing = (): Uint8Array => new Uint8Array(0);

export const nullOutput: OutputFormat = {
  name: "Null",
  contentType: "text/plain; charset=UTF-8",
  open: () => ({ start: nothing, write: nothing, finish: nothing }),
};
