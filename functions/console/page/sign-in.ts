import { ServerError } from "./client.ts";
import { field } from "./controls.ts";
import { assetUrl, html, show } from "./dom.ts";
import { Session } from "./session.ts";

async function open(user: string, password: string): Promise<Session> {
  const session = new Session({ endpoint: new URL(".", location.href).href, user, password });
  await session.open();
  return session;
}

/** A local server may need no password, so that is tried first. */
export function signIn(): Promise<Session> {
  return open("default", "").catch(() => new Promise(showForm));
}

function showForm(onSignedIn: (session: Session) => void): void {
  const user = html("input", {
    name: "user",
    value: "default",
    autocomplete: "username",
    autocapitalize: "none",
    required: true,
  });
  const password = html("input", { name: "password", type: "password", autocomplete: "current-password" });
  const problem = html("p", { class: "problem", role: "alert" });
  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    problem.textContent = "";
    open(user.value, password.value).then(onSignedIn, (error: Error) => {
      problem.textContent = error instanceof ServerError ? error.reason : error.message;
      password.select();
    });
  }
  const form = html(
    "form",
    { class: "card", onsubmit },
    html("img", { src: assetUrl("icon.svg"), alt: "", width: 44, height: 44 }),
    html("h1", {}, "Sign in to Granary"),
    html("p", {}, location.host),
    field("User", user),
    field("Password", password),
    problem,
    html("button", { class: "button primary" }, "Sign in"),
  );
  show(document.body, html("main", { class: "sign-in" }, form));
  password.focus();
}
