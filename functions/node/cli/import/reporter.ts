import type { Reporter } from "../../../import/source.ts";

const CLEAR_LINE = "\r\x1b[K";

/** Progress takes one line, and only of a terminal. */
export class StreamReporter implements Reporter {
  readonly #stream: NodeJS.WriteStream;
  #shown = "";

  constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream;
  }

  note(message: string): void {
    this.clear();
    this.#stream.write(`Note: ${message}\n`);
  }

  progress(activity: string, fraction: number): void {
    const line = `${String(Math.floor(100 * fraction)).padStart(3)}% ${activity}`;
    if (!this.#stream.isTTY || line === this.#shown) return;
    this.#shown = line;
    this.#stream.write(CLEAR_LINE + line.slice(0, (this.#stream.columns || 80) - 1));
  }

  clear(): void {
    if (this.#shown) this.#stream.write(CLEAR_LINE);
    this.#shown = "";
  }
}
