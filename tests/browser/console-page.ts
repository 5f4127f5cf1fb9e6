/** A host, and a user at its console. Every test also fails on a script error, a policy violation or a request to another site. */
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchBrowser } from "../support/browser.ts";
import { PASSWORD, post, temporaryFolder } from "../support/hosts.ts";

export function consoleOn(startHost, env = {}) {
  const folder = temporaryFolder();
  const running = {};
  const faults = [];

  beforeAll(async () => {
    running.host = await startHost(folder.path, env);
    running.browser = await launchBrowser();
  }, 300_000);

  afterEach(async () => {
    for (const context of running.browser.contexts()) await context.close();
    expect(faults.splice(0)).toEqual([]);
  });

  afterAll(async () => {
    await running.browser?.close();
    await running.host?.stop();
    folder.remove();
  });

  /** `options` are those of a browser context. */
  async function visit(path = "/play", options = {}) {
    const { url } = running.host;
    const page = await (await running.browser.newContext(options)).newPage();
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("dialog", (dialog) => faults.push(dialog.message()));
    page.on(
      "console",
      (message) => message.text().includes("Content Security") && faults.push(message.text()),
    );
    page.on("request", (request) => request.url().includes(url) || faults.push(request.url()));
    await page.goto(new URL(path, url).href);
    return new ConsolePage(page);
  }

  return {
    visit,
    sql: async (text) => (await post(running.host.url, text)).text,
    async signedIn(path, options) {
      const user = await visit(path, options);
      await user.signIn();
      await user.page.getByLabel("Database").waitFor({ state: "attached" });
      return user;
    },
  };
}

class ConsolePage {
  constructor(page) {
    this.page = page;
    this.editor = page.getByRole("textbox", { name: "SQL" });
    this.results = page.getByRole("region", { name: "Result" });
  }

  async signIn(user = "default", password = PASSWORD) {
    await this.page.getByLabel("User").fill(user);
    await this.page.getByLabel("Password").fill(password);
    await this.page.keyboard.press("Enter");
  }

  click(name, role = "button") {
    return this.page.getByRole(role, { name, exact: true }).click();
  }

  async write(sql) {
    await this.editor.press("Control+a");
    await this.page.keyboard.insertText(sql);
  }

  async start(sql) {
    await this.write(sql);
    await this.editor.press("Control+Enter");
  }

  async run(sql) {
    await this.start(sql);
    await this.settled();
  }

  settled() {
    return this.page.locator('.results[aria-busy="false"]').waitFor();
  }

  async cells() {
    await this.page.getByRole("gridcell").first().waitFor();
    return this.page.getByRole("gridcell").allTextContents();
  }

  /** Resolves to what the dialog says in the end. */
  async upload(name, buffer, fields = {}) {
    await this.click("Upload a file");
    await this.page.getByLabel("files").setInputFiles({ name, buffer, mimeType: "application/octet-stream" });
    for (const [label, text] of Object.entries(fields)) await this.page.getByLabel(label).fill(text);
    await this.click("Upload");
    await this.page.locator(".outcome > *").first().waitFor({ timeout: 120_000 });
    const outcome = await this.page.locator(".outcome").innerText();
    await this.click("Close");
    return outcome;
  }
}
