/** The page of a user who has signed in: it joins the editor, the sidebar and the results. */
import { quoteName } from "../../../core/columns/quote.ts";
import { ServerError } from "./client.ts";
import { Completer } from "./completion.ts";
import { button, iconButton } from "./controls.ts";
import { assetUrl, html, show } from "./dom.ts";
import { Editor, type Excerpt } from "./editor.ts";
import { Notebook } from "./memory.ts";
import { Results } from "./results.ts";
import { loadSchema } from "./schema.ts";
import type { Session } from "./session.ts";
import { openShareDialog, takeShared } from "./share.ts";
import { Sidebar } from "./sidebar.ts";
import { databaseUsed } from "./statements.ts";
import { toggleTheme } from "./theme.ts";
import { openUploadDialog } from "./upload/dialog.ts";

const FIRST_ROWS = 10_000;
const MOST_ROWS = 250_000;
const RUN_KEYS = /Mac|iP/.test(navigator.platform) ? "⌘ Enter" : "Ctrl Enter";

const previewOf = (table: string): string => `SELECT * FROM ${quoteName(table)} LIMIT 100`;

export class Workbench {
  readonly #session: Session;
  readonly #notebook: Notebook;
  readonly #completer: Completer;
  readonly #editor: Editor;
  readonly #sidebar: Sidebar;
  readonly #results = new Results();
  readonly #runButton = button("Run", () => this.#run(), "play", "primary");
  readonly #cancelButton = button("Cancel", () => this.#running?.abort(), "stop");
  readonly #menuButton = iconButton(
    "Schema and history",
    () => this.#showSidebar(this.#menuButton.ariaExpanded !== "true"),
    "menu",
  );
  #running?: AbortController;

  constructor(session: Session) {
    this.#session = session;
    this.#notebook = new Notebook(session.account);
    this.#completer = new Completer(session);
    const keepDraft = (text: string): void => {
      this.#notebook.draft = text;
    };
    this.#editor = new Editor(this.#completer.complete, () => this.#run(), keepDraft);
    this.#sidebar = new Sidebar(this.#notebook, {
      useDatabase: (name) => this.#useDatabase(name),
      insert: (text) => this.#editor.insert(text),
      load: (sql) => this.#load(sql),
      preview: (table) => this.#preview(table),
      upload: () => openUploadDialog(session, this.#completer.tables, () => this.#refreshSchema()),
    });
  }

  async open(): Promise<void> {
    const share = button("Share", () => openShareDialog(this.#editor.text, this.#session), "link", "quiet");
    const toolbar = html(
      "div",
      { class: "toolbar" },
      this.#runButton,
      this.#cancelButton,
      html("kbd", {}, RUN_KEYS),
      share,
    );
    const query = html(
      "section",
      { class: "card query", "aria-label": "Query" },
      this.#editor.element,
      toolbar,
    );
    show(
      document.body,
      this.#header(),
      this.#sidebar.element,
      html("main", { class: "work" }, query, this.#results.element),
    );
    document.body.className = "workbench";
    this.#cancelButton.hidden = true;
    this.#load(this.#notebook.draft);
    addEventListener("hashchange", () => this.#openShared());
    await (this.#openShared() ?? this.#refreshSchema());
    const [first] = this.#completer.tables;
    if (first && this.#editor.text === "") this.#editor.text = previewOf(first.name);
  }

  #header(): HTMLElement {
    const { user, password } = this.#session.account;
    this.#menuButton.classList.add("menu");
    return html(
      "header",
      { class: "top" },
      this.#menuButton,
      html("img", { src: assetUrl("icon.svg"), alt: "", width: 26, height: 26 }),
      html("h1", {}, "Granary"),
      html("span", { class: "who" }, `${user}@${location.host}`),
      iconButton("Switch between light and dark", toggleTheme, "theme"),
      // The password is only in memory.
      password !== "" && iconButton("Sign out", () => location.reload(), "leave"),
    );
  }

  /** On a narrow screen, where it covers the page. */
  #showSidebar(isShown: boolean): void {
    this.#menuButton.ariaExpanded = String(isShown);
    document.body.classList.toggle("is-browsing", isShown);
  }

  #load(sql: string): void {
    this.#showSidebar(false);
    this.#editor.text = sql;
    this.#editor.focus();
  }

  #preview(table: string): void {
    this.#load(previewOf(table));
    this.#run();
  }

  #openShared(): Promise<void> | undefined {
    const shared = takeShared();
    if (!shared) return undefined;
    this.#load(shared.sql);
    this.#results.showNotice(
      "This query came from a link",
      "Read it before you run it: it will have your rights.",
    );
    return this.#useDatabase(shared.database ?? this.#session.database);
  }

  #useDatabase(name: string): Promise<void> {
    this.#session.database = name;
    return this.#refreshSchema();
  }

  async #refreshSchema(): Promise<void> {
    const { database } = this.#session;
    let emptyText = "No tables yet. Create one, or upload a file.";
    const schema = await loadSchema(this.#session).catch(({ message }: Error) => {
      emptyText = message;
      return { databases: [...new Set(["default", database])], tables: [] };
    });
    if (database !== this.#session.database) return;
    this.#completer.tables = schema.tables;
    this.#sidebar.showSchema(schema, database, emptyText);
  }

  async #run(excerpt = this.#editor.chosen, mostRows = FIRST_ROWS): Promise<void> {
    if (!excerpt || this.#running) return;
    const { sql } = excerpt;
    const database = databaseUsed(sql);
    if (database !== undefined) {
      this.#results.showNotice(`Using database ${database}`);
      return this.#useDatabase(database);
    }
    const running = new AbortController();
    this.#setRunning(running);
    this.#editor.clearError();
    this.#results.showRunning();
    try {
      const outcome = await this.#session.run(sql, mostRows, running.signal);
      const more =
        mostRows < MOST_ROWS ? { rows: MOST_ROWS, fetch: () => this.#run(excerpt, MOST_ROWS) } : undefined;
      this.#results.showOutcome(outcome, more);
      this.#notebook.history = [sql.trim(), ...this.#notebook.history];
      this.#sidebar.draw();
      if (!outcome.table && !outcome.text) this.#refreshSchema();
    } catch (thrown) {
      this.#showFailure(excerpt, thrown as Error, running.signal.aborted);
    } finally {
      this.#setRunning(undefined);
    }
  }

  #showFailure(excerpt: Excerpt, error: Error, wasCancelled: boolean): void {
    if (wasCancelled)
      this.#results.showNotice("Cancelled", "A statement that writes may have taken effect all the same.");
    else if (error instanceof ServerError)
      this.#results.showError(error.kind, this.#editor.markError(excerpt, error.reason));
    else this.#results.showError("", error.message);
  }

  #setRunning(running: AbortController | undefined): void {
    this.#running = running;
    if (document.activeElement === this.#cancelButton) this.#runButton.focus();
    this.#cancelButton.hidden = !running;
    // A button that is really disabled would lose the focus.
    this.#runButton.ariaDisabled = String(Boolean(running));
  }
}
