import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { PASSWORD, startServe } from "../support/hosts.ts";
import { consoleOn } from "./console-page.ts";

const { visit, signedIn, sql } = consoleOn(startServe);
const eventually = (read) => expect.poll(read, { timeout: 30_000 });

beforeAll(async () => {
  await sql(`CREATE TABLE sales (day Date, shop String, amount UInt32) ENGINE = MergeTree
    PARTITION BY toYYYYMM(day) ORDER BY shop SETTINGS index_granularity = 10`);
  await sql(
    "INSERT INTO sales SELECT toDate('2026-01-22') + intDiv(number, 10), char(97 + number % 10), number FROM numbers(200)",
  );
});

test("a wrong password is refused, and a user sees what they were granted", async () => {
  await sql("CREATE TABLE wages (n UInt8) ENGINE = MergeTree ORDER BY n");
  await sql("CREATE USER `zoë` IDENTIFIED BY 'pä:ß' SETTINGS readonly = 1");
  await sql("GRANT SELECT ON default.sales TO `zoë`");
  const user = await visit();
  await user.signIn("default", "wrong");
  await user.page.getByRole("alert").getByText("password is wrong").waitFor();
  await user.signIn("zoë", "pä:ß");
  await eventually(() => user.page.locator("summary .name").allTextContents()).toEqual(["sales"]);
  await user.click("Preview sales");
  expect((await user.cells()).slice(0, 2)).toEqual([expect.stringMatching(/^2026-/), "a"]);
  await user.click("Sign out");
  await user.page.getByLabel("Password").waitFor();
});

test("data is text, integers keep their digits, and the download runs no formula", async () => {
  const user = await signedIn();
  const markup = "<img src=x onerror=alert(1)>";
  await user.run(`SELECT '${markup}' AS \`${markup}\`, 18446744073709551615 AS n, NULL AS z, '=1+1' AS f`);
  expect(await user.cells()).toEqual([markup, "18446744073709551615", "NULL", "=1+1"]);
  await user.click("Chart", "tab");
  await user.results.getByRole("img", { name: /^Bars of n/ }).hover();
  expect(await user.results.locator("img").count()).toBe(0);
  const [download] = await Promise.all([user.page.waitForEvent("download"), user.click("CSV")]);
  expect(readFileSync(await download.path(), "utf8").split("\r\n")[1]).toBe(
    `"${markup}",18446744073709551615,,"'=1+1"`,
  );
});

test("the editor completes names, runs the statement at the cursor and marks an error's place", async () => {
  const user = await signedIn();
  await user.write("SELECT 1;\nSELECT oops FROM ");
  for (const [typed, offered] of [
    ["sal", /^sales/],
    [" WHERE amo", /^amount/],
    [" > toUInt3", /^toUInt32$/],
  ]) {
    await user.editor.pressSequentially(typed);
    await user.page.getByRole("option", { name: offered }).click();
  }
  await user.editor.pressSequentially("(1");
  expect(await user.editor.textContent()).toContain("FROM sales WHERE amount > toUInt32(1)");
  await user.click("Run");
  expect(await user.page.getByRole("alert").textContent()).toMatch(
    /^UNKNOWN_IDENTIFIER.*at line 2, column 8/,
  );
  expect(await user.page.locator(".cm-lintRange-error").textContent()).toBe("oops");
});

test("a large result is cut with a warning, and the keyboard reaches its last row", async () => {
  const user = await signedIn();
  await user.run("SELECT number, repeat('x', number % 3) FROM numbers(100000)");
  await user.results.getByText("Only the first 10,000 rows").waitFor();
  await user.click("Fetch up to 250,000");
  await user.settled();
  const grid = user.page.getByRole("grid");
  await grid.press("Control+End");
  await grid.press("Home");
  expect(await grid.getByRole("row").count()).toBeLessThan(60);
  await grid.press("Enter");
  expect(
    await user.page.getByRole("dialog", { name: "number, row 100000" }).locator("pre").textContent(),
  ).toBe("99999");
});

test("a result that fails late shows the error and none of its rows", async () => {
  const user = await signedIn();
  await user.run(
    "SELECT repeat('x', 300), throwIf(number = 9000, 'Late') FROM numbers(9500) SETTINGS max_block_size = 500",
  );
  expect(await user.page.getByRole("alert").textContent()).toContain("Late");
  expect(await user.page.getByRole("grid").count()).toBe(0);
});

test("a query has a chart, a picture of its granules, a plan and a cost", async () => {
  const user = await signedIn();
  await user.run(
    "SELECT day, sum(amount) AS total FROM sales WHERE day >= '2026-02-01' AND shop = 'a' GROUP BY day",
  );
  expect(await user.page.locator(".figures").innerText()).toMatch(
    /Granules\s+1 of 20.*Estimated cost\s+\$0\.0+[1-9]/s,
  );
  await user.page.getByRole("tab", { name: "Table", exact: true }).press("ArrowRight");
  const line = user.results.getByRole("img", { name: /^Lines of total/ }).locator(".lines");
  expect((await line.getAttribute("d")).match(/[ML]/g)).toHaveLength(10);
  await user.click("Scan", "tab");
  expect(
    await user.results.getByRole("img").evaluateAll((strips) => strips.map((strip) => strip.ariaLabel)),
  ).toEqual(["Skipped by the part's min and max: 10", "Read: 1. Skipped by the primary key: 9"]);
  await user.click("Plan", "tab");
  expect(
    await user.results
      .getByRole("row", { name: /ReadFromMergeTree/ })
      .getByRole("cell")
      .nth(1)
      .textContent(),
  ).toBe("10");
});

test("cancelling stops the query on the server too", async () => {
  const user = await signedIn();
  await Promise.all([
    user.page.waitForRequest(/limit=/),
    user.start("SELECT sum(number) AS endless FROM system.numbers"),
  ]);
  await user.results.getByText(/^(0\.[5-9]|[1-9][\d.]+) s$/).waitFor();
  await user.click("Cancel");
  await user.results.getByRole("heading", { name: "Cancelled" }).waitFor();
  await eventually(async () => {
    await sql("SYSTEM FLUSH LOGS");
    return sql(
      "SELECT exception_code FROM system.query_log WHERE startsWith(query, 'SELECT sum(number) AS endless')",
    );
  }).toBe("394\n");
});

test("SET, USE and FORMAT work, and a new table appears", async () => {
  const user = await signedIn();
  await user.run("CREATE DATABASE other");
  await user.run("USE other");
  await user.run("CREATE TABLE fresh (n UInt8) ENGINE = MergeTree ORDER BY n");
  await user.page.getByRole("button", { name: "Preview fresh" }).waitFor();
  await user.run("SET max_block_size = 7");
  await user.run("SELECT currentDatabase(), getSetting('max_block_size') FORMAT CSV");
  expect(await user.results.locator("pre").textContent()).toBe('"other",7\n');
});

test("a link runs nothing, and neither it nor the browser's storage has a secret", async () => {
  const user = await signedIn();
  await user.run("CREATE USER ann IDENTIFIED BY 'hunter2'");
  await user.run(`SELECT '${PASSWORD}'`);
  await user.run("SELECT 'harmless'");
  await user.write(`CREATE USER ann IDENTIFIED BY 'hunter2';\nDROP TABLE sales`);
  const stored = await user.page.evaluate(() =>
    JSON.stringify([localStorage, sessionStorage, document.cookie]),
  );
  expect(stored).toContain("harmless");
  expect(stored).not.toMatch(/hunter2|sesame/);
  await user.click("Share");
  const link = await user.page.getByLabel("Link").inputValue();
  expect(link).not.toMatch(/hunter2|sesame/);

  const other = await signedIn(link);
  await other.results.getByRole("heading", { name: "This query came from a link" }).waitFor();
  expect(await other.editor.innerText()).toBe("CREATE USER ann IDENTIFIED BY '[HIDDEN]';\nDROP TABLE sales");
  expect(await sql("EXISTS sales")).toBe("1\n");
});

test("it fits a phone, follows the system's theme and remembers another", async () => {
  const user = await signedIn("/play", { viewport: { width: 360, height: 740 }, colorScheme: "dark" });
  const isDark = () =>
    user.page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)) < 128);
  await user.click("Schema and history");
  await user.click("Preview sales");
  await user.cells();
  for (const view of ["Chart", "Scan", "Plan", "Table"]) {
    await user.click(view, "tab");
    expect(await user.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  }
  expect(await isDark()).toBe(true);
  await user.click("Switch between light and dark");
  await user.page.reload();
  await user.page.getByLabel("Password").waitFor();
  expect(await isDark()).toBe(false);
});
