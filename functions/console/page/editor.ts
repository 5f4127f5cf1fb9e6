import {
  acceptCompletion,
  autocompletion,
  type CompletionSource,
  closeBrackets,
  closeBracketsKeymap,
  closeCompletion,
  insertBracket,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { keywordCompletionSource } from "@codemirror/lang-sql";
import { bracketMatching } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { html } from "./dom.ts";
import { dialect, editorStyle } from "./editor-style.ts";
import { placeOfError, statementAt } from "./statements.ts";

/** A statement, and where in the editor it begins. */
export interface Excerpt {
  readonly sql: string;
  readonly from: number;
}

export class Editor {
  readonly element = html("div", { class: "editor" });
  readonly #view: EditorView;

  constructor(complete: CompletionSource, onRun: () => void, onChange: (text: string) => void) {
    function run(view: EditorView): boolean {
      closeCompletion(view);
      onRun();
      return true;
    }
    this.#view = new EditorView({
      parent: this.element,
      extensions: [
        EditorView.cspNonce.of(document.querySelector("script")?.nonce ?? ""),
        EditorView.contentAttributes.of({ "aria-label": "SQL" }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onChange(this.text)),
        EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
        // Tab leaves the editor unless a completion is on offer.
        keymap.of([
          { key: "Mod-Enter", run },
          { key: "Tab", run: acceptCompletion },
        ]),
        keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
        autocompletion({ override: [complete, keywordCompletionSource(dialect, true)], icons: false }),
        [EditorView.lineWrapping, lineNumbers(), history(), closeBrackets(), bracketMatching()],
        [dialect, editorStyle, placeholder("Write a query")],
      ],
    });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Undo brings the old text back. */
  set text(insert: string) {
    const { state } = this.#view;
    this.#view.dispatch({
      changes: { from: 0, to: state.doc.length, insert },
      selection: { anchor: state.toText(insert).length },
    });
    this.clearError();
  }

  /** The selection, or else the statement at the cursor. */
  get chosen(): Excerpt | undefined {
    const selection = this.#view.state.selection.main;
    const span = selection.empty ? statementAt(this.text, selection.head) : selection;
    return span && { sql: this.text.slice(span.from, span.to), from: span.from };
  }

  focus(): void {
    this.#view.focus();
  }

  insert(text: string): void {
    this.#view.dispatch(this.#view.state.replaceSelection(text));
    this.focus();
  }

  clearError(): void {
    this.#view.dispatch(setDiagnostics(this.#view.state, []));
  }

  /** Gives the message, with its line and column counted from the top of the editor. */
  markError({ sql, from: start }: Excerpt, message: string): string {
    const place = placeOfError(sql, message);
    if (!place || !this.text.startsWith(sql, start)) return message;
    const { state } = this.#view;
    const [from, to] = [start + place.from, start + place.to];
    const line = state.doc.lineAt(from);
    const moved = message.replace(
      /(.*\bat line )\d+, column \d+/s,
      `$1${line.number}, column ${from - line.from + 1}`,
    );
    this.#view.dispatch(setDiagnostics(state, [{ from, to, severity: "error", message: moved }]), {
      effects: EditorView.scrollIntoView(from),
    });
    return moved;
  }
}

/** Left to itself, Chromium gives the new text the style of the old, in an attribute that the page's policy forbids. */
function typeOverSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  const { state } = view;
  if (inputType !== "insertText" || !data || state.selection.main.empty) return false;
  const typed = { ...state.replaceSelection(data), userEvent: "input.type", scrollIntoView: true };
  view.dispatch((data.length === 1 && insertBracket(state, data)) || state.update(typed));
  return true;
}
