import { fail } from "../../errors.ts";
import { readableBytes } from "../../readable.ts";

/** The paths are held twice over while their buffer grows, and again in their column. */
const SHARE_OF_MEMORY = 1 / 4;
/** Where the query's memory is not known, each document gets what any host can spare. */
const LEAST_MEMORY_BYTES = 48 << 20;

/**
 * In memory each value of a JSON has its whole path, where the input gives an outer key only once. So long keys
 * can make much out of little. This counts the bytes that are repeated, before they are spelled out.
 */
export class PathRoom {
  readonly limit: number;
  spent = 0;

  constructor(memoryBytes = LEAST_MEMORY_BYTES) {
    this.limit = memoryBytes * SHARE_OF_MEMORY;
  }

  spend(bytes: number): void {
    this.spent += bytes;
    if (this.spent <= this.limit) return;
    fail(
      "MEMORY_LIMIT_EXCEEDED",
      `The paths of JSON values would take more than ${readableBytes(this.limit)} at once, since each value repeats the keys above it. Use shorter keys, or keep the text in a String`,
    );
  }

  clear(): void {
    this.spent = 0;
  }
}
