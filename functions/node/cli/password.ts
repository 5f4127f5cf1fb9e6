import { createInterface } from "node:readline/promises";
import { Writable } from "node:stream";

/** GRANARY_PASSWORD, or else what is typed, unseen, on the terminal if there is one. */
export async function passwordOf(user: string): Promise<string> {
  const given = process.env.GRANARY_PASSWORD;
  if (given !== undefined || !process.stdin.isTTY) return given ?? "";
  const output = new Writable({ write: (_bytes, _encoding, done) => done() });
  const terminal = createInterface({ input: process.stdin, output, terminal: true });
  process.stderr.write(`Password of ${user}: `);
  try {
    return await terminal.question("");
  } finally {
    terminal.close();
    process.stderr.write("\n");
  }
}
