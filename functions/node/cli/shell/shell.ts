/** `granary query` without a statement: a prompt on a terminal, and otherwise a script on standard input. */
import { createInterface, type Interface } from "node:readline/promises";
import { text } from "node:stream/consumers";
import { QueryError } from "../../../../core/errors.ts";
import { counted, readableBytes, readableTime } from "../../../../core/readable.ts";
import { writeBody } from "../../write-body.ts";
import type { Connection } from "../connect.ts";
import type { Counters } from "../remote.ts";
import { Completion } from "./completion.ts";
import { Conversation } from "./conversation.ts";
import { HISTORY_SIZE, History } from "./history.ts";
import { onOneLine, splitStatements } from "./split.ts";

const HELP = `End a statement with ; or, to see each row as a list, with \\G. Data after FORMAT ends at an empty line.
Tab completes a name, the arrows recall statements, Ctrl-C cancels, and Ctrl-D or exit leaves.
`;
const CLEAR_LINE = "\r\x1b[K";

export async function runShell(
  connection: Connection,
  { database, format }: { database?: string; format: string },
): Promise<void> {
  const conversation = new Conversation(connection, database);
  try {
    if (process.stdin.isTTY) await new Shell(conversation, format).run();
    else await runScript(await text(process.stdin), conversation, format);
  } finally {
    await conversation.close();
  }
}

/** Stops at the first failure. */
async function runScript(script: string, conversation: Conversation, format: string): Promise<void> {
  const { statements, rest } = splitStatements(script);
  for (const sql of rest ? [...statements, rest] : statements) {
    await writeBody(conversation.run({ sql, format }), process.stdout);
  }
}

class Shell {
  readonly #conversation: Conversation;
  readonly #format: string;
  readonly #history = new History();
  readonly #completion: Completion;
  /** The lines typed since the last time that no statement was open. */
  #typed = "";
  #running?: AbortController;
  #isClosed = false;

  constructor(conversation: Conversation, format: string) {
    this.#conversation = conversation;
    this.#format = format;
    this.#completion = new Completion(conversation);
  }

  async run(): Promise<void> {
    // This also shows at once whether the store or the endpoint answers.
    [this.#conversation.database] = await this.#conversation.lines("SELECT currentDatabase()");
    await this.#history.load();
    process.stderr.write(HELP);
    const terminal = this.#openTerminal();
    this.#prompt(terminal);
    for await (const line of terminal) {
      const command = this.#typed ? "" : line.trim().replace(/;$/, "").toLowerCase();
      if (["exit", "quit", "\\q"].includes(command)) break;
      if (["help", "\\?"].includes(command)) process.stderr.write(HELP);
      else await this.#take(line);
      this.#prompt(terminal);
    }
    if (this.#isClosed) process.stderr.write("\n");
    terminal.close();
  }

  #openTerminal(): Interface {
    const terminal = createInterface({
      input: process.stdin,
      // So that results alone can be sent to a file.
      output: process.stderr,
      completer: (line: string) => this.#completion.complete(line),
      history: [...this.#history.entries],
      historySize: HISTORY_SIZE,
    });
    // Readline would recall single lines. It gives its own list, which is then kept as a copy of ours.
    terminal.on("history", (recalled) => this.#history.mirrorIn(recalled));
    terminal.on("close", () => {
      this.#isClosed = true;
    });
    terminal.on("SIGINT", () => {
      if (this.#running) return this.#running.abort();
      this.#typed = "";
      terminal.write(null, { ctrl: true, name: "e" });
      terminal.write(null, { ctrl: true, name: "u" });
      process.stderr.write("^C\n");
      this.#prompt(terminal);
    });
    return terminal;
  }

  #prompt(terminal: Interface): void {
    if (this.#isClosed) return;
    const { database = "" } = this.#conversation;
    terminal.setPrompt(`${this.#typed ? "...".padStart(database.length) : database}> `);
    terminal.prompt(true);
  }

  async #take(line: string): Promise<void> {
    const { statements, rest } = splitStatements(`${this.#typed}${line}\n`);
    const entry = this.#typed ? onOneLine(`${this.#typed}${line}`) : line.trim();
    this.#typed = rest;
    // Lines of data, which end at an empty one, would mean something else on one line.
    if (statements.length > 0 && line !== "") await this.#history.add(entry);
    for (const sql of statements) if (!(await this.#execute(sql))) break;
  }

  /** Resolves to whether it succeeded. */
  async #execute(sql: string): Promise<boolean> {
    // After a paste, a prompt is left over from the line before.
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
    this.#running = new AbortController();
    const { signal } = this.#running;
    const startedAt = performance.now();
    let counters: Counters | undefined;
    try {
      const onEnd = (final: Counters): void => {
        counters = final;
      };
      await writeBody(this.#conversation.run({ sql, format: this.#format, signal, onEnd }), process.stdout);
      process.stderr.write(`${report(counters, performance.now() - startedAt)}\n\n`);
      return true;
    } catch (thrown) {
      const message = thrown instanceof QueryError ? String(thrown) : (thrown as Error).message;
      process.stderr.write(`${signal.aborted ? "Cancelled." : message}\n\n`);
      return false;
    } finally {
      this.#running = undefined;
      if (!/^(SELECT|WITH|SHOW|DESC|EXPLAIN)/i.test(sql)) this.#completion.forgetNames();
    }
  }
}

function report(counters: Counters | undefined, milliseconds: number): string {
  const time = readableTime(milliseconds);
  if (!counters) return `Done in ${time}.`;
  const { hasResult, resultRows, writtenRows, readRows, readBytes } = counters;
  const written = writtenRows > 0 ? `Wrote ${counted(writtenRows, "row")}` : "Done";
  const read = readRows > 0 ? ` Read ${counted(readRows, "row")}, ${readableBytes(readBytes)}.` : "";
  return `${hasResult ? counted(resultRows, "row") : written} in ${time}.${read}`;
}
