/** What the editor offers: tables after FROM, the columns of the tables that a statement names, and functions. */
import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import { quoteName } from "../../../core/columns/quote.ts";
import type { TableInfo } from "./schema.ts";
import type { Session } from "./session.ts";
import { statementAt } from "./statements.ts";

const BEFORE_TABLE = /\b(FROM|JOIN|INTO|TABLE|DESCRIBE|DESC|UPDATE)\s+\w*$/i;

export class Completer {
  tables: readonly TableInfo[] = [];
  readonly #session: Session;
  #functions?: Promise<Completion[]>;

  constructor(session: Session) {
    this.#session = session;
  }

  readonly complete = async (context: CompletionContext): Promise<CompletionResult | null> => {
    const { state, pos, explicit } = context;
    const word = context.matchBefore(/\w*/);
    if (!word || /String|Comment|Number/.test(syntaxTree(state).resolveInner(pos, -1).name)) return null;
    if (!explicit && word.from === pos && !context.matchBefore(/\w\./)) return null;
    const text = state.doc.toString();
    const { from = 0, to = 0 } = statementAt(text, pos) ?? {};
    const columns = this.#columnsFor(text.slice(from, to));
    const offering = (options: Completion[]): CompletionResult => ({
      from: word.from,
      options,
      validFor: /^\w*$/,
    });
    if (BEFORE_TABLE.test(text.slice(from, pos)))
      return offering(this.tables.map(({ name, engine }) => named(name, engine, "table")));
    if (context.matchBefore(/\.\w*/)) return offering(columns);
    this.#functions ??= this.#loadFunctions();
    return offering([...columns, ...(await this.#functions)]);
  };

  /** Until a statement names a table, any column may be meant. */
  #columnsFor(sql: string): Completion[] {
    const used = this.tables.filter(({ name }) => sql.includes(name));
    return (used.length > 0 ? used : this.tables).flatMap(({ columns }) =>
      columns.map(({ name, type }) => named(name, type, "column")),
    );
  }

  async #loadFunctions(): Promise<Completion[]> {
    const rows = await this.#session.ask("SELECT name, description FROM system.functions").catch(() => {
      this.#functions = undefined;
      return [];
    });
    return rows.map(([label, info]) => ({ label, info, type: "function", boost: -1 }));
  }
}

function named(label: string, detail: string, type: string): Completion {
  return { label, apply: quoteName(label), detail, type, boost: 2 };
}
