/** What was typed before, a statement to a line. A history that cannot be read or written does not stop the shell. */
import { appendFile, readFile, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import { hidingSecrets } from "../../../../core/sql/secrets.ts";

export const HISTORY_SIZE = 1000;
const PRIVATE = { mode: 0o600 };

export class History {
  /** The newest first. */
  readonly entries: string[] = [];
  readonly #path = process.env.GRANARY_HISTORY ?? join(homedir(), ".granary_history");
  #mirror?: string[];

  async load(): Promise<void> {
    const lines = (await readFile(this.#path, "utf8").catch(() => "")).split("\n").filter(Boolean);
    const kept = lines.slice(-HISTORY_SIZE);
    // Seldom, since another shell may be adding to it.
    if (lines.length > 2 * HISTORY_SIZE)
      await writeFile(this.#path, `${kept.join("\n")}\n`).catch(() => undefined);
    this.entries.push(...kept.reverse());
  }

  mirrorIn(list: string[]): void {
    this.#mirror = list;
    list.splice(0, list.length, ...this.entries);
  }

  async add(entry: string): Promise<void> {
    if (entry === this.entries[0]) return;
    this.entries.unshift(entry);
    this.#mirror?.unshift(entry);
    // One that may hold a secret can be recalled until the shell ends, but is kept out of the file.
    if (hidingSecrets(entry) === entry)
      await appendFile(this.#path, `${entry}\n`, PRIVATE).catch(() => undefined);
  }
}
