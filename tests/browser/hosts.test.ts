import { describe, expect, test } from "vitest";
import { startServe, startWorker } from "../support/hosts.ts";
import { consoleOn } from "./console-page.ts";

describe("on a Worker", () => {
  const { signedIn } = consoleOn(startWorker);

  test("a file is uploaded and queried, at Cloudflare's prices", async () => {
    const user = await signedIn();
    await user.upload("t.tsv", Buffer.from("name\tn\nbarley\t7\n"));
    await user.click("Preview t");
    expect(await user.cells()).toEqual(["barley", "7"]);
    expect(await user.page.locator(".figures").innerText()).toContain("on Workers and R2");
  });
});

describe("on a local server without a password", () => {
  const { visit } = consoleOn(startServe, { GRANARY_PASSWORD: "" });

  test("there is no signing in", async () => {
    const user = await visit("/play/");
    await user.run("SELECT currentUser()");
    expect(await user.cells()).toEqual(["default"]);
  });
});
