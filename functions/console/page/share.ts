/** Links to a query. All of it is in the fragment, which no server sees. Opening one only fills the editor. */

import { button, field, openDialog } from "./controls.ts";
import { html } from "./dom.ts";
import type { Session } from "./session.ts";
import { withoutPasswords } from "./statements.ts";

export interface Shared {
  readonly sql: string;
  readonly database?: string;
}

/** Takes it out of the address too, so that a reload keeps the user's edits. */
export function takeShared(): Shared | undefined {
  const parameters = new URLSearchParams(location.hash.slice(1));
  const sql = parameters.get("sql");
  if (sql === null) return undefined;
  history.replaceState(null, "", location.pathname);
  return { sql, database: parameters.get("database") ?? undefined };
}

export function openShareDialog(sql: string, { account, database }: Session): void {
  const shown = withoutPasswords(sql, account);
  const link = `${location.origin}${location.pathname}#${new URLSearchParams({ database, sql: shown })}`;
  const input = html("input", { readonly: true, value: link });
  const status = html("span", { role: "status" });
  async function copy(): Promise<void> {
    input.select();
    try {
      await navigator.clipboard.writeText(link);
      status.textContent = "Copied";
    } catch {
      status.textContent = "Copy the selected text";
    }
  }
  openDialog(
    "Share this query",
    field("Link", input),
    html("p", {}, "Whoever opens it signs in as themselves, and nothing runs until they press Run."),
    shown !== sql &&
      html("p", { class: "warning" }, "The query may hold a secret, so the link has [HIDDEN] in places."),
    html("footer", {}, status, button("Copy link", copy, "link", "primary")),
  );
  input.select();
}
